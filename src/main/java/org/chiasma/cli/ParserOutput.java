package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.syntax.BinarizationProfile;
import org.chiasma.syntax.Binarizer;
import org.chiasma.syntax.BinaryTree;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.format.CabochaWriter;
import org.chiasma.syntax.format.ConlluWriter;
import org.chiasma.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where and how to write parses. */
final class ParserOutput {
    enum Format {
        CONLLU,
        CABOCHA,
        BINARY,
        TEXT
    }

    @Option(names = "--output", paramLabel = "FILE", description = "Standard output by default.")
    @Nullable
    Path file;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "conllu, cabocha, binary (brackets with a star after each head) or text. By default cabocha"
                    + " for a name that ends in .cabocha, else conllu.")
    @Nullable
    Format format;

    void check(Terminal terminal) throws InputException {
        terminal.checkOutputs(Stream.of(file));
    }

    /** @param phrases the binary trees that came with the parses; none to make them from the dependencies */
    void write(List<DependencyTree> trees, List<BinaryTree> phrases, Terminal terminal) throws IOException {
        Format byName = String.valueOf(file).matches(".*\\.cabocha(\\.gz)?") ? Format.CABOCHA : Format.CONLLU;
        terminal.write(file, out -> {
            switch (Objects.requireNonNullElse(format, byName)) {
                case CONLLU -> ConlluWriter.write(trees, out);
                case CABOCHA ->
                    CabochaWriter.write(trees.stream().map(ChunkTree::of).toList(), out);
                case BINARY -> {
                    for (int sentence = 0; sentence < trees.size(); sentence++) {
                        out.write(bracketed(trees.get(sentence), phrases.isEmpty() ? null : phrases.get(sentence))
                                + "\n");
                    }
                }
                case TEXT -> {
                    for (DependencyTree tree : trees) {
                        out.write(tree.forms().stream()
                                .map(form -> form.replace(' ', '_'))
                                .collect(Collectors.joining(" ", "", "\n")));
                    }
                }
            }
        });
    }

    private static String bracketed(DependencyTree tree, @Nullable BinaryTree phrase) {
        if (tree.size() == 0) {
            return "";
        }
        return (phrase == null ? Binarizer.binarize(tree, BinarizationProfile.ENGLISH) : phrase)
                .bracketed(tree.forms());
    }
}
