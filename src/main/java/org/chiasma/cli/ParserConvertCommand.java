package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.chiasma.syntax.format.Treebank;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "convert", description = "Writes parses as word dependencies, bunsetsu chunks, binary trees or text.")
final class ParserConvertCommand implements Callable<Integer> {
    @Option(
            names = "--input",
            required = true,
            paramLabel = "FILE",
            description = "CoNLL-U, CoNLL-X, CaboCha lattices or Penn brackets.")
    Path input = Path.of("");

    @Mixin
    ParserOutput output = new ParserOutput();

    @Mixin
    ParserFiles files = new ParserFiles();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        output.check(terminal);
        Treebank treebank = files.readParsed(input, terminal);
        output.write(List.of(output.text(treebank.trees(), treebank.phrases())), terminal);
        return 0;
    }
}
