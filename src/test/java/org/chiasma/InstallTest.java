package org.chiasma;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What {@code docs/install.md} promises, each in a process of its own. */
class InstallTest {
    private static final Pattern OF_THE_WINDOW = Pattern.compile("javafx|jfx|controlsfx|atlantafx|ikonli|chart\\.fx");

    @TempDir
    Path folder;

    private record Outcome(int code, String output) {}

    @Test
    void theLibraryExampleCompilesAndRunsWithoutJavaFx() throws Exception {
        Matcher example =
                Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(Path.of("docs/install.md")));
        assertThat(example.find()).isTrue();
        Path source = Files.writeString(folder.resolve("Align.java"), example.group(1));
        String all = System.getProperty("java.class.path");
        String engine = Pattern.compile(File.pathSeparator)
                .splitAsStream(all)
                .filter(entry ->
                        !OF_THE_WINDOW.matcher(new File(entry).getName()).find())
                .collect(Collectors.joining(File.pathSeparator));
        assertThat(all).contains("javafx-base");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, "-encoding", "UTF-8", "-proc:none", "-cp", engine, source.toString());
        assertThat(errors.toString(UTF_8)).isEmpty();

        List<String> command =
                ChildProcess.command(Main.class, "sample-corpora/ja-en/source.txt", "sample-corpora/ja-en/target.txt");
        command.set(command.indexOf(all), engine + File.pathSeparator + folder);
        command.set(command.indexOf(Main.class.getName()), "Align");
        Outcome outcome = run(command, Map.of());
        assertThat(outcome.code()).as(outcome.output()).isZero();
        // 彼 is he, 本 is book, and 読ん is read.
        assertThat(outcome.output()).contains("0-0", "2-3", "4-1");
    }

    @Test
    void aPlainJavaTakesItsHeapFromTheVariableUnlessItWasGivenOne() throws Exception {
        List<String> command = ChildProcess.command(Main.class, "align", "--no-such-option");
        command.add(1, "-Xlog:gc+init");
        command.add(1, "-XX:+UseSerialGC");
        Outcome outcome = run(command, Map.of("CHIASMA_HEAP", "96m"));
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.output()).contains("Heap Max Capacity: 96M").containsOnlyOnce("--no-such-option");

        command.add(1, "-Xmx64m");
        assertThat(run(command, Map.of("CHIASMA_HEAP", "96m")).output())
                .contains("Heap Max Capacity: 64M")
                .containsOnlyOnce("Heap Max Capacity");
    }

    @Test
    void aHeapThatIsNoSizeIsRefusedInWords() throws Exception {
        assertThat(run(ChildProcess.command(Main.class, "--version"), Map.of("CHIASMA_HEAP", "8 GB")))
                .isEqualTo(new Outcome(
                        2, "chiasma: CHIASMA_HEAP is '8 GB', which is not a size. Write it like 8g or 512m."));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theLaunchersSizeTheHeapAndTuneJavaByCommand() throws Exception {
        assertThat(javaOptions("", "align", "two words"))
                .contains("-XX:MaxRAMPercentage=70", "-XX:+UseParallelGC", "-Dchiasma.manual=the docs")
                .endsWith("-jar", "a jar", "align", "two words");
        assertThat(javaOptions("3g")).contains("-Xmx3g", "-XX:+UseG1GC").doesNotContain("-XX:+UseParallelGC");
        assertThat(javaOptions("3 GB")).noneMatch(option -> option.startsWith("-Xmx"));
    }

    /** What the launchers' script would start Java with. */
    private List<String> javaOptions(String heap, String... arguments) throws Exception {
        Path java = Files.writeString(folder.resolve("java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        List<String> command = new ArrayList<>(List.of(
                "sh", "-euc", ". installer/start.sh; start \"$@\"", "sh", java.toString(), "a jar", "the docs"));
        command.addAll(List.of(arguments));
        return run(command, Map.of("CHIASMA_HEAP", heap)).output().lines().toList();
    }

    private static Outcome run(List<String> command, Map<String, String> variables) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().remove("CHIASMA_JAVA_OPTIONS");
        builder.environment().putAll(variables);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        return new Outcome(process.waitFor(), output);
    }
}
