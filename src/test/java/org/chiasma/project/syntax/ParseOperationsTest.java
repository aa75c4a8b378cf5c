package org.chiasma.project.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chiasma.align.Alignment;
import org.chiasma.align.io.LinkOptions;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.operation.AddSample;
import org.chiasma.project.operation.ImportCorpus;
import org.chiasma.project.operation.ImportLinks;
import org.chiasma.project.operation.Sample;
import org.chiasma.project.syntax.internal.ParseAgreement;
import org.chiasma.project.syntax.internal.SideExport;
import org.chiasma.project.syntax.internal.TauSurvey;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.TauReport;
import org.chiasma.reorder.Trees;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.syntax.format.ConlluWriter;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.CorpusSource;
import org.chiasma.text.InputException;
import org.chiasma.text.SentencePair;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParseOperationsTest {
    private static final String CORPUS = "corpus-1";
    private static final String SECOND = "she/PRON/2/nsubj sleeps/VERB/0/root";

    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void importCorpus() throws IOException {
        Path text = Files.writeString(folder.resolve("pairs.txt"), """
                ジョン は ボール を 打っ た 。 ||| john hit a ball . ||| 0-0 2-3 2p2 4-1 6-4
                空 ||| |||
                彼女 は 寝る ||| she sleeps ||| 0-0 2-1
                """);
        project = Project.create(
                folder.resolve("project"),
                "Test",
                new ImportCorpus("Pairs", CorpusSource.of(text), true),
                new Workers(1),
                Progress.silent());
    }

    @AfterEach
    void close() throws IOException {
        project.close();
    }

    @Test
    void parsesAttachInTheCorpusSpellingAndMayLeaveEmptySentencesOut() throws IOException {
        Parses parses = load(imported(CorpusSide.TARGET, Trees.JOHN, SECOND));
        assertThat(parses.tree(0).forms()).containsExactly("john", "hit", "a", "ball", ".");
        assertThat(parses.tree(1).size()).isZero();
        assertThat(parses.tree(2).heads()).containsExactly(1, -1);
        assertThat(ParseSource.all(project.manifest(), CORPUS, CorpusSide.SOURCE))
                .extracting(ParseSource::kind)
                .containsExactly(ParseSource.Kind.BUILT_IN);
    }

    @Test
    void aTokenMismatchIsNamedAndAddsNothing() {
        assertThatThrownBy(() -> imported(CorpusSide.TARGET, Trees.JOHN, SECOND.replace("sleeps", "slept")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "trees.conllu:7", "Word 2 of sentence 3", "\"slept\"", "\"sleeps\" in the target side");
        assertThatThrownBy(() -> imported(CorpusSide.SOURCE, Trees.JOHN))
                .hasMessageContaining("look like parses of the target side");
        assertThat(project.manifest().runs()).hasSize(1);
    }

    @Test
    void aCorrectionIsOnDiskAtOnceAndCanBeTakenBack() throws IOException {
        ParseSource source = imported(CorpusSide.TARGET, Trees.JOHN, SECOND);
        Parses parses = load(source);
        DependencyTree corrected = parses.tree(0).attach(3, 0, "appos");
        Parses changed = parses.corrected(project, 0, corrected);
        assertThat(load(source).tree(0)).isEqualTo(corrected);
        changed.corrected(project, 0, null);
        assertThat(load(source).tree(0)).isEqualTo(parses.tree(0));
        try (Project second = Project.open(project.folder())) {
            assertThatThrownBy(() -> parses.corrected(second, 0, corrected)).hasMessageContaining("read-only");
        }
    }

    @Test
    void correctionsOfVersionOneOpenAndOthersAreRefusedByName() throws IOException {
        ParseSource source = imported(CorpusSide.TARGET, Trees.JOHN, SECOND);
        String saved = Files.readString(Path.of("src/test/resources/org/chiasma/format-1/corrections.json"));
        Files.writeString(source.corrections(project), saved);
        assertThat(load(source).tree(2).words())
                .extracting(Word::label, Word::upos)
                .containsExactly(tuple("compound", "PRON"), tuple("root", "NOUN"));
        Map<String, String> refusals = Map.of(
                saved.replace("\"formatVersion\":1", "\"formatVersion\":2"),
                "format version 2",
                saved.replace("[1,-1]", "[1,0]"),
                "wrong value",
                saved.replace("\"pair\":2", "\"pair\":0"),
                "pair 1 does not fit",
                "{}",
                "wrong value");
        for (Map.Entry<String, String> refusal : refusals.entrySet()) {
            Files.writeString(source.corrections(project), refusal.getKey());
            assertThatThrownBy(() -> load(source))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(refusal.getValue());
        }
    }

    @Test
    void aReorderedCorpusCarriesItsGoldAndItsLinksMapBack() throws IOException {
        ParseSource source = imported(CorpusSide.TARGET, Trees.JOHN, SECOND);
        Preordering method = Preordering.of("head-final").with("drop-articles", true);
        Run run = perform(new ReorderCorpus(
                "Head-final", source, method, project.manifest().layers(CORPUS)));
        Corpus reordered = project.artifacts().corpus(run.id());
        assertThat(reordered.pair(0)).isEqualTo(SentencePair.of("ジョン は ボール を 打っ た 。", "john va1 ball va2 hit ."));
        assertThat(project.artifacts()
                        .layer(run.layers().get(0), reordered)
                        .alignment()
                        .links(0))
                .hasToString("0-0 2-2 4-4 6-5");
        assertThat(ReorderCorpus.originOf(run)).contains(source);

        Path links = Files.writeString(folder.resolve("new.links"), "0-0 1-1 2-2 3-3 4-4\n\n0-0 1-1 2-2\n");
        Run aligned = perform(new ImportLinks(
                run.id(),
                "New",
                links.toString(),
                new LinkOptions(LinkOptions.Base.ZERO, LinkOptions.Order.SOURCE_TARGET, "alignment"),
                false));
        Run restored = perform(new RestoreLinks(run.id(), aligned.layers().get(0), "Back"));
        assertThat(restored.corpus()).isEqualTo(CORPUS);
        assertThat(project.artifacts()
                        .layer(restored.layers().get(0), project.artifacts().corpus(CORPUS))
                        .alignment())
                .hasToString("[0-0 2-3 4-1, , 0-0 2-1]");

        project.remove(CORPUS);
        assertThatThrownBy(() ->
                        perform(new RestoreLinks(run.id(), aligned.layers().get(0), "Back")))
                .hasMessageContaining("no corpus that this one was reordered from");
    }

    @Test
    void anEnsembleLearnsFromTheTreesOnShowAndItsModelParsesAgain() throws IOException {
        ParseSource teacher = imported(CorpusSide.TARGET, Trees.JOHN, SECOND);
        Run trained = perform(new TrainParser(CorpusSide.TARGET, "Ensemble", "", teacher, true));
        Parses parses = load(sourceOf(trained, CorpusSide.TARGET));
        assertThat(parses.hasVotes()).isTrue();
        assertThat(ParseAgreement.of(load(teacher), parses, 10, new Workers(2), Progress.silent())
                        .total()
                        .uas())
                .isEqualTo(1);

        String model = ParseSource.modelOf(project, trained.id()).orElseThrow().toString();
        Run again = perform(new ParseSide(CORPUS, CorpusSide.TARGET, "Again", BuiltInParser.ENGLISH, model));
        project.remove(trained.id());
        assertThat(load(sourceOf(again, CorpusSide.TARGET))
                        .parser()
                        .orElseThrow()
                        .parse(List.of("she", "sleeps")))
                .isEqualTo(parses.tree(2));
    }

    @Test
    void aSurveyTellsWhatEachRuleAndSwitchDoes() throws IOException {
        Parses parses = load(imported(CorpusSide.TARGET, Trees.JOHN, SECOND));
        Alignment gold = project.artifacts()
                .layer(
                        project.manifest().layers(CORPUS).get(0),
                        project.artifacts().corpus(CORPUS))
                .alignment();
        TauSurvey survey = TauSurvey.of(
                parses, gold, List.of(Preordering.of("head-final")), 10, new Workers(2), Progress.silent());
        assertThat(survey.reports().get(0).mean(TauReport.Sentence::before)).isCloseTo(5.0 / 6, within(1e-12));
        assertThat(survey.reports().get(0).mean(TauReport.Sentence::after)).isEqualTo(1);
        assertThat(survey.firings().values()).containsExactly(3L, 1L, 1L);
        assertThat(survey.gains().entrySet())
                .filteredOn(gain -> gain.getValue() != 0)
                .extracting(gain -> gain.getKey().name(), Map.Entry::getValue)
                .containsExactly(tuple("punctuation", 0.5));
    }

    @Test
    void theSamplesBringTheirTreesAndTheirLanguagesAreKnown() throws IOException {
        Run run = perform(new AddSample(Sample.CHINESE));
        ParseSource gold =
                ParseSource.all(project.manifest(), run.id(), CorpusSide.SOURCE).get(0);
        assertThat(Parses.load(project, gold, Sample.CHINESE.corpus(), Progress.silent())
                        .covered())
                .isEqualTo(Sample.CHINESE.corpus().size());
        List<String> languages = new ArrayList<>();
        for (Sample sample : List.of(Sample.JAPANESE, Sample.GERMAN, Sample.ARABIC, Sample.CHINESE)) {
            for (CorpusSide side : CorpusSide.values()) {
                languages.add(
                        side.language(sample.corpus()).map(BuiltInParser::title).orElse("?"));
            }
        }
        assertThat(languages)
                .containsExactly("Japanese", "English", "?", "English", "?", "English", "Chinese", "Japanese");
    }

    @Test
    void headFinalizationBringsTheEnglishSampleCloseToJapaneseOrder() throws IOException {
        Run run = perform(new AddSample(Sample.JAPANESE));
        ParseSource trees =
                ParseSource.all(project.manifest(), run.id(), CorpusSide.TARGET).get(0);
        Parses parses = Parses.load(project, trees, Sample.JAPANESE.corpus(), Progress.silent());
        TauSurvey survey = TauSurvey.of(
                parses,
                Sample.JAPANESE.gold(),
                List.of(Preordering.of("head-final")),
                100,
                new Workers(2),
                Progress.silent());
        assertThat(survey.reports().get(0).mean(TauReport.Sentence::gain)).isGreaterThan(0.15);
    }

    @Test
    void aSideExportsALineForEveryPair() throws IOException {
        Parses parses = load(imported(CorpusSide.TARGET, Trees.JOHN, SECOND));
        Path file = folder.resolve("out.txt");
        SideExport.REORDERED.write(parses, Preordering.of("head-final"), file, new Workers(2), Progress.silent());
        assertThat(file).hasContent("john va1 a ball va2 hit .\n\nshe va1 sleeps\n");
        SideExport.PERMUTATION.write(parses, Preordering.of("head-final"), file, new Workers(2), Progress.silent());
        assertThat(file).hasContent("0 2 3 1 4\n\n0 1\n");
    }

    private ParseSource imported(CorpusSide side, String... trees) throws IOException {
        Path file = Files.writeString(
                folder.resolve("trees.conllu"),
                Arrays.stream(trees).map(Trees::tree).map(ConlluWriter::text).collect(Collectors.joining()));
        return sourceOf(perform(new ImportParses(CORPUS, side, "Trees", file.toString())), side);
    }

    private ParseSource sourceOf(Run run, CorpusSide side) {
        return ParseSource.all(project.manifest(), CORPUS, side).stream()
                .filter(source -> source.run().equals(run.id()))
                .findFirst()
                .orElseThrow();
    }

    private Parses load(ParseSource source) throws IOException {
        return Parses.load(project, source, project.artifacts().corpus(CORPUS), Progress.silent());
    }

    private Run perform(Operation operation) throws IOException {
        return project.perform(operation, new Workers(2), Progress.silent());
    }
}
