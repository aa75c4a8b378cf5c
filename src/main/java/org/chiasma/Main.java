package org.chiasma;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.chiasma.cli.Cli;
import org.jspecify.annotations.Nullable;

/** Starts Chiasma. This class is not a JavaFX application, so a sub-command never loads JavaFX. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        PrintWriter out = utf8(FileDescriptor.out);
        PrintWriter err = utf8(FileDescriptor.err);
        System.exit(Cli.run(arguments, out, err, new Desktop()));
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)));
    }

    private static final class Desktop implements Cli.Display {
        @Override
        public boolean exists() {
            String system = System.getProperty("os.name");
            return system.startsWith("Windows")
                    || system.startsWith("Mac")
                    || !System.getenv().getOrDefault("DISPLAY", "").isEmpty();
        }

        @Override
        public void openWindow(@Nullable Path project) {
            org.chiasma.ui.Workbench.open(project);
        }
    }
}
