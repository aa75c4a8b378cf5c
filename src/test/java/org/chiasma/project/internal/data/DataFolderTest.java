package org.chiasma.project.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.chiasma.Examples.alignment;
import static org.chiasma.project.internal.data.LocalMirror.tree;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.chiasma.align.Alignment;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.internal.data.DataSet.Layout;
import org.chiasma.project.syntax.CorpusSide;
import org.chiasma.project.syntax.ParseSource;
import org.chiasma.project.syntax.Parses;
import org.chiasma.syntax.parser.TrainedParser;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
    private static final List<String> LANGUAGES = List.of("German", "English");

    private final LocalMirror server = new LocalMirror();

    @TempDir
    Path home;

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    private DataFolder get(DataSet set, Progress progress) throws IOException {
        DataFolder folder = DataFolder.of(set, home);
        folder.get(
                new Downloader(Mirror.at(server.address()), Map.of(), Duration.ZERO, Duration.ofMinutes(1)),
                new Workers(1),
                progress);
        return folder;
    }

    private Project open(DataSet set) throws IOException {
        return Project.open(get(set, Progress.silent()).result());
    }

    /** Each corpus as its name and its source text. */
    private static List<String> corpora(Project project) throws IOException {
        List<String> corpora = new ArrayList<>();
        for (Run run : project.manifest().corpora()) {
            corpora.add(run.name() + ": "
                    + String.join(
                            "|",
                            Files.readAllLines(
                                    project.artifacts().folderOf(run.id()).source())));
        }
        return corpora;
    }

    private static Alignment gold(Project project, String corpus) throws IOException {
        return project.artifacts()
                .layer(
                        project.manifest().layers(corpus).get(0),
                        project.artifacts().corpus(corpus))
                .gold()
                .alignment();
    }

    @Test
    void splitTextBecomesThreeCorporaThatFindEachOther() throws IOException {
        try (Project project = open(server.publish(
                "text",
                Layout.SPLIT_TEXT,
                LANGUAGES,
                "eins\nzwei\n",
                "one\ntwo\n",
                "drei\n",
                "three\n",
                "vier\n",
                "four\n"))) {
            assertThat(corpora(project))
                    .containsExactly(
                            "German – English, train: eins|zwei",
                            "German – English, dev: drei",
                            "German – English, test: vier");
            assertThat(project.artifacts().corpus("corpus-3").pair(0)).isEqualTo(SentencePair.of("vier", "four"));
            assertThat(Split.DEV.beside(project.manifest(), "corpus-1")).contains("corpus-2");
            assertThat(Split.TEST.beside(project.manifest(), "corpus-1")).contains("corpus-3");
            assertThat(Split.TEST.beside(project.manifest(), "corpus-2")).isEmpty();
        }
    }

    @Test
    void goldBesideTextCountsFromOneAndTheTermsStayWithIt() throws IOException {
        try (Project project = open(server.publishGold("gold"))) {
            assertThat(gold(project, "corpus-1")).isEqualTo(alignment("0-0 1p2", "0-0 2-1"));
            assertThat(project.manifest().runs().get(0).notes()).contains("Licence: CC0", "Credit: This test.");
            assertThat(home.resolve("Data/gold/TERMS.txt"))
                    .content()
                    .contains("Licence: CC0", "github.com/owner/repository");
        }
    }

    @Test
    void eachTableWithGoldLeadsACorpusOfAllTheText() throws IOException {
        try (Project project = open(server.publish(
                "tables",
                Layout.LINKED_TABLES,
                LANGUAGES,
                "a b\tA B\t0-0\n",
                "c d\tC D\t1-1\n",
                "\" e f\t\" E F\t1-2\t\t\ng h\tG H\t1-1\n"))) {
            assertThat(corpora(project))
                    .containsExactly(
                            "German – English, test gold: \" e f|g h|c d|a b",
                            "German – English, dev gold: c d|\" e f|g h|a b");
            assertThat(gold(project, "corpus-1")).isEqualTo(alignment("1-2", "1-1"));
            assertThat(gold(project, "corpus-2")).isEqualTo(alignment("1-1"));
        }
    }

    @Test
    void parallelTreesBecomeACorpusForEachPairOfLanguagesWithTreesOnBothSides() throws IOException {
        try (Project project = open(server.publish(
                "trees",
                Layout.PARALLEL_TREES,
                List.of("English", "German", "Dutch"),
                tree("dogs", "bark"),
                tree("Hunde", "bellen"),
                tree("honden", "blaffen")))) {
            assertThat(corpora(project))
                    .containsExactly(
                            "German – English: Hunde bellen",
                            "Dutch – German: honden blaffen",
                            "Dutch – English: honden blaffen");
            for (Run run : project.manifest().corpora()) {
                Corpus text = project.artifacts().corpus(run.id());
                for (CorpusSide side : CorpusSide.values()) {
                    ParseSource first =
                            ParseSource.all(project.manifest(), run.id(), side).get(0);
                    assertThat(first.kind()).isEqualTo(ParseSource.Kind.IMPORTED);
                    assertThat(Parses.load(project, first, text, Progress.silent())
                                    .tree(0)
                                    .word(0)
                                    .label())
                            .isEqualTo("nsubj");
                }
            }
        }
    }

    @Test
    void aTreebankBecomesAParserThatIsScoredOnItsTestPart() throws IOException {
        DataFolder folder = get(server.publishTreebank("ud-en-ewt"), Progress.silent());
        assertThat(folder.score()).startsWith("UAS 50.0, LAS 50.0 and UPOS 100.0 on 2 test sentences");
        assertThat(TrainedParser.read(folder.result())
                        .parse(List.of("cats", "bark"))
                        .word(0)
                        .label())
                .isEqualTo("nsubj");
        assertThat(DataFolder.parsers(home)).extracting(DataFolder::result).containsExactly(folder.result());
    }

    @Test
    void aProjectThatIsThereIsLeftAsItsUserHasIt() throws IOException {
        DataSet set = server.publishGold("gold");
        try (Project project = open(set)) {
            project.remove("corpus-1");
        }
        Files.delete(home.resolve("Data/gold/1.txt"));
        try (Project project = open(set)) {
            assertThat(project.manifest().runs()).isEmpty();
        }
        assertThat(server.requests()).hasSize(2);
    }

    @Test
    void aCancelLeavesNoProjectAndTheNextTryClearsWhatAKillLeft() throws IOException {
        DataSet set = server.publishGold("gold");
        Path folder = home.resolve("Data/gold");
        Progress stopping = Progress.of(new Progress.Listener() {
            @Override
            public void progressed(String stage, double fraction) {
                if (fraction > 0.99) {
                    throw new CancellationException();
                }
            }
        });
        assertThatThrownBy(() -> get(set, stopping)).isInstanceOf(CancellationException.class);
        assertThat(folder.toFile().list()).containsOnly("1.txt", "2.txt", "TERMS.txt");

        Files.setLastModifiedTime(Files.createDirectory(folder.resolve(".draft-killed")), FileTime.fromMillis(1000));
        assertThat(get(set, Progress.silent()).isReady()).isTrue();
        assertThat(folder.toFile().list()).containsOnly("1.txt", "2.txt", "TERMS.txt", "project");
        assertThat(server.requests()).hasSize(2);
    }

    @Test
    void somethingElseInTheProjectsPlaceIsKeptAndNothingIsFetched() throws IOException {
        Path own = Files.writeString(
                Files.createDirectories(home.resolve("Data/gold/project")).resolve("notes"), "mine");
        assertThatThrownBy(() -> open(server.publishGold("gold"))).hasMessageContaining("in the way");
        assertThat(own).hasContent("mine");
        assertThat(server.requests()).isEmpty();
    }

    @Test
    void everySetOfTheCatalogueIsPinnedAndHasTheFilesOfItsLayout() {
        assertThat(DataSet.catalogue())
                .extracting(DataSet::id)
                .doesNotHaveDuplicates()
                .hasSize(10);
        for (DataSet set : DataSet.catalogue()) {
            int files = switch (set.layout()) {
                case SPLIT_TEXT -> 6;
                case TEXT_AND_LINKS -> 2;
                case LINKED_TABLES, TREEBANK -> 3;
                case PARALLEL_TREES -> set.languages().size();
            };
            assertThat(set.files())
                    .extracting(DataFile::name)
                    .doesNotHaveDuplicates()
                    .hasSize(files);
            assertThat(set.files())
                    .allMatch(file -> (file.commit() + file.blob()).matches("[0-9a-f]{80}") && file.bytes() > 0);
            assertThat(List.of(set.title(), set.description(), set.licence(), set.credit()))
                    .noneMatch(String::isBlank);
        }
    }
}
