package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.syntax.AttachmentScore;
import org.chiasma.syntax.ChunkScore;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.format.Treebank;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "score", description = "Scores parses against gold. Punctuation and label subtypes count.")
final class ParserScoreCommand implements Callable<Integer> {
    @Option(names = "--gold", required = true, paramLabel = "FILE", description = "The right parses.")
    Path gold = Path.of("");

    @Option(names = "--input", required = true, paramLabel = "FILE", description = "Parses of the same words.")
    Path input = Path.of("");

    @Option(
            names = "--json",
            description = "Prints {\"uas\", \"las\", \"upos\", \"words\"}, the scores in percent, and for gold with"
                    + " bunsetsu also \"chunkAttachment\" and \"chunks\".")
    boolean json;

    @Option(names = "--output", paramLabel = "FILE", description = "Standard output by default.")
    @Nullable
    Path output;

    @Mixin
    ParserFiles files = new ParserFiles();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        terminal.checkOutputs(Stream.of(output));
        Treebank right = files.readParsed(gold, terminal);
        Treebank found = files.readParsed(input, terminal);
        found.checkTokens(
                right.trees().size(), sentence -> right.trees().get(sentence).forms(), right.file());
        right.checkTokens(
                found.trees().size(), sentence -> found.trees().get(sentence).forms(), found.file());
        AttachmentScore words = AttachmentScore.of(right.trees(), found.trees());
        ChunkScore chunks = IntStream.range(0, right.trees().size())
                .filter(sentence -> ChunkTree.isMarked(right.trees().get(sentence)))
                .mapToObj(sentence -> ChunkScore.of(
                        ChunkTree.of(right.trees().get(sentence)),
                        ChunkTree.of(found.trees().get(sentence))))
                .reduce(ChunkScore.ZERO, ChunkScore::plus);
        terminal.write(output, out -> out.write(json ? "{" + text(words, chunks) + "}\n" : text(words, chunks) + "\n"));
        return 0;
    }

    private String text(AttachmentScore words, ChunkScore chunks) {
        String ofWords = json
                ? "\"uas\": %.4f, \"las\": %.4f, \"upos\": %.4f, \"words\": %d"
                : "UAS %.2f  LAS %.2f  UPOS %.2f  (%d words)";
        String ofChunks = json ? ", \"chunkAttachment\": %.4f, \"chunks\": %d" : "\nChunk attachment %.2f  (%d chunks)";
        String text = String.format(
                Locale.ROOT, ofWords, 100 * words.uas(), 100 * words.las(), 100 * words.tagAccuracy(), words.words());
        return chunks.chunks() == 0
                ? text
                : text + String.format(Locale.ROOT, ofChunks, 100 * chunks.accuracy(), chunks.chunks());
    }
}
