package org.chiasma.cli;

import java.nio.file.Path;
import org.chiasma.syntax.format.Treebank;
import org.chiasma.syntax.format.TreebankFormat;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a file of parses. */
final class ParserFiles {
    @Option(
            names = "--format",
            order = 900,
            paramLabel = "FORMAT",
            description = "Of the input: conllu, conllx, cabocha, penn or text; detected by default.")
    @Nullable
    TreebankFormat format;

    @Option(
            names = "--encoding",
            order = 901,
            paramLabel = "NAME",
            description = "Such as UTF-8 or EUC-JP; detected by default.")
    String encoding = "";

    Treebank read(Path file, Terminal terminal) throws InputException {
        return terminal.accept(TreebankReader.read(file, format, encoding, Progress.silent()));
    }

    Treebank readParsed(Path file, Terminal terminal) throws InputException {
        Treebank treebank = read(file, terminal);
        treebank.checkParsed();
        return treebank;
    }
}
