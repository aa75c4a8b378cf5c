package org.chiasma.formats;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chiasma.cli.Cli;

/** Runs each line of a file as a command, and prints a line for it: the exit code and all of standard error. */
public final class Commands {
    private Commands() {}

    public static void main(String[] arguments) throws Exception {
        for (String command : Files.readAllLines(Path.of(arguments[0]))) {
            StringWriter err = new StringWriter();
            int code = Cli.run(
                    command.split(" "), new PrintWriter(Writer.nullWriter()), new PrintWriter(err), project -> false);
            System.out.println(code + " " + err.toString().strip().replaceAll("\\R", " / "));
        }
    }
}
