package org.chiasma.syntax.parser;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.chiasma.learn.internal.FeatureKeys;
import org.chiasma.learn.internal.HashedWeights;
import org.chiasma.learn.internal.OnlineLearner;
import org.chiasma.learn.internal.WeightLayout;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.internal.Shuffled;
import org.chiasma.syntax.internal.TreebankSpelling;
import org.chiasma.syntax.internal.WorkMeter;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.Vocabulary;

/** Chooses UPOS and XPOS together, greedily from left to right. */
record Tagger(TagSet tags, Lexicon lexicon, HashedWeights weights) {
    /** The units of a {@link WorkMeter} that one word takes in one pass. */
    static final int WORK = 2;

    private static final double RATE = 0.04;
    private static final double DAMPING = 1;
    private static final double DROPOUT = 0.2;
    private static final int WEIGHTS_A_WORD = 16;
    private static final int STEM_LENGTH = 4;

    /** The share of the time in which a sentence is learned in lower case, as many corpora come. */
    private static final double LOWER_CASED = 0.3;

    static Tagger train(List<DependencyTree> trees, TagSet tags, int passes, long seed, WorkMeter meter) {
        Lexicon lexicon = Lexicon.of(trees, tags);
        long size = trees.stream().mapToLong(DependencyTree::size).sum();
        OnlineLearner learner =
                new OnlineLearner(WeightLayout.sized(tags.classes(), WEIGHTS_A_WORD * size), RATE, DAMPING);
        SplittableRandom random = new SplittableRandom(seed);
        FeatureKeys keys = new FeatureKeys();
        for (int pass = 0; pass < passes; pass++) {
            for (DependencyTree tree : Shuffled.copyOf(trees, random)) {
                List<String> words = TreebankSpelling.normalized(tree.forms());
                if (random.nextDouble() < LOWER_CASED) {
                    words = words.stream()
                            .map(word -> word.toLowerCase(Locale.ROOT))
                            .toList();
                }
                keys.drop(DROPOUT, random);
                learn(tree, new TagFeatures(words, lexicon), tags, learner, keys);
                meter.advance((long) WORK * tree.size());
            }
        }
        return new Tagger(tags, lexicon, learner.averaged());
    }

    static Tagger read(ModelInput in) throws IOException {
        return new Tagger(TagSet.read(in), Lexicon.read(in), HashedWeights.read(in));
    }

    void write(ModelOutput out) throws IOException {
        tags.write(out);
        lexicon.write(out);
        weights.write(out);
    }

    /**
     * Each word's pair in the {@link TagSet}. A word that has a known pair keeps it, and one that has a known UPOS keeps
     * that.
     */
    int[] tag(List<Word> words) {
        int[] pairs = new int[words.size()];
        Arrays.setAll(pairs, word -> isUntagged(words.get(word)) ? Vocabulary.UNKNOWN : tags.pairOf(words.get(word)));
        if (Arrays.stream(pairs).noneMatch(pair -> pair == Vocabulary.UNKNOWN)) {
            return pairs;
        }
        TagFeatures features = new TagFeatures(
                TreebankSpelling.normalized(words.stream().map(Word::form).toList()), lexicon);
        FeatureKeys keys = new FeatureKeys();
        float[] scores = new float[tags.classes()];
        for (int word = 0; word < pairs.length; word++) {
            if (pairs[word] == Vocabulary.UNKNOWN) {
                features.extract(word, keys);
                weights.score(keys, scores);
                String upos = words.get(word).upos();
                pairs[word] = tags.best(scores, upos.equals(Word.NONE) ? "" : upos);
            }
            features.tagged(word, pairs[word], WordClass.of(tags.upos(pairs[word])));
        }
        return pairs;
    }

    /** Words with their pairs, as the parser sees them. */
    Sentence sentence(List<Word> words, int[] pairs) {
        List<String> spellings =
                TreebankSpelling.normalized(words.stream().map(Word::form).toList());
        List<Token> tokens = new ArrayList<>(pairs.length);
        for (int word = 0; word < pairs.length; word++) {
            int pair = pairs[word];
            String spelling = spellings.get(word).toLowerCase(Locale.ROOT);
            int stem = FeatureKeys.valueOf(spelling.substring(0, Math.min(STEM_LENGTH, spelling.length())));
            tokens.add(new Token(
                    lexicon.form(spelling),
                    stem,
                    TagFeatures.shape(spelling),
                    tags.coarseClass(pair) + 1,
                    pair + 1,
                    WordClass.of(tags.upos(pair))));
        }
        return new Sentence(tokens);
    }

    private static boolean isUntagged(Word word) {
        return word.upos().equals(Word.NONE) && word.xpos().equals(Word.NONE);
    }

    private static void learn(
            DependencyTree tree, TagFeatures features, TagSet tags, OnlineLearner learner, FeatureKeys keys) {
        float[] scores = new float[tags.classes()];
        for (int word = 0; word < tree.size(); word++) {
            int right = tags.pairOf(tree.word(word));
            features.extract(word, keys);
            learner.score(keys, scores);
            int chosen = tags.best(scores, "");
            features.tagged(word, chosen, WordClass.of(tags.upos(chosen)));
            scores[tags.coarseClass(right)]--;
            scores[tags.fineClass(right)]--;
            int rival = tags.best(scores, "");
            if (rival != right) {
                learner.add(keys, tags.coarseClass(right), 1);
                learner.add(keys, tags.fineClass(right), 1);
                learner.add(keys, tags.coarseClass(rival), -1);
                learner.add(keys, tags.fineClass(rival), -1);
            }
            learner.step();
        }
    }
}
