package org.chiasma.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DependencyTreeTest {
    private static final DependencyTree SAW = Trees.of("She/PRON/2/nsubj saw/VERB/0/root a/DET/4/det dog/NOUN/2/obj");

    @Test
    void aCycleIsNoTree() {
        assertThatThrownBy(() -> Trees.of("a/X/2/dep b/X/1/dep c/X/0/root"))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void attachingBelowOneselfLiftsTheNewHead() {
        assertThat(SAW.attach(3, 2, "dep"))
                .isEqualTo(Trees.of("She/PRON/2/nsubj saw/VERB/0/root a/DET/2/obj dog/NOUN/3/dep"));
    }

    @Test
    void aNewRootTakesTheOldOneIn() {
        assertThat(SAW.attach(3, Word.ROOT, "root"))
                .isEqualTo(Trees.of("She/PRON/2/nsubj saw/VERB/4/obj a/DET/4/det dog/NOUN/0/root"));
    }

    @Property(seed = "1", tries = 200)
    void anyEditLeavesOneRoot(@ForAll @IntRange(min = 2, max = 8) int size, @ForAll long seed) {
        Random random = new Random(seed);
        int word = random.nextInt(size);
        int other = random.nextInt(size);
        int head = other == word ? Word.ROOT : other;
        DependencyTree edited = Trees.random(size, random).attach(word, head, "dep");
        assertThat(edited.head(word)).isEqualTo(head);
        assertThat(edited.dependents(Word.ROOT)).hasSize(1);
    }

    @Property(seed = "2", tries = 200)
    void liftingMakesEverySubtreeOneStretch(@ForAll @IntRange(min = 1, max = 9) int size, @ForAll long seed) {
        DependencyTree tree = Trees.random(size, new Random(seed));
        DependencyTree lifted = tree.projective();
        for (int word = 0; word < size; word++) {
            List<Integer> below = lifted.subtree(word);
            assertThat(below.get(below.size() - 1) - below.get(0) + 1).isEqualTo(below.size());
            assertThat(tree.dominates(lifted.head(word), word)).isTrue();
        }
        assertThat(lifted.equals(tree)).isEqualTo(tree.isProjective());
    }

    @Test
    void scoresCountHeadsLabelsAndTagsApart() {
        DependencyTree parsed = Trees.of("She/PRON/2/nsubj:pass saw/NOUN/0/root a/DET/2/det dog/NOUN/2/obj");
        assertThat(AttachmentScore.of(SAW, parsed)).isEqualTo(new AttachmentScore(4, 3, 2, 3));
    }

    @Test
    void oldLabelsHaveTheirNewNames() {
        assertThat(Stream.of("dobj", "nsubjpass", "aux:pass")
                        .map(label -> Word.of("w", "X", 0, label).relation()))
                .containsExactly("obj", "nsubj", "aux");
    }
}
