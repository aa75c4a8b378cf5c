package org.chiasma.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Keeps the manual's links and command lines true. */
class ManualTest {
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern HEADING = Pattern.compile("^#+ (.*)$", Pattern.MULTILINE);
    private static final Pattern COMMAND = Pattern.compile("^(?:\\./)?chiasma ([^#|>\n]*)", Pattern.MULTILINE);
    private static final Pattern QUOTED = Pattern.compile("\"[^\"\n]*\"|'[^'\n]*'");
    private static final CommandLine ROOT = RootCommand.line(project -> false, "--help");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md"), Path.of("sample-corpora/README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (MatchResult link : find(LINK, Files.readString(page))) {
            Path file = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(file).exists();
            if (link.group(2) != null) {
                assertThat(anchors(file)).as(link.group()).contains(link.group(2));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandAndOptionShownExists(Path page) throws IOException {
        for (MatchResult shown : find(COMMAND, commandText(page))) {
            List<String> words = new ArrayList<>(List.of(shown.group(1).strip().split(" +", -1)));
            // The launcher takes "test" itself.
            if (words.get(0).isEmpty() || words.get(0).equals("test")) {
                continue;
            }
            CommandLine command = ROOT;
            while (!words.isEmpty()
                    && !words.get(0).startsWith("-")
                    && !command.getSubcommands().isEmpty()) {
                assertThat(command.getSubcommands()).as(shown.group()).containsKey(words.get(0));
                command = command.getSubcommands().get(words.remove(0));
            }
            assertThat(words.stream().filter(word -> word.startsWith("--")).map(word -> word.replaceFirst("=.*", "")))
                    .as(shown.group())
                    .isSubsetOf(command.getCommandSpec().optionsMap().keySet());
        }
    }

    @Test
    void everyCommandIsListed() throws IOException {
        String list = Files.readString(Path.of("docs/commands.md"));
        assertThat(ROOT.getSubcommands().keySet())
                .allSatisfy(name -> assertThat(list).contains("`" + name));
    }

    @Test
    void everyPageAndPictureIsLinkedTo() throws IOException {
        List<Path> linked = new ArrayList<>();
        for (Path page : pages()) {
            find(LINK, Files.readString(page))
                    .forEach(link ->
                            linked.add(page.resolveSibling(link.group(1)).normalize()));
        }
        try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
            assertThat(docs.filter(Files::isRegularFile)).isNotEmpty().isSubsetOf(linked);
        }
    }

    /** The page with continued lines joined, and a plain word for each quoted one. */
    private static String commandText(Path page) throws IOException {
        return QUOTED.matcher(Files.readString(page).replace("\\\n", " ")).replaceAll("quoted");
    }

    /** The names that GitHub gives to a page's headings. */
    private static List<String> anchors(Path page) throws IOException {
        return find(HEADING, Files.readString(page)).stream()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<MatchResult> find(Pattern pattern, String text) {
        return pattern.matcher(text).results().toList();
    }
}
