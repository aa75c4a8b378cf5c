package org.chiasma.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.chiasma.project.internal.licences.Library;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "licences",
        description = "Lists the libraries and models that ship with Chiasma, with their licences and sources.")
final class LicencesCommand implements Callable<Integer> {
    @Option(names = "--full", description = "Also prints each one's notices and licence texts.")
    boolean full;

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        List<Library> libraries = Library.all();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Name", "Version", "Licence", "Source"));
        libraries.forEach(
                library -> rows.add(List.of(library.name(), library.version(), library.licence(), library.source())));
        PrintWriter out = terminal.out();
        out.print("Chiasma is under the Apache License 2.0. It includes:\n\n" + TextTable.of(rows, column -> false));
        if (full) {
            for (Library library : libraries) {
                String rule = "=".repeat(78);
                out.print(String.join("\n", "", rule, library.name() + " " + library.version(), rule, "", ""));
                out.print((library.notice().isEmpty() ? "" : library.notice() + "\n\n") + library.terms());
            }
        }
        return 0;
    }
}
