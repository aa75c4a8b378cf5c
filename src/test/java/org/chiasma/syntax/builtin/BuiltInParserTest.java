package org.chiasma.syntax.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.RealData;
import org.chiasma.syntax.ChunkScore;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.Trees;
import org.chiasma.syntax.Word;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInParserTest {
    private static DependencyTree parse(BuiltInParser language, String text) {
        return language.load().parse(language.load().tokenize(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "私は母が京都で買った傘をなくした。",
                "私 は 母 が 京都 で 買っ た 傘 を なくし た 。",
                "私 は 母 が 京都 で 買 っ た 傘 を なく し た 。",
                "私は 母が 京都で 買った 傘を なくした。"
            })
    void japaneseChunksDoNotDependOnTheTokens(String text) {
        assertThat(Trees.chunks(ChunkTree.of(parse(BuiltInParser.JAPANESE, text))))
                .isEqualTo("私は>5 母が>3 京都で>3 買った>4 傘を>5 なくした。>-1");
    }

    @Test
    void thePatentSentenceOfKatzBrownAndCollinsGetsItsChunks() {
        String text = "プリアンプ 3 は 入力 さ れ た 再生 信号 を 増幅 し て AGC アンプ 4 へ 出力 する 。";
        assertThat(Trees.chunks(ChunkTree.of(parse(BuiltInParser.JAPANESE, text))))
                .isEqualTo("プリアンプ3は>5 入力された>2 再生信号を>3 増幅して>5 AGCアンプ4へ>5 出力する。>-1");
    }

    @Test
    void theRulesAttachMostChunksOfRealText() throws IOException {
        ChunkScore score = Trees.read(RealData.path("treebanks/cabocha-gsd/ud_gsd_test.cabocha")).stream()
                .map(gold -> ChunkScore.of(
                        ChunkTree.of(gold),
                        ChunkTree.of(BuiltInParser.JAPANESE.load().parse(gold, Parser.Given.CHUNKS))))
                .reduce(ChunkScore.ZERO, ChunkScore::plus);
        assertThat(score.accuracy()).isGreaterThan(0.8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"I don't like the rain.", "i don 't like the rain .", "i can &apos;t see the bus ."})
    void englishContractionsAreUnderstoodHoweverTheyAreCut(String text) {
        DependencyTree tree = text.contains(" .")
                ? BuiltInParser.ENGLISH.load().parse(List.of(text.split(" ")))
                : parse(BuiltInParser.ENGLISH, text);
        assertThat(tree.heads()).containsExactly(3, 3, 3, Word.ROOT, 5, 3, 3);
        assertThat(tree.words())
                .extracting(Word::label)
                .containsExactly("nsubj", "aux", "advmod", "root", "det", "obj", "punct");
    }

    @Test
    void typedEnglishIsCutAsInTheTreebanks() {
        assertThat(BuiltInParser.ENGLISH.load().tokenize("Mr. Lee can't pay Ann's $12,345.50, he cannot!"))
                .containsExactly(
                        "Mr.", "Lee", "ca", "n't", "pay", "Ann", "'s", "$", "12,345.50", ",", "he", "can", "not", "!");
    }

    @ParameterizedTest
    @ValueSource(strings = {"我们不看电视。", "我們 不 看 電視 。"})
    void chineseIsParsedInEitherScript(String text) {
        assertThat(parse(BuiltInParser.CHINESE, text).words())
                .extracting(Word::label)
                .containsExactly("nsubj", "advmod", "root", "obj", "punct");
    }

    @ParameterizedTest
    @EnumSource(BuiltInParser.class)
    void anyTokensComeBackUnderOneRoot(BuiltInParser language) {
        List<String> tokens = List.of("'t", "\u3000", "「", "|||", "_", "𠮷野", "n't", "'s", "مرحبا", "）", "は", "10 000");
        for (int from = 0; from < tokens.size(); from++) {
            DependencyTree tree = language.load().parse(tokens.subList(from, tokens.size()));
            assertThat(tree.forms()).isEqualTo(tokens.subList(from, tokens.size()));
            assertThat(tree.dependents(Word.ROOT)).hasSize(1);
        }
        assertThat(language.load().parse(List.of()).size()).isZero();
    }

    @Test
    void theScriptSuggestsTheLanguage() {
        assertThat(Stream.of("本を読む", "我看书", "I read 源氏 every day").map(text -> BuiltInParser.suggest(List.of(text))))
                .containsExactly(BuiltInParser.JAPANESE, BuiltInParser.CHINESE, BuiltInParser.ENGLISH);
    }
}
