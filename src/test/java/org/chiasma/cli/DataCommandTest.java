package org.chiasma.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.project.Project;
import org.chiasma.project.internal.data.DataSet;
import org.chiasma.project.internal.data.LocalMirror;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class DataCommandTest {
    private final LocalMirror server = new LocalMirror();

    @TempDir
    Path home;

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    private String[] local(String mirror, String... arguments) {
        return Stream.concat(Stream.of(arguments), Stream.of("--home", home.toString(), "--mirror", mirror))
                .toArray(String[]::new);
    }

    private CliTest.Outcome get(List<DataSet> catalogue, String... arguments) {
        DataGetCommand command = new DataGetCommand();
        command.data.catalogue = catalogue;
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = new CommandLine(command)
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(local(server.address(), arguments));
        return new CliTest.Outcome(code, out.toString(), err.toString());
    }

    @Test
    void listingTellsTheTermsAndAddressesAndTouchesNothing() {
        assertThat(CliTest.run(local(server.address(), "data", "list")).out())
                .containsPattern("xlwa-es +English, Spanish +0.4 MB +project +CC BY-NC-SA 4.0\n");
        assertThat(CliTest.run(local(server.address(), "data", "list", "tanaka-enja"))
                        .out())
                .contains(
                        "Yusuke Oda",
                        server.address()
                                + "/odashi/small_parallel_enja/312408a11c5fbcbc09443bebb18121f7efdcd61e/dev.ja");
        JsonObject set = JsonParser.parseString(
                        CliTest.run(local(server.address(), "data", "list", "ud-en-ewt", "--json"))
                                .out())
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();
        assertThat(set.get("makes").getAsString()).isEqualTo("parser");
        assertThat(set.get("ready").getAsBoolean()).isFalse();
        assertThat(set.getAsJsonArray("files")
                        .get(0)
                        .getAsJsonObject()
                        .get("url")
                        .getAsString())
                .endsWith("/en_ewt-ud-train.conllu");
        assertThat(server.requests()).isEmpty();
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void theTermsComeFirstAndThePathsOfWhatWasMadeAreTheOutput() {
        CliTest.Outcome outcome =
                get(List.of(server.publishGold("gold"), server.publishTreebank("trees")), "gold", "trees");
        assertThat(outcome.code()).as(outcome.err()).isZero();
        assertThat(outcome.err())
                .containsSubsequence(
                        "The gold", "Licence: CC0", "Credit: This test.", "The trees", "Fetching 1.txt", "LAS 50.0");
        assertThat(outcome.out().lines().map(Path::of))
                .containsExactly(home.resolve("Data/gold/project"), home.resolve("Data/trees/trees.model"));
        assertThat(Project.existsAt(home.resolve("Data/gold/project"))).isTrue();
    }

    @Test
    void aSetThatFailsDoesNotStopTheNextAndQuietStillShowsTheTerms() {
        server.answer(LocalMirror.Answer.MISSING);
        CliTest.Outcome outcome = get(
                List.of(server.publishGold("lost"), server.publishGold("gold")),
                "lost",
                "gold",
                "--files-only",
                "--quiet");
        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.err())
                .contains("Licence: CC0", "/lost/1.txt", "/lost/2.txt")
                .doesNotContain("Fetching");
        assertThat(outcome.out()).isEqualTo(home.resolve("Data/gold") + "\n");
        assertThat(home.resolve("Data/gold").toFile().list()).containsOnly("1.txt", "2.txt", "TERMS.txt");
    }

    @Test
    void withNoNetworkTheFilesToFetchByHandAreNamed() throws IOException {
        CliTest.Outcome outcome = CliTest.run(local(LocalMirror.closedAddress(), "data", "get", "kftt-gold"));
        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err())
                .containsSubsequence(
                        "chiasma: There is no connection",
                        home.resolve("Data/kftt-gold").toString(),
                        "/examples/jaen.src-tgt",
                        "/examples/jaen.gold");
    }

    @Test
    void aWrongNameIsRefusedBeforeAnySetIsFetched() {
        CliTest.Outcome outcome = CliTest.run(local(server.address(), "data", "get", "pud", "tanaka"));
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("no set \"tanaka\"", "tanaka-enja");
        assertThat(server.requests()).isEmpty();
    }
}
