package org.chiasma.translate.internal.order;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.chiasma.learn.internal.HashedWeights;
import org.chiasma.text.ModelOutput;
import org.chiasma.translate.internal.Feature;
import org.chiasma.translate.internal.Input;
import org.chiasma.translate.rules.RuleTable;

/** What one kind of model has learned, and the feature that it makes of it. */
sealed interface Parameters {
    void write(ModelOutput out) throws IOException;

    /** {@code tables} are the decoder's, in its order. */
    Feature feature(SourceTagger tagger, List<RuleTable> tables);

    record OfWordPairs(HashedWeights weights, Unaligned unaligned) implements Parameters {
        @Override
        public void write(ModelOutput out) throws IOException {
            weights.write(out);
        }

        @Override
        public Feature feature(SourceTagger tagger, List<RuleTable> tables) {
            RuleShapes<int[]> orders = new RuleShapes<>(tables, unaligned::inTargetOrder);
            return new Tagging(
                    WordOrderScore.LABELS,
                    tagger,
                    sentence -> new WordOrderScore(WordPairs.rewards(weights, sentence), orders, sentence.length()));
        }
    }

    record OfBoundaries(BoundaryTagger boundaries) implements Parameters {
        @Override
        public void write(ModelOutput out) throws IOException {
            boundaries.write(out);
        }

        @Override
        public Feature feature(SourceTagger tagger, List<RuleTable> tables) {
            RuleShapes<TranslationSpans> spans = new RuleShapes<>(tables, TranslationSpans::new);
            return new Tagging(
                    BoundaryScore.LABELS,
                    tagger,
                    sentence -> new BoundaryScore(boundaries.logProbabilities(sentence), spans));
        }
    }

    record OfRules(PatternClassifiers classifiers, PatternValue value) implements Parameters {
        @Override
        public void write(ModelOutput out) throws IOException {
            classifiers.write(out);
        }

        @Override
        public Feature feature(SourceTagger tagger, List<RuleTable> tables) {
            return new Tagging(
                    RulePatternScore.labels(value),
                    tagger,
                    sentence -> new RulePatternScore(new PatternOdds(classifiers, sentence), value));
        }
    }

    record OfGlue(PatternClassifiers classifiers, PatternValue value) implements Parameters {
        @Override
        public void write(ModelOutput out) throws IOException {
            classifiers.write(out);
        }

        @Override
        public Feature feature(SourceTagger tagger, List<RuleTable> tables) {
            return new Glue(new Tagging(
                    GlueScore.labels(value),
                    tagger,
                    sentence -> new GlueScore(new PatternOdds(classifiers, sentence), value)));
        }
    }

    /** A feature that tags each sentence, and makes its scorer from that. */
    record Tagging(List<String> labels, SourceTagger tagger, Function<TaggedSentence, Feature> scorer)
            implements Feature.OfSentence {
        @Override
        public Feature on(Input input) {
            return scorer.apply(tagger.tag(input.source()));
        }
    }

    /** The same, with the straight and the inverted rule as the grammar's glue. */
    record Glue(Tagging feature) implements Feature.OfSentence, Feature.Bracketing {
        @Override
        public List<String> labels() {
            return feature.labels();
        }

        @Override
        public Feature on(Input input) {
            return feature.on(input);
        }
    }
}
