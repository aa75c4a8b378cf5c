package org.chiasma.reorder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.text.Tokenization;
import org.junit.jupiter.api.Test;

/** The preamp sentence is the example of Katz-Brown and Collins (2008). */
class JapaneseReorderingTest {
    private static final Preordering REV = Preordering.of("rev");
    private static final Preordering CABOCHA = Preordering.of("cabocha");
    private static final String PREAMP = """
            プリアンプ/NOUN/2/compound 3/NUM/18/nsubj は/ADP/2/case 入力/VERB/9/acl さ/AUX/4/aux れ/AUX/4/aux た/AUX/4/aux
            再生/NOUN/9/compound 信号/NOUN/11/obj を/ADP/9/case 増幅/VERB/18/advcl し/AUX/11/aux て/SCONJ/11/mark
            AGC/NOUN/16/compound アンプ/NOUN/16/compound 4/NUM/18/obl へ/ADP/16/case 出力/VERB/0/root する/AUX/18/aux 。/PUNCT/18/punct""";
    private static final String BY_REV = "は 3 プリアンプ する 出力 へ 4 アンプ AGC て し 増幅 を 信号 再生 た れ さ 入力 。";
    private static final String BY_CABOCHA = "は 3 プリアンプ する 出力 て し 増幅 を 信号 再生 た れ さ 入力 へ 4 アンプ AGC 。";

    @Test
    void revNeedsOnlyTheTokens() {
        assertThat(Trees.reordered(REV, PREAMP)).isEqualTo(BY_REV);
        assertThat(rev(String.join(" ", Trees.tree(PREAMP).forms()))).isEqualTo(BY_REV);
    }

    @Test
    void revCutsAtEveryTopicMarkerAndAtMarksButNeverAtGa() {
        assertThat(rev("今日 は 私 は 本 を 読む 、 「 雨 が 降る 」 。")).isEqualTo("は 今日 は 私 読む を 本 、 「 降る が 雨 」 。");
        assertThat(Trees.reordered(REV, "子/NOUN/2/nmod は/NOUN/3/nsubj 白い/ADJ/0/root"))
                .isEqualTo("白い は 子");
        assertThat(Trees.reordered(REV.with("topic", false), "私/PRON/3/nsubj は/ADP/1/case 行く/VERB/0/root"))
                .isEqualTo("行く は 私");
    }

    @Test
    void revIsItsOwnInverseWithoutATopic() {
        assertThat(rev(rev("雨 が 降っ た ので 、 家 に い た 。"))).isEqualTo("雨 が 降っ た ので 、 家 に い た 。");
    }

    @Test
    void cabochaFlattensThePreampSentenceOneChunkAtATime() {
        Reordering result = CABOCHA.reorder(Parse.of(Trees.tree(PREAMP)));
        assertThat(String.join(" ", result.words())).isEqualTo(BY_CABOCHA);
        assertThat(result.steps())
                .extracting(step -> step.rule().title())
                .containsExactly(
                        "verb after its topic or subject",
                        "verb before its object",
                        "non-verb before its children",
                        "chunks reversed");
        assertThat(result.steps().get(0).explanation())
                .isEqualTo("The verb \"出力 する\" goes after its rightmost topic \"プリアンプ 3 は\".");
    }

    @Test
    void theBuiltInParserGivesThePapersOrderToo() {
        assertThat(String.join(
                        " ",
                        CABOCHA.reorder(Trees.tree(PREAMP).forms(), CABOCHA.builtInParser())
                                .words()))
                .isEqualTo(BY_CABOCHA);
    }

    @Test
    void aVerbDoesNotLeapOverAnEarlierVerb() {
        assertThat(Trees.reordered(CABOCHA, "食べ/VERB/3/advcl て/SCONJ/1/mark 寝る/VERB/0/root"))
                .isEqualTo("て 食べ 寝る");
    }

    @Test
    void aVerbWithNoSuchChildGoesFirst() {
        assertThat(Trees.reordered(CABOCHA.with("reverse-chunks", false), "駅/NOUN/3/obl へ/ADP/1/case 行く/VERB/0/root"))
                .isEqualTo("行く 駅 へ");
    }

    @Test
    void aChunkWhoseParentLiesBeyondACommaIsARoot() {
        assertThat(Trees.reordered(
                        CABOCHA,
                        "彼/PRON/6/nsubj は/ADP/1/case 、/PUNCT/1/punct 本/NOUN/6/obj を/ADP/4/case 読む/VERB/0/root"))
                .isEqualTo("は 彼 、 読む を 本");
    }

    @Test
    void aChildMayFollowItsParent() {
        assertThat(Trees.reordered(CABOCHA, "来/VERB/0/root た/AUX/1/aux 彼/PRON/1/nsubj が/ADP/3/case"))
                .isEqualTo("が 彼 た 来");
    }

    @Test
    void punctuationStaysAndEverySubtreeOfASegmentIsOneStretch() {
        for (int seed = 0; seed < 500; seed++) {
            DependencyTree tree = ReordererContractTest.randomTree(new Random(seed));
            for (Preordering method : List.of(REV, CABOCHA)) {
                int[] order = method.reorder(Parse.of(tree)).origins().permutation();
                assertThat(IntStream.range(0, tree.size())
                                .filter(word -> tree.word(word).form().equals("、")))
                        .allMatch(word -> order[word] == word);
            }
            List<Integer> order = Arrays.stream(
                            CABOCHA.reorder(Parse.of(tree)).origins().permutation())
                    .boxed()
                    .toList();
            Segment.of(tree).stream()
                    .flatMap(segment -> ChunkNode.roots(ChunkTree.of(tree), segment).stream())
                    .flatMap(ChunkNode::subtree)
                    .forEach(node -> {
                        IntSummaryStatistics places = node.subtree()
                                .flatMap(each -> each.words().stream())
                                .mapToInt(order::indexOf)
                                .summaryStatistics();
                        assertThat(places.getCount()).isEqualTo(places.getMax() - places.getMin() + 1L);
                    });
        }
    }

    private static String rev(String tokens) {
        return String.join(
                " ",
                REV.reorder(Parse.of(DependencyTree.unparsed(Tokenization.SPACES.split(tokens))))
                        .words());
    }
}
