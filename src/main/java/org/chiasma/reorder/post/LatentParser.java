package org.chiasma.reorder.post;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.ModelContainer;

/**
 * The ITG parsing model of Goto, Utiyama and Sumita (2013): a latent-state PCFG over straight and swapped categories,
 * parsed coarse to fine. Its trees have no articles. It is immutable.
 */
public final class LatentParser {
    /** The longest string that is parsed, since the time is cubic. */
    public static final int MAX_TOKENS = 80;

    private static final ModelContainer FILE = new ModelContainer(
            "CHIASMA LATENT ITG", 1, "ITG post-ordering model", "Train the system again with --postorder itg.");

    /** The posterior that a symbol needs over a span to be tried with the next grammar. */
    private static final double THRESHOLD = 1e-4;

    /** For a second try, when pruning has left no whole tree. */
    private static final double LAST_THRESHOLD = 1e-10;

    private final List<LatentGrammar> grammars;
    private final List<Emissions> emissions;
    private final double spanWeight;

    /** The finest grammar for the rules that cross no given bracket, and for those that cross one. */
    private final LatentGrammar agreeing;

    private final LatentGrammar crossing;

    private LatentParser(List<LatentGrammar> grammars, List<Emissions> emissions, double spanWeight) {
        this.grammars = grammars;
        this.emissions = emissions;
        this.spanWeight = spanWeight;
        LatentGrammar finest = grammars.get(grammars.size() - 1);
        this.agreeing = spanWeight == 1 ? finest : finest.raised(spanWeight);
        this.crossing = spanWeight == 1 ? finest : finest.raised(2 - spanWeight);
    }

    private static LatentParser of(List<LatentGrammar> grammars) {
        return new LatentParser(grammars, grammars.stream().map(Emissions::new).toList(), 1);
    }

    /** Learns from at least one tree. With no rounds of splitting and merging, the model is the treebank's PCFG. */
    public static LatentParser train(List<SwapTree> trees, int rounds, long seed, Workers workers, Progress progress) {
        if (trees.isEmpty() || rounds < 0) {
            throw new IllegalArgumentException("Cannot train " + rounds + " rounds on " + trees.size() + " trees");
        }
        return of(new SplitMerge(trees, workers, progress.part("Reading the rules", 0, 0.03))
                .train(rounds, seed, progress.part(0.03, 1)));
    }

    public static LatentParser read(Path file) throws IOException {
        return FILE.read(file, in -> {
            Productions rules = Productions.read(in);
            List<LatentGrammar> grammars = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                grammars.add(LatentGrammar.read(rules, in));
            }
            return of(grammars);
        });
    }

    /** The weight of brackets is not written. */
    public void write(Path file) throws IOException {
        FILE.write(file, out -> {
            agreeing.rules.write(out);
            out.writeInt(grammars.size());
            for (LatentGrammar grammar : grammars) {
                grammar.write(out);
            }
        });
    }

    /** How many states all symbols have together, before the first round and after each. */
    public List<Integer> states() {
        return grammars.stream().map(LatentGrammar::states).toList();
    }

    /**
     * The paper's model 2: a rule of probability p scores p^w, or p^(2 - w) if its span crosses a bracket.
     *
     * @param weight w, above 0; with 1, brackets have no effect, which is model 1
     */
    public LatentParser withSpanWeight(double weight) {
        if (!(weight > 0 && weight <= 1)) {
            throw new IllegalArgumentException("The weight must be above 0 and at most 1, not " + weight);
        }
        return new LatentParser(grammars, emissions, weight);
    }

    /** Up to {@code count} trees; none for no words, or for more than {@link #MAX_TOKENS}. */
    public Parses parse(List<String> words, List<Bracket> brackets, int count, Progress progress) {
        return parse(words, brackets, count, THRESHOLD, progress);
    }

    Parses parse(List<String> words, List<Bracket> brackets, int count, double threshold, Progress progress) {
        if (words.isEmpty() || words.size() > MAX_TOKENS) {
            return Parses.NONE;
        }
        LatentChart coarser = null;
        for (int level = 0; level < grammars.size() - 1; level++) {
            LatentGrammar grammar = grammars.get(level);
            LatentChart chart = new LatentChart(
                    words.stream().map(emissions.get(level)::of).toList(),
                    (from, to) -> grammar,
                    coarser,
                    threshold,
                    progress);
            if (chart.hasTree()) {
                chart.outside((from, split, to, rule, posterior) -> {}, progress);
                coarser = chart;
            } else if (coarser == null) {
                return Parses.NONE;
            }
        }
        LatentChart chart = new LatentChart(
                words.stream().map(this::finestEmissions).toList(),
                (from, to) -> brackets.stream().anyMatch(new Bracket(from, to)::crosses) ? crossing : agreeing,
                coarser,
                threshold,
                progress);
        if (chart.hasTree()) {
            return MaxRuleForest.best(agreeing.rules, words, chart, count, progress);
        }
        return coarser != null && threshold > LAST_THRESHOLD
                ? parse(words, brackets, count, LAST_THRESHOLD, progress)
                : Parses.NONE;
    }

    /** One word crosses nothing. */
    private Map<Integer, double[]> finestEmissions(String word) {
        Map<Integer, double[]> tags = emissions.get(emissions.size() - 1).of(word);
        tags.replaceAll((tag, row) -> Rows.map(row, probability -> Math.pow(probability, spanWeight)));
        return tags;
    }
}
