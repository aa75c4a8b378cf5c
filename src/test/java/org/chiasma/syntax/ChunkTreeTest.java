package org.chiasma.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ChunkTreeTest {
    private static final DependencyTree READ = Trees.of("""
            彼/PRON/8/nsubj は/ADP/1/case 「/PUNCT/5/punct 入門/NOUN/5/compound 書/NOUN/8/obj 」/PUNCT/5/punct を/ADP/5/case
            読ん/VERB/0/root で/SCONJ/8/mark いる/VERB/9/fixed 。/PUNCT/8/punct""");

    @Test
    void aContentWordTakesItsPrefixesAndFunctionWords() {
        ChunkTree tree = ChunkTree.of(READ);
        assertThat(Trees.chunks(tree)).isEqualTo("彼は>2 「入門書」を>2 読んでいる。>-1");
        assertThat(tree.chunk(1)).isEqualTo(new Chunk(2, 7, 4, 6, 2));
    }

    @Test
    void chunksBecomeTheSameWordArcsAgain() {
        assertThat(AttachmentScore.of(READ, ChunkTree.of(READ).toDependencies()).las())
                .isEqualTo(1);
    }

    @Test
    void anEditedChunkTreeSurvivesAsWords() {
        ChunkTree edited = ChunkTree.of(READ).attach(0, 1);
        assertThat(ChunkTree.of(edited.toDependencies()).chunks()).isEqualTo(edited.chunks());
        assertThat(ChunkScore.of(ChunkTree.of(READ), edited)).isEqualTo(new ChunkScore(2, 1));
    }
}
