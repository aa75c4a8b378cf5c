package org.chiasma.reorder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.chiasma.syntax.DependencyTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sentences are those of Han et al. (2012) and (2013), with parses of our own. */
class ChineseReorderingTest {
    private static final Preordering PLAIN = Preordering.of("head-final-zh-plain");
    private static final Preordering REFINED = Preordering.of("head-final-zh");
    private static final Preordering DPC = Preordering.of("dependency-zh");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            我/PRON/2/nsubj 去/VERB/0/root 过/AUX/2/aux 东京/PROPN/2/obj | 我 东京 过 去 | 我 东京 去 过
            我/PRON/2/nsubj 去/VERB/0/root 過/PART/2/case:aspect 東京/PROPN/2/dobj | 我 東京 過 去 | 我 東京 去 過
            wo/PRON/2/nsubj qu/VERB/0/root guo/AUX/2/aux dongjing/PROPN/2/obj | wo dongjing guo qu | wo dongjing qu guo
            我/PRON/3/nsubj 不/ADV/3/advmod 看/VERB/0/root 电视/NOUN/3/obj | 我 电视 不 看 | 我 电视 看 不
            wo/PN/3 bu/AD/3 kan/VV/0 dianshi/NN/3 | wo dianshi bu kan | wo dianshi kan bu
            天气/NOUN/2/nsubj 真好/ADJ/0/root 啊/PART/2/discourse:sp | 啊 天气 真好 | 天气 真好 啊
            tianqi/NN/2 zhenhao/VA/0 a/SP/2 | a tianqi zhenhao | tianqi zhenhao a
            水果/NOUN/2/nsubj 包括/VERB/0/root 苹果/NOUN/2/obj 等/PART/3/conj | 水果 等 苹果 包括 | 水果 苹果 等 包括
            水果/NOUN/2/nsubj 包括/VERB/0/root 苹果/NOUN/2/obj 等/PART/2/discourse | 水果 等 苹果 包括 | 水果 苹果 等 包括
            shuiguo/NN/2 baokuo/VV/0 pingguo/NN/2 deng/ETC/3 | shuiguo deng pingguo baokuo | shuiguo pingguo deng baokuo
            我/PRON/2/nsubj 去/VERB/0/root 东京/PROPN/2/obj 和/CCONJ/5/cc 京都/PROPN/3/conj 。/PUNCT/2/punct | 我 东京 和 京都 去 。 | 我 东京 和 京都 去 。
            我/PRON/2/nsubj 忙/VERB/0/root 完/VERB/2/compound:vv 了/AUX/2/aux | 我 了 完 忙 | 我 完 忙 了
            国家/NOUN/3/nsubj 严厉/ADV/3/advmod 处罚/VERB/0/root 价格/NOUN/6/compound 违法/NOUN/6/compound 行为/NOUN/3/obj | 国家 严厉 价格 违法 行为 处罚 | 国家 严厉 价格 违法 行为 处罚
            他/PRON/7/nsubj 不/ADV/7/advmod 会/AUX/7/aux 在/ADP/5/case 桌子/NOUN/7/obl 上/ADP/5/case 睡/VERB/0/root | 他 桌子 上 在 睡 不 会 | 他 桌子 上 在 睡 会 不
            """)
    void theRefinementKeepsWhatJapaneseHasLastToo(String tree, String plain, String refined) {
        assertThat(Trees.reordered(PLAIN, tree)).isEqualTo(plain);
        assertThat(Trees.reordered(REFINED, tree)).isEqualTo(refined);
    }

    @Test
    void withoutItsAddedRulesTheRefinedMethodIsThePlainOne() {
        Preordering stripped = REFINED;
        for (String name : List.of("negation", "aspect", "final-particle", "et-cetera", "interjection")) {
            stripped = stripped.with(name, false);
        }
        for (int seed = 0; seed < 300; seed++) {
            Parse parse = Parse.of(ReordererContractTest.randomTree(new Random(seed)));
            assertThat(stripped.reorder(parse)).isEqualTo(PLAIN.reorder(parse));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xuexiao/NN/3 yijing/AD/3 bianji/VV/0 he/CC/3 chuban/VV/3 le/AS/5 yi/CD/8 ben/M/9 shu/NN/3 ./PU/3 | xuexiao yi ben shu yijing bianji he chuban le .
            ta/PN/2 chi/VV/0 le/AS/2 wufan/NN/2 ,/PU/2 qu/VV/2 xuexiao/NN/6 ./PU/2 | ta wufan chi le , xuexiao qu .
            xuexiao/NN/2 guli/VV/0 xuesheng/NN/4 canyu/VV/2 shehui/NN/6 shijian/NN/4 ./PU/2 | xuexiao xuesheng shehui shijian canyu guli .
            ta/PN/3 bei/SB/3 da/VV/0 ./PU/3 | ta da bei .
            他/PRON/3/_ 是/AUX/3/_ 学生/NOUN/0/_ 。/PUNCT/3/_ | 他 学生 是 。
            猫/NOUN/5/_ 在/ADP/3/_ 桌子/NOUN/5/_ 上/ADP/3/_ 睡/VERB/0/_ 。/PUNCT/5/_ | 猫 桌子 上 在 睡 。
            如果/SCONJ/4/_ 你/PRON/4/_ 会/AUX/4/_ 说/VERB/0/_ 中文/NOUN/4/_ | 你 中文 会 说 如果
            """)
    void aVerbalBlockGoesBehindItsObject(String tree, String expected) {
        assertThat(Trees.reordered(DPC, tree)).isEqualTo(expected);
    }

    @Test
    void reportedSpeechHasFiveBlocksOfWhichFourHaveObjects() {
        String tree = """
                xinwen/NN/2 baodao/VV/0 ,/PU/2 suizhe/P/11 jingji/NN/6 de/DEG/7 fazhan/NN/4 ,/PU/11 shengdanjie/NN/11 zhujian/AD/11
                jinru/VV/2 le/AS/11 zhongguo/NR/11 ,/PU/11 chengwei/VV/11 shangjia/NN/17 jiaqiang/VV/18 licu/VV/20 maiqi/NN/18
                de/DEC/23 yi/CD/22 ge/M/23 jieri/NN/15 ./PU/2""";
        assertThat(Trees.reordered(DPC, tree))
                .isEqualTo(
                        "xinwen , jingji de fazhan suizhe , shengdanjie zhongguo zhujian jinru le , shangjia maiqi jiaqiang licu de yi ge jieri chengwei baodao .");
        List<VerbBlock> blocks = VerbBlock.of(Trees.tree(tree));
        assertThat(blocks)
                .hasSize(5)
                .filteredOn(block -> block.object(Trees.tree(tree)).isPresent())
                .hasSize(4);
    }

    @Test
    void labelsPlayNoPartAndWordsOutsideBlocksKeepTheirOrder() {
        for (int seed = 0; seed < 500; seed++) {
            DependencyTree tree = ReordererContractTest.randomTree(new Random(seed));
            int[] order = DPC.reorder(Parse.of(tree)).origins().permutation();
            assertThat(DPC.reorder(Parse.of(tree.withArcs(tree.heads(), Collections.nCopies(tree.size(), "dep"))))
                            .origins()
                            .permutation())
                    .isEqualTo(order);
            DependencyTree converted = FunctionHeads.promoted(ChineseTags.retagged(tree));
            List<Integer> inBlocks = VerbBlock.of(converted).stream()
                    .flatMap(block -> block.words().stream())
                    .toList();
            assertThat(inBlocks).doesNotHaveDuplicates();
            assertThat(Arrays.stream(order)
                            .filter(word -> !inBlocks.contains(word)
                                    && !Set.of("LB", "SB", "CS")
                                            .contains(converted.word(word).xpos())))
                    .isSorted();
        }
    }

    @Test
    void seedsAreThereWhenAskedFor() {
        String tree = "我/PRON/2/nsubj 吃/VERB/0/root 了/AUX/2/aux 梨/NOUN/2/obj";
        assertThat(List.of(REFINED, DPC))
                .allMatch(method ->
                        Trees.reordered(method.with("seeds", true), tree).equals("我 va1 梨 va2 吃 了"));
    }
}
