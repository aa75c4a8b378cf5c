package org.chiasma.project.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.project.internal.data.LocalMirror.Answer;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class DownloaderTest {
    private static final Duration NEVER = Duration.ofHours(1);
    private static final String LONG =
            IntStream.range(0, 300_000).mapToObj(line -> 100_000 + line + "\n").collect(Collectors.joining());

    private final LocalMirror server = new LocalMirror();
    private final DataFile hello = server.publish("folder/hello.txt", "hello\n");

    @TempDir
    Path folder;

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    private Downloader downloader(Duration pause, Duration stall) throws IOException {
        return new Downloader(Mirror.at(server.address() + "/"), Map.of(), pause, stall);
    }

    private void fetch(DataFile... files) throws IOException {
        downloader(Duration.ZERO, NEVER).fetch(List.of(files), folder, Progress.silent());
    }

    private void answer(String words) {
        server.answer(Stream.of(words.split(" ")).map(Answer::valueOf).toArray(Answer[]::new));
    }

    @Test
    void theHashIsThatOfGit() throws IOException {
        fetch(new DataFile(
                "owner/repository", "c0ffee", "folder/hello.txt", "ce013625030ba8dba906f756967f9e9ca394464a", 6));
        assertThat(folder.resolve("hello.txt")).hasContent("hello\n");
        assertThat(server.requests())
                .singleElement()
                .asString()
                .startsWith("GET /owner/repository/c0ffee/folder/hello.txt ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"CUT", "WRONG", "BUSY", "MOVED", "CUT WHOLE", "CUT WRONG", "BUSY CUT WRONG"})
    void passingFaultsAreOvercome(String answers) throws IOException {
        answer(answers);
        fetch(hello);
        assertThat(folder.toFile().list()).containsExactly("hello.txt");
        assertThat(Files.readString(folder.resolve("hello.txt"))).isEqualTo("hello\n");
    }

    @Test
    void aServerThatFallsSilentIsAskedAgain() throws IOException {
        answer("STALL");
        downloader(Duration.ZERO, Duration.ofMillis(500)).fetch(List.of(hello), folder, Progress.silent());
        assertThat(folder.resolve("hello.txt")).hasContent("hello\n");
        assertThat(server.requests().size()).isGreaterThan(1);
    }

    @Test
    void aCutFileGoesOnWhereItEndedForAsLongAsItMakesHeadway() throws IOException {
        answer("CUT CUT CUT CUT CUT");
        fetch(server.publish("long.txt", LONG));
        assertThat(Files.readString(folder.resolve("long.txt"))).isEqualTo(LONG);
        assertThat(server.requests()).hasSize(6);
        assertThat(server.requests().get(2)).contains("Range: bytes=1575000-");
    }

    @ParameterizedTest
    @CsvSource({
        "WRONG WRONG WRONG WRONG, 4, its hash differs",
        "CUT CUT CUT CUT, 4, the connection was cut",
        "BUSY BUSY BUSY BUSY, 4, HTTP 503",
        "MISSING, 1, does not have it",
        "ENDLESS, 1, far more than the file's size"
    })
    void aFileThatDoesNotComeIsNamedAndLeavesNothing(String answers, int tries, String cause) {
        DataFile first = server.publish("first.txt", "first\n");
        DataFile last = server.publish("last.txt", "last\n");
        answer("RIGHT " + answers);
        assertThatThrownBy(() -> fetch(first, hello, last))
                .isInstanceOf(FetchException.class)
                .hasMessageStartingWith("hello.txt could not be fetched")
                .hasMessageContainingAll(cause, "/c0ffee/folder/hello.txt", "/c0ffee/last.txt")
                .hasMessageNotContaining("first.txt");
        assertThat(server.requests()).hasSize(1 + tries);
        assertThat(folder.toFile().list()).containsExactly("first.txt");
    }

    @Test
    void withNoNetworkTheFilesCanBeBroughtByHand() throws IOException {
        String nowhere = LocalMirror.closedAddress();
        Downloader offline = new Downloader(Mirror.at(nowhere), Map.of(), Duration.ZERO, NEVER);
        Files.writeString(folder.resolve("hello.txt"), "hello\r\n");
        assertThatThrownBy(() -> offline.fetch(List.of(hello), folder, Progress.silent()))
                .hasMessageStartingWith("There is no connection to 127.0.0.1")
                .hasMessageContainingAll("hello.txt that is in the folder is not the published file", folder.toString())
                .hasMessageEndingWith("\n  " + nowhere + "/owner/repository/c0ffee/folder/hello.txt");
        assertThat(Files.readString(folder.resolve("hello.txt"))).isEqualTo("hello\r\n");

        Files.writeString(folder.resolve("hello.txt"), "hello\n");
        offline.fetch(List.of(hello), folder, Progress.silent());
    }

    @Test
    void onlyWhatIsMissingOrWrongIsFetchedAndItsSizeIsShown() throws IOException {
        DataFile large = server.publish("long.txt", LONG);
        Files.writeString(folder.resolve("hello.txt"), "hello\n");
        Files.writeString(folder.resolve("long.txt"), "<html>");
        answer("CUT");
        List<String> stages = new ArrayList<>();
        downloader(Duration.ZERO, NEVER).fetch(List.of(hello, large), folder, Progress.of(new Progress.Listener() {
            @Override
            public void progressed(String stage, double fraction) {
                stages.add(stage + " " + fraction);
            }
        }));
        assertThat(server.requests()).allMatch(request -> request.contains("long.txt"));
        assertThat(folder.resolve("long.txt")).hasSize(2_100_000);
        assertThat(stages)
                .startsWith("Fetching long.txt  ·  0.0 of 2.1 MB 0.0")
                .contains("Trying long.txt again: the connection was cut  ·  1.1 of 2.1 MB 0.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"STALL", "BUSY"})
    void aCancelWaitsForNeitherTheServerNorTheNextTry(String answer) {
        answer(answer);
        Progress impatient = Progress.of(new Progress.Listener() {
            @Override
            public boolean cancelled() {
                return !server.requests().isEmpty();
            }
        });
        assertThatThrownBy(() -> downloader(NEVER, NEVER).fetch(List.of(hello), folder, impatient))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "host/folder",
                "file:///tmp",
                "http://",
                "http://a b",
                "http://a:99999",
                "http://a/?b",
                "http://a:b@c"
            })
    void aMirrorMustBeAPlainWebAddress(String address) {
        assertThatThrownBy(() -> Mirror.at(address))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not a usable address");
    }
}
