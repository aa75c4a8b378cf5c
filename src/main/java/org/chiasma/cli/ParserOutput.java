package org.chiasma.cli;

import java.io.IOException;
import java.io.StringWriter;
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
    String text(List<DependencyTree> trees, List<BinaryTree> phrases) throws IOException {
        Format byName = String.valueOf(file).matches(".*\\.cabocha(\\.gz)?") ? Format.CABOCHA : Format.CONLLU;
        StringWriter out = new StringWriter();
        for (int sentence = 0; sentence < trees.size(); sentence++) {
            DependencyTree tree = trees.get(sentence);
            switch (Objects.requireNonNullElse(format, byName)) {
                case CONLLU -> ConlluWriter.write(List.of(tree), out);
                case CABOCHA -> CabochaWriter.write(List.of(ChunkTree.of(tree)), out);
                case BINARY -> out.write(bracketed(tree, phrases.isEmpty() ? null : phrases.get(sentence)) + "\n");
                case TEXT ->
                    out.write(tree.forms().stream()
                            .map(form -> form.replace(' ', '_'))
                            .collect(Collectors.joining(" ", "", "\n")));
            }
        }
        return out.toString();
    }

    void write(List<String> texts, Terminal terminal) throws IOException {
        terminal.write(file, out -> {
            for (String text : texts) {
                out.write(text);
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
