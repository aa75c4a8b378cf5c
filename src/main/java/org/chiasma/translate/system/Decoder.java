package org.chiasma.translate.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Links;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Parsed;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Inspection;
import org.chiasma.translate.Search;
import org.chiasma.translate.Step;
import org.chiasma.translate.Verdict;
import org.chiasma.translate.Weights;
import org.chiasma.translate.internal.Model;
import org.chiasma.translate.internal.ini.Assembly;
import org.chiasma.translate.internal.ini.SystemFile;
import org.chiasma.translate.internal.ini.SystemFileReader;
import org.chiasma.translate.internal.search.Decoding;
import org.chiasma.translate.rules.RuleKey;
import org.chiasma.translate.rules.RuleOptions;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.Symbol;

/**
 * Translates sentences that are tokenised and ordered as its tables are. It is immutable and safe on several threads; a
 * changed copy shares the tables and the language model.
 */
public final class Decoder {
    /** The most tokens that one search takes. */
    public static final int MAX_TOKENS = 250;

    private final Model model;
    private final Search search;

    private Decoder(Model model, Search search) {
        this.model = model;
        this.search = search;
    }

    /** Reads a moses.ini and the files that it names. */
    public static Parsed<Decoder> load(Path ini, RuleOptions options, Progress progress) throws IOException {
        Parsed<SystemFile> system = SystemFileReader.read(ini);
        Parsed<Model> model = Assembly.model(ini, system.value(), options, progress);
        return new Parsed<>(
                new Decoder(model.value(), system.value().search()),
                Stream.concat(system.diagnostics().stream(), model.diagnostics().stream())
                        .toList());
    }

    public DecoderKind kind() {
        return model.grammar().kind();
    }

    /** The tables, as {@link Step#table} numbers them. A chart decoder's glue grammar is among them. */
    public List<RuleTable> tables() {
        return model.grammar().tables();
    }

    public Weights weights() {
        return model.weights();
    }

    public Search search() {
        return search;
    }

    public Decoder with(Weights others) {
        if (!others.groups().equals(weights().groups())) {
            throw new IllegalArgumentException("These weights are for other features");
        }
        return others.equals(weights()) ? this : new Decoder(model.with(others), search);
    }

    public Decoder with(Search other) {
        return new Decoder(model, other);
    }

    /** The same with only the best {@code limit} rules of each table for each source side; 0 for all. */
    public Decoder withTableLimit(int limit) {
        if (limit < 0) {
            throw new IllegalArgumentException("A table limit cannot be " + limit);
        }
        return new Decoder(model.with(model.grammar().withLimit(limit)), search);
    }

    /** The same with these rules of each table, and no others, switched off. */
    public Decoder without(IntFunction<Set<RuleKey>> rules) {
        return new Decoder(model.with(model.grammar().without(rules)), search);
    }

    /** The best derivation of each of the {@code count} best translations, or of as many as the search found. */
    public List<Derivation> translate(List<String> source, int count, Progress progress) {
        return decode(source, false, progress).best(atLeastOne(count));
    }

    /**
     * The n-best list of every line. A line of more than {@link #MAX_TOKENS} is translated in pieces, cut at punctuation
     * if it has any, and has one candidate.
     */
    public List<List<Candidate>> translateAll(List<List<String>> lines, int count, Workers workers, Progress progress) {
        return workers.map(lines.size(), 1, line -> Pieces.translate(this, lines.get(line), count, progress), progress);
    }

    /** The same translations as {@link #translate}, with a record of the search. */
    public Inspection inspect(List<String> source, int count, Progress progress) {
        Decoding decoding = decode(source, true, progress);
        return new Inspection(decoding.best(atLeastOne(count)), decoding.beams());
    }

    /** Looks for the best derivation of {@code wanted}, and says why it is or is not the translation. */
    public Verdict force(List<String> source, List<String> wanted, Progress progress) {
        return decode(source, true, progress).verdict(wanted, progress);
    }

    /** The links that a derivation's rules have between their words. A copied word is linked to itself. */
    public Links links(Derivation derivation) {
        Links.Builder links = new Links.Builder();
        List<Integer> authors = derivation.authors();
        for (int index = 0; index < derivation.steps().size(); index++) {
            int own = index;
            Step step = derivation.steps().get(index);
            int[] targets = positions(
                    step.target(), IntStream.range(0, authors.size()).filter(word -> authors.get(word) == own));
            int[] sources = positions(
                    derivation.sourceSide(index),
                    derivation.sourceWords(index).stream().mapToInt(Integer::intValue));
            Links inner = step.kind() == Step.Kind.RULE
                    ? tables().get(step.table()).links(step.rule())
                    : step.kind() == Step.Kind.UNKNOWN ? Links.of(0, 0) : Links.NONE;
            for (int link = 0; link < inner.size(); link++) {
                links.add(sources[inner.source(link)], targets[inner.target(link)]);
            }
        }
        return links.build();
    }

    /** Gives each word of a side, in turn, the next of {@code words}. */
    private static int[] positions(List<Symbol> side, IntStream words) {
        PrimitiveIterator.OfInt next = words.iterator();
        return side.stream()
                .mapToInt(symbol -> symbol instanceof Symbol.Gap ? -1 : next.nextInt())
                .toArray();
    }

    private Decoding decode(List<String> source, boolean recorded, Progress progress) {
        if (source.size() > MAX_TOKENS) {
            throw new IllegalArgumentException(source.size() + " tokens are more than the limit of " + MAX_TOKENS);
        }
        return new Decoding(model, search, source, recorded, progress);
    }

    private static int atLeastOne(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("At least one translation is needed, not " + count);
        }
        return count;
    }
}
