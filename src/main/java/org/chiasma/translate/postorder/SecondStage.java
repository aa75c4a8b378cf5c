package org.chiasma.translate.postorder;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiasma.align.Links;
import org.chiasma.lm.LanguageModel;
import org.chiasma.reorder.post.ArticleLattice;
import org.chiasma.reorder.post.Bracket;
import org.chiasma.reorder.post.HeadFinalEnglish;
import org.chiasma.reorder.post.LatentParser;
import org.chiasma.reorder.post.ShiftReduceParser;
import org.chiasma.reorder.post.SwapTree;
import org.chiasma.task.Progress;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.system.Decoder;

/** The model of a {@link PostOrderMethod}. */
sealed interface SecondStage {
    /** The most tokens that {@link #restore} takes. */
    int limit();

    /** At least one way for a string that has words, the model's best first. */
    List<Restored> restore(List<String> words, List<Bracket> brackets, PostOrderSettings settings, Progress progress);

    default SecondStage withSpanWeight(double weight) {
        return this;
    }

    record Latent(LatentParser parser, LanguageModel english) implements SecondStage {
        @Override
        public int limit() {
            return LatentParser.MAX_TOKENS;
        }

        @Override
        public List<Restored> restore(
                List<String> words, List<Bracket> brackets, PostOrderSettings settings, Progress progress) {
            ArticleLattice articles = new ArticleLattice(english, settings.articleBonus());
            return Restored.allOf(words, parser.parse(words, brackets, settings.kBest(), progress), articles::mark);
        }

        @Override
        public Latent withSpanWeight(double weight) {
            return new Latent(parser.withSpanWeight(weight), english);
        }
    }

    record ShiftReduce(ShiftReduceParser parser) implements SecondStage {
        @Override
        public int limit() {
            return ShiftReduceParser.MAX_TOKENS;
        }

        @Override
        public List<Restored> restore(
                List<String> words, List<Bracket> brackets, PostOrderSettings settings, Progress progress) {
            return Restored.allOf(
                    words, parser.parse(words, settings.beam(), settings.kBest(), progress), tree -> tree);
        }
    }

    record Phrases(Decoder decoder) implements SecondStage {
        @Override
        public int limit() {
            return Decoder.MAX_TOKENS;
        }

        @Override
        public List<Restored> restore(
                List<String> words, List<Bracket> brackets, PostOrderSettings settings, Progress progress) {
            return decoder.translate(words, settings.kBest(), progress).stream()
                    .map(this::restored)
                    .toList();
        }

        /** A seed that no phrase covers is copied by the decoder, and deleted here. */
        private Restored restored(Derivation derivation) {
            List<String> words = derivation.words();
            int[] origins = new int[words.size()];
            Arrays.fill(origins, -1);
            Links links = decoder.links(derivation);
            for (int link = 0; link < links.size(); link++) {
                origins[links.target(link)] = links.source(link);
            }
            List<SwapTree.Placed> english = IntStream.range(0, words.size())
                    .filter(word -> origins[word] < 0
                            || !HeadFinalEnglish.isSeed(derivation.source().get(origins[word])))
                    .mapToObj(word -> new SwapTree.Placed(
                            HeadFinalEnglish.unescaped(words.get(word)), origins[word], origins[word] < 0))
                    .toList();
            return new Restored(Optional.empty(), english, derivation.score(), 0, false);
        }
    }
}
