package org.chiasma.reorder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Parser;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A method with its switches set. It holds only names, so it can be saved as JSON.
 *
 * <pre>{@code
 * Preordering headFinal = Preordering.of("head-final").with("drop-articles", true);
 * List<String> words = headFinal.reorder(List.of("John", "hit", "a", "ball", "."), headFinal.builtInParser()).words();
 * }</pre>
 *
 * @param switches the names of all that are on
 */
public record Preordering(String method, List<String> switches) {
    /** A longer sentence keeps its order. */
    public static final int MAX_TOKENS = 1000;

    private static final int SHARD = 32;

    /** @throws IllegalArgumentException with a message for the user, if there is no such method or switch */
    public Preordering {
        Reorderer reorderer = Reorderers.named(method);
        switches.forEach(name -> checkSwitch(reorderer, name));
        switches = reorderer.switches().stream()
                .map(Switch::name)
                .filter(switches::contains)
                .toList();
    }

    /** The method with its default switches. */
    public static Preordering of(String method) {
        return new Preordering(
                method,
                Reorderers.named(method).switches().stream()
                        .filter(Switch::standard)
                        .map(Switch::name)
                        .toList());
    }

    public Preordering with(String name, boolean on) {
        checkSwitch(reorderer(), name);
        List<String> changed = new ArrayList<>(switches);
        changed.remove(name);
        if (on) {
            changed.add(name);
        }
        return new Preordering(method, changed);
    }

    public Reorderer reorderer() {
        return Reorderers.named(method);
    }

    public boolean isOn(Switch option) {
        return switches.contains(option.name());
    }

    /** The options of {@code chiasma reorder} that give these settings. */
    public List<String> options() {
        List<String> options = new ArrayList<>(List.of("--method", method));
        for (Switch option : reorderer().switches()) {
            if (isOn(option) != option.standard()) {
                options.addAll(List.of(isOn(option) ? "--with" : "--without", option.name()));
            }
        }
        return options;
    }

    /** The parser that comes with Chiasma for the method's language. Loading it takes up to a few seconds. */
    public Parser builtInParser() {
        return reorderer().language().load();
    }

    public Reordering reorder(Parse parse) {
        if (parse.tree().size() == 0 || parse.tree().size() > MAX_TOKENS) {
            return Reordering.unchanged(parse.tree().forms());
        }
        Reorderer reorderer = reorderer();
        return reorderer.reorder(
                parse, reorderer.switches().stream().filter(this::isOn).collect(Collectors.toSet()));
    }

    /** Parses the tokens, if the method needs that, and reorders them. */
    public Reordering reorder(List<String> tokens, Parser parser) {
        boolean parsed = reorderer().needsParse() && tokens.size() <= MAX_TOKENS;
        return reorder(Parse.of(parsed ? parser.parse(tokens) : DependencyTree.unparsed(tokens)));
    }

    /** Reorders the parses {@code 0..count}, which are asked for on several threads. */
    public List<Reordered> reorderParses(int count, IntFunction<Parse> parses, Workers workers, Progress progress) {
        return workers.map(count, SHARD, index -> reorder(parses.apply(index)).result(), progress);
    }

    /**
     * Reorders the token lists {@code 0..count}.
     *
     * @param parser null for the built-in one, which is loaded only if the method needs it
     */
    public List<Reordered> reorderAll(
            int count,
            IntFunction<List<String>> sentences,
            @Nullable Parser parser,
            Workers workers,
            Progress progress) {
        if (!reorderer().needsParse()) {
            return reorderParses(
                    count, index -> Parse.of(DependencyTree.unparsed(sentences.apply(index))), workers, progress);
        }
        Parser chosen = parser == null ? builtInParser() : parser;
        return workers.map(
                count, SHARD, index -> reorder(sentences.apply(index), chosen).result(), progress);
    }

    /** A sentence on those results that were too long to reorder, if there are any. */
    public static Optional<String> tooLong(List<Reordered> results) {
        int[] kept = IntStream.range(0, results.size())
                .filter(index -> results.get(index).origins().permutation().length > MAX_TOKENS)
                .toArray();
        return kept.length == 0
                ? Optional.empty()
                : Optional.of("Left in the original order for having more than " + Wording.count(MAX_TOKENS, "token")
                        + ": " + Wording.count(kept.length, "sentence") + ", the first being number " + (kept[0] + 1)
                        + ".");
    }

    private static void checkSwitch(Reorderer reorderer, String name) {
        List<String> names = reorderer.switches().stream().map(Switch::name).toList();
        if (!names.contains(name)) {
            throw new IllegalArgumentException(reorderer.name() + " has no switch " + Wording.quote(name) + ". It has "
                    + (names.isEmpty() ? "none" : String.join(", ", names)) + ".");
        }
    }
}
