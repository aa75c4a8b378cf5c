package org.chiasma.syntax.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.syntax.Chunk;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.internal.JapaneseTags;

/** Writes CaboCha's lattice format, with IPADIC's seven first features: four of the tag, two of inflection, the lemma. */
public final class CabochaWriter {
    private CabochaWriter() {}

    public static void write(List<ChunkTree> trees, Writer out) throws IOException {
        for (ChunkTree tree : trees) {
            for (int index = 0; index < tree.size(); index++) {
                Chunk chunk = tree.chunk(index);
                out.write("* " + index + " " + chunk.parent() + "D " + (chunk.head() - chunk.from()) + "/"
                        + (chunk.function() - chunk.from()) + " 0.000000\n");
                for (Word word : tree.words().subList(chunk.from(), chunk.to())) {
                    out.write(word.form() + "\t" + features(word) + "\n");
                }
            }
            out.write("EOS\n");
        }
    }

    private static String features(Word word) {
        String tag = JapaneseTags.isJapanese(word.xpos()) ? word.xpos() : word.upos();
        return Stream.of(
                        padded(tag.split("-", 4), 4),
                        padded(word.misc(JapaneseTags.INFLECTION).split(",", 2), 2),
                        padded(new String[] {word.lemma()}, 1))
                .flatMap(List::stream)
                .collect(Collectors.joining(","));
    }

    private static List<String> padded(String[] values, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> index < values.length ? values[index] : "")
                .map(value -> value.isEmpty() || value.equals(Word.NONE) ? "*" : value)
                .map(value ->
                        value.contains(",") || value.contains("\"") ? '"' + value.replace("\"", "\"\"") + '"' : value)
                .toList();
    }
}
