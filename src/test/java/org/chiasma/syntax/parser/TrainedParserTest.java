package org.chiasma.syntax.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.chiasma.syntax.AttachmentScore;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.Trees;
import org.chiasma.syntax.Vote;
import org.chiasma.syntax.Word;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainedParserTest {
    private static final Path FIXTURE = Path.of("src/test/resources/org/chiasma/format-1/parser.model.gz");
    private static final ParserTraining QUICK = new ParserTraining(Strategy.all(), 2, 4, true, 1);

    @TempDir
    Path folder;

    private static List<DependencyTree> english() throws IOException {
        return Trees.read(Path.of("sample-corpora/ja-en/target.conllu"));
    }

    private static double las(Parser parser, List<DependencyTree> gold) {
        return AttachmentScore.of(
                        gold,
                        gold.stream()
                                .map(tree -> parser.parse(tree, Parser.Given.TAGS))
                                .toList())
                .las();
    }

    @Test
    void everyMemberAndTheirBlendLearnToParseNewSentences() throws IOException {
        TrainedParser blend = QUICK.train(english().subList(0, 200), "sample", new Workers(2), Progress.silent());
        List<DependencyTree> unseen = english().subList(200, 300);
        double mean = blend.members().stream()
                .mapToDouble(member -> las(member, unseen))
                .average()
                .orElseThrow();
        assertThat(blend.members()).hasSize(6).allMatch(member -> las(member, unseen) > 0.8);
        assertThat(las(blend, unseen)).isGreaterThan(mean);
        List<String> tokens = unseen.get(0).forms();
        assertThat(Blend.of(blend.votes(tokens))).isEqualTo(blend.parse(tokens));
    }

    @Test
    void theModelIsTheSameBytesAtAnyThreadCountAndParsesTheSameWhenRead() throws IOException {
        List<DependencyTree> trees = english().subList(0, 20);
        TrainedParser parser = QUICK.train(trees, "sample", new Workers(1), Progress.silent());
        parser.write(folder.resolve("one"));
        QUICK.train(trees, "sample", new Workers(3), Progress.silent()).write(folder.resolve("three"));
        assertThat(folder.resolve("one")).hasSameBinaryContentAs(folder.resolve("three"));
        List<String> tokens = List.of("Zebras", "ca", "n't", "fly", "|||", "𠮷");
        assertThat(TrainedParser.read(folder.resolve("one")).votes(tokens)).isEqualTo(parser.votes(tokens));
    }

    @Test
    void goldArcsInTheInputAreNeverUsed() throws IOException {
        TrainedParser parser =
                ParserTraining.SINGLE.train(english().subList(0, 5), "sample", new Workers(1), Progress.silent());
        DependencyTree gold = english().get(50);
        assertThat(parser.parse(gold, Parser.Given.TAGS))
                .isEqualTo(parser.parse(gold.withoutArcs(), Parser.Given.TAGS));
        assertThat(parser.parse(gold, Parser.Given.WORDS).heads())
                .isEqualTo(parser.parse(gold.forms()).heads());
    }

    @Test
    void crossingArcsAreLearnedByEverySystem() {
        DependencyTree tree =
                Trees.of("A/DET/2/det man/NOUN/3/nsubj came/VERB/0/root who/PRON/5/nsubj sang/VERB/2/acl");
        TrainedParser blend = QUICK.train(Collections.nCopies(10, tree), "one", new Workers(1), Progress.silent());
        assertThat(blend.votes(tree.forms())).extracting(Vote::tree).containsOnly(tree);
    }

    @Test
    void severalRootsAndSingleWordsCanBeLearnedFrom() {
        List<DependencyTree> trees =
                List.of(Trees.of("Go/VERB/0/ROOT home/ADV/1/ADV !/PUNCT/0/ROOT"), Trees.of("Hi/INTJ/0/ROOT"));
        TrainedParser parser = ParserTraining.BLENDED.train(trees, "two", new Workers(1), Progress.silent());
        assertThat(parser.parse(trees.get(0), Parser.Given.TAGS).heads()).containsExactly(Word.ROOT, 0, 0);
        assertThat(parser.parse(List.of("Hi")).word(0).label()).isEqualTo("ROOT");
        assertThat(parser.parse(List.of()).size()).isZero();
    }

    @Test
    void aCancelStopsTraining() throws IOException {
        List<DependencyTree> trees = english();
        Progress cancelled = Progress.of(new Progress.Listener() {
            @Override
            public boolean cancelled() {
                return true;
            }
        });
        assertThatThrownBy(() -> QUICK.train(trees, "sample", new Workers(2), cancelled))
                .isInstanceOf(CancellationException.class);
    }

    /** The fixture is the ensemble of the first 40 Japanese sample trees. It fails if features change under the version. */
    @Test
    void aModelOfFormatOneStillParsesWhatItLearned() throws IOException {
        TrainedParser parser = TrainedParser.read(FIXTURE);
        List<DependencyTree> learned =
                Trees.read(Path.of("sample-corpora/ja-en/source.conllu")).subList(0, 5);
        assertThat(parser.description()).startsWith("Blended ensemble of 6 parsers trained on 40 sentences");
        for (DependencyTree tree : learned) {
            assertThat(AttachmentScore.of(tree, parser.parse(tree.forms())).las())
                    .isEqualTo(1);
            assertThat(ChunkTree.of(parser.parse(tree, Parser.Given.CHUNKS)).chunks())
                    .isEqualTo(ChunkTree.of(tree).chunks());
        }
    }

    @Test
    void aNewerOrDamagedModelIsRefused() throws IOException {
        Path file = folder.resolve("model");
        TrainedParser.read(FIXTURE).write(file);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2]++;
        assertThatThrownBy(() -> TrainedParser.read(Files.write(file, bytes))).hasMessageContaining("damaged");
        bytes["CHIASMA PARSER\n".length() + 3] = 2;
        assertThatThrownBy(() -> TrainedParser.read(Files.write(file, bytes))).hasMessageContaining("format version 2");
    }
}
