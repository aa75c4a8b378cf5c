package org.chiasma.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiasma.task.Progress;

/** Writes the same pairs in each corpus format. */
enum CorpusSample {
    TWO_FILES,
    NAACL_MARKUP,
    TRIPLE_BAR,
    TSV,
    CSV,
    TMX;

    /** The text of each file; {@code sentences} are source, target, source, target and so on. */
    List<String> files(String... sentences) {
        return switch (this) {
            case TWO_FILES -> List.of(each(sentences, (one, other) -> one), each(sentences, (one, other) -> other));
            case NAACL_MARKUP ->
                List.of(
                        each(sentences, (one, other) -> "<s snum=1> " + one + " </s>"),
                        each(sentences, (one, other) -> "<s snum=1> " + other + " </s>"));
            case TRIPLE_BAR -> List.of(each(sentences, (one, other) -> one + " ||| " + other));
            case TSV -> List.of(each(sentences, (one, other) -> one + "\t" + other));
            case CSV -> List.of(each(sentences, (one, other) -> quoted(one) + "," + quoted(other)));
            case TMX ->
                List.of("<tmx><body>"
                        + each(sentences, (one, other) -> "<tu>" + variant("ja", one) + variant("en", other) + "</tu>")
                        + "</body></tmx>\n");
        };
    }

    CorpusSource save(Scratch scratch, Saving saving, String... sentences) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (String text : files(sentences)) {
            paths.add(scratch.bytes(saving.apply(text)));
        }
        return CorpusSource.of(paths.toArray(Path[]::new));
    }

    /** Each pair as {@code a b / x y}. */
    static List<String> pairs(Parsed<ReadCorpus> read) {
        Corpus corpus = read.value().corpus();
        return IntStream.range(0, corpus.size())
                .mapToObj(corpus::pair)
                .map(pair -> String.join(" ", pair.source()) + " / " + String.join(" ", pair.target()))
                .toList();
    }

    /** Reads one file with its format and its fields chosen. */
    static Parsed<ReadCorpus> read(
            Path file, CorpusFormat format, String source, String target, CorpusSource.Header header)
            throws InputException {
        Tokenization spaces = Tokenization.SPACES;
        return CorpusReader.read(
                new CorpusSource(List.of(file.toString()), format, "", spaces, spaces, source, target, header),
                Progress.silent());
    }

    private static String each(String[] sentences, BinaryOperator<String> line) {
        return IntStream.range(0, sentences.length / 2)
                .mapToObj(pair -> line.apply(sentences[2 * pair], sentences[2 * pair + 1]) + "\n")
                .collect(Collectors.joining());
    }

    private static String quoted(String cell) {
        return '"' + cell.replace("\"", "\"\"") + '"';
    }

    private static String variant(String language, String text) {
        return "<tuv xml:lang='" + language + "'><seg>"
                + text.replace("&", "&amp;").replace("<", "&lt;") + "</seg></tuv>";
    }
}
