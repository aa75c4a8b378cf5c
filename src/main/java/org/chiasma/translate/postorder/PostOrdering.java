package org.chiasma.translate.postorder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Links;
import org.chiasma.lm.ArpaReader;
import org.chiasma.lm.LanguageModel;
import org.chiasma.reorder.post.Bracket;
import org.chiasma.reorder.post.HeadFinalEnglish;
import org.chiasma.reorder.post.LatentParser;
import org.chiasma.reorder.post.ShiftReduceParser;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.internal.Stretches;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.FeatureValues;
import org.chiasma.translate.Step;
import org.chiasma.translate.Weights;
import org.chiasma.translate.rules.RuleOptions;
import org.chiasma.translate.rules.Spelling;
import org.chiasma.translate.system.Candidate;
import org.chiasma.translate.system.Decoder;

/**
 * Turns a decoder's head-final English into English. Each of its n best strings is reordered in the k best ways, and the
 * language models help to choose among them all (Goto, Utiyama and Sumita 2013, equation 3). It is immutable.
 *
 * <pre>{@code
 * TranslationSystem system = TranslationSystem.at(folder);
 * PostOrdering ordering = PostOrdering.beside(system.ini(), progress).orElseThrow();
 * String english = ordering.translate(system.decoder(progress).value(), tokens, progress).get(0).text();
 * }</pre>
 */
public final class PostOrdering {
    /** How the names of all its files begin. They lie beside the first system's. */
    public static final String PREFIX = "postorder.";

    public static final String PARSER = PREFIX + "model";
    public static final String ENGLISH = PREFIX + "lm.arpa";
    public static final String WITHOUT_ARTICLES = PREFIX + "bare.arpa";
    public static final String SECOND_SYSTEM = PREFIX + "ini";

    private static final double LN_10 = Math.log(10);

    private final PostOrderSettings settings;
    private final SecondStage stage;
    private final LanguageModel english;
    private final LanguageModel withoutArticles;
    private final Weights weights;

    PostOrdering(PostOrderSettings settings, SecondStage stage, LanguageModel english, LanguageModel withoutArticles) {
        this.settings = settings;
        this.stage = stage.withSpanWeight(settings.spanWeight());
        this.english = english;
        this.withoutArticles = withoutArticles;
        this.weights = new Weights(
                List.of(PostOrderSettings.FEATURES),
                FeatureValues.of(settings.weights().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray()));
    }

    /** Whether the system with this configuration file translates into head-final English. */
    public static boolean isBeside(Path ini) {
        // Either file will do, so that losing one is an error and does not give head-final output in silence.
        return Stream.of(PostOrderSettings.NAME, ENGLISH)
                        .map(ini::resolveSibling)
                        .anyMatch(Files::exists)
                && !ini.endsWith(SECOND_SYSTEM);
    }

    /** Loads the post-ordering of the system with this configuration file, if it has one. */
    public static Optional<PostOrdering> beside(Path ini, Progress progress) throws IOException {
        if (!isBeside(ini)) {
            return Optional.empty();
        }
        PostOrderSettings settings = PostOrderSettings.read(ini.resolveSibling(PostOrderSettings.NAME));
        LanguageModel english = ArpaReader.read(
                        ini.resolveSibling(ENGLISH), progress.part("Reading " + ENGLISH, 0, 0.4))
                .value();
        LanguageModel bare = ArpaReader.read(
                        ini.resolveSibling(WITHOUT_ARTICLES), progress.part("Reading " + WITHOUT_ARTICLES, 0.4, 0.8))
                .value();
        SecondStage stage = switch (settings.method()) {
            case ITG -> new SecondStage.Latent(LatentParser.read(ini.resolveSibling(PARSER)), english);
            case SHIFT_REDUCE -> new SecondStage.ShiftReduce(ShiftReduceParser.read(ini.resolveSibling(PARSER)));
            case PHRASE ->
                new SecondStage.Phrases(Decoder.load(
                                ini.resolveSibling(SECOND_SYSTEM),
                                RuleOptions.of(Spelling.ESCAPED),
                                progress.part(0.8, 1))
                        .value());
        };
        return Optional.of(new PostOrdering(settings, stage, english, bare));
    }

    public PostOrderSettings settings() {
        return settings;
    }

    /** The same models under other settings for the same method. */
    public PostOrdering with(PostOrderSettings others) {
        if (others.method() != settings.method()) {
            throw new IllegalArgumentException("These settings are for another method");
        }
        return new PostOrdering(others, stage, english, withoutArticles);
    }

    public Weights weights() {
        return weights;
    }

    /** Warnings of the lines of a file that were reordered in pieces, or not at all, given the best chain of each. */
    public List<Diagnostic> fallbacks(String file, List<Chain> lines) {
        Stream<Diagnostic> cut = warning(
                file,
                lines,
                chain -> chain.headFinal().size() > stage.limit(),
                "More than " + stage.limit() + " tokens of head-final English",
                "Such a line is reordered in pieces.");
        Stream<Diagnostic> kept = warning(
                file,
                lines,
                chain -> chain.restored().unparsed(),
                "No tree for the head-final English",
                "Such words keep their order.");
        return Stream.concat(cut, kept).toList();
    }

    /** The best chain to each different English, best first; at least one. */
    public List<Chain> translate(Decoder decoder, List<String> source, Progress progress) {
        return ranked(everyChain(decoder, source, progress));
    }

    /** The best {@code count} chains of every line, or as many as its n times k have. */
    public List<List<Chain>> translateAll(
            Decoder decoder, List<List<String>> lines, int count, Workers workers, Progress progress) {

        return workers.map(
                lines.size(),
                1,
                line -> translate(decoder, lines.get(line), progress).stream()
                        .limit(count)
                        .toList(),
                progress);
    }

    /** The same as {@link #translate} from given derivations of one source, which are scored by the decoder's weights. */
    public List<Chain> reorder(Decoder decoder, List<Derivation> derivations, Progress progress) {
        return ranked(chains(firstHalves(decoder, derivations), progress));
    }

    /** The same for a string of head-final English that is given. The chains have no source. */
    public List<Chain> reorder(List<String> headFinal, Progress progress) {
        return ranked(chains(List.of(new FirstHalf(List.of(), headFinal, Links.NONE, List.of(), 0, 0)), progress));
    }

    /** All n times k. */
    List<Chain> everyChain(Decoder decoder, List<String> source, Progress progress) {
        if (source.size() <= Decoder.MAX_TOKENS) {
            return chains(firstHalves(decoder, decoder.translate(source, settings.nBest(), progress)), progress);
        }
        Candidate pieced = decoder.translateAll(List.of(source), 1, new Workers(1), progress.part(0, 0))
                .get(0)
                .get(0);
        return chains(
                List.of(new FirstHalf(source, pieced.words(), Links.NONE, List.of(), 0, pieced.score())), progress);
    }

    LanguageModel english() {
        return english;
    }

    private record FirstHalf(
            List<String> source, List<String> words, Links links, List<Bracket> brackets, int rank, double score) {}

    private List<FirstHalf> firstHalves(Decoder decoder, List<Derivation> derivations) {
        Optional<DependencyTree> parse = derivations.stream()
                .filter(any -> settings.spanWeight() < 1)
                .findFirst()
                .map(first -> BuiltInParser.JAPANESE.load().parse(first.source()));
        List<FirstHalf> halves = new ArrayList<>();
        for (Derivation derivation : derivations) {
            Links links = decoder.links(derivation);
            List<Bracket> brackets =
                    parse.map(tree -> Bracket.project(tree, links)).orElse(List.of());
            halves.add(new FirstHalf(
                    derivation.source(),
                    headFinal(derivation),
                    links,
                    brackets,
                    halves.size(),
                    decoder.weights().score(derivation.values())));
        }
        return halves;
    }

    /** A word that is copied from the source is never a seed. */
    private static List<String> headFinal(Derivation derivation) {
        List<String> words = derivation.words();
        List<Integer> authors = derivation.authors();
        return IntStream.range(0, words.size())
                .mapToObj(word -> derivation.steps().get(authors.get(word)).kind() == Step.Kind.UNKNOWN
                        ? HeadFinalEnglish.escaped(words.get(word))
                        : words.get(word))
                .toList();
    }

    private List<Chain> chains(List<FirstHalf> halves, Progress progress) {
        return halves.stream()
                .flatMap(half -> restore(half.words(), half.brackets(), progress).stream()
                        .map(restored -> chain(half, restored)))
                .toList();
    }

    private Chain chain(FirstHalf half, Restored restored) {
        FeatureValues values = FeatureValues.of(
                half.score(),
                logProbability(withoutArticles, restored.withoutInserted()),
                logProbability(english, restored.words()),
                restored.score(),
                restored.logProbability(),
                restored.english().size(),
                restored.unparsed() ? 1 : 0);
        return new Chain(
                half.source(),
                half.words(),
                half.links(),
                half.brackets(),
                half.rank(),
                restored,
                values,
                weights.score(values));
    }

    private List<Restored> restore(List<String> words, List<Bracket> brackets, Progress progress) {
        if (words.size() <= stage.limit()) {
            return words.isEmpty() ? List.of(Restored.EMPTY) : stage.restore(words, brackets, settings, progress);
        }
        List<List<String>> pieces = Stretches.cut(words, stage.limit());
        return List.of(Restored.joined(
                pieces,
                pieces.stream()
                        .map(piece -> stage.restore(piece, List.of(), settings, progress)
                                .get(0))
                        .toList()));
    }

    private static Stream<Diagnostic> warning(
            String file, List<Chain> lines, Predicate<Chain> affected, String cause, String effect) {
        int[] found = IntStream.range(0, lines.size())
                .filter(line -> affected.test(lines.get(line)))
                .toArray();
        return Arrays.stream(found)
                .limit(1)
                .mapToObj(first -> Diagnostic.warning(
                        file,
                        first + 1,
                        cause + " in " + Wording.count(found.length, "line") + ", first here. " + effect,
                        ""));
    }

    private static List<Chain> ranked(List<Chain> chains) {
        Map<String, Chain> best = new LinkedHashMap<>();
        chains.stream()
                .sorted(Comparator.comparingDouble(Chain::score).reversed())
                .forEach(chain -> best.putIfAbsent(chain.text(), chain));
        return List.copyOf(best.values());
    }

    private static double logProbability(LanguageModel model, List<String> words) {
        return LN_10 * Arrays.stream(model.logProbabilities(words)).sum();
    }
}
