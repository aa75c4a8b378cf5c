package org.chiasma.project.internal.licences;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chiasma.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(
        named = "chiasma.libraries",
        matches = ".+",
        disabledReason = "Maven lists the libraries and gathers their texts")
class LibraryTest {
    @Test
    void theListHasExactlyWhatMavenPutsInTheJar() throws IOException {
        List<String> resolved = Pattern.compile("([\\w.-]+:[\\w.-]+):jar(?::[\\w-]+)?:([\\w.-]+):(?:compile|runtime)")
                .matcher(Files.readString(Path.of(System.getProperty("chiasma.libraries"))))
                .results()
                .map(found -> found.group(1) + ":" + found.group(2))
                .distinct()
                .toList();
        assertThat(Library.all().stream()
                        .flatMap(library ->
                                library.artifacts().stream().map(artifact -> artifact + ":" + library.version())))
                .containsExactlyInAnyOrderElementsOf(resolved);
    }

    @Test
    void everyTextThatAJarBringsIsShown() throws Exception {
        Path list = Path.of(
                Library.class.getResource("/META-INF/licences/libraries.json").toURI());
        try (Stream<Path> files = Files.walk(list.getParent())) {
            List<Path> gathered = files.filter(file -> Files.isRegularFile(file) && !file.equals(list))
                    .toList();
            assertThat(Library.all().stream()
                            .flatMap(library -> library.texts().stream())
                            .distinct()
                            .map(list::resolveSibling))
                    .containsExactlyInAnyOrderElementsOf(gathered);
        }
    }

    @Test
    void theCommandPrintsTheTermsThatTheLicencesRequire() {
        StringWriter out = new StringWriter();
        PrintWriter both = new PrintWriter(out);
        assertThat(Cli.run(new String[] {"licences", "--full"}, both, both, project -> false))
                .isZero();
        assertThat(out.toString())
                .contains(
                        "GNU LESSER GENERAL PUBLIC LICENSE",
                        "Version 2, June 1991",
                        "link this library with independent modules",
                        "UNICODE LICENSE V3",
                        "2003 Nara Institute of Science and Technology",
                        "ICOT Free Software",
                        "www.imdict.net",
                        "SIL OPEN FONT LICENSE",
                        "Cole Bemis");
    }
}
