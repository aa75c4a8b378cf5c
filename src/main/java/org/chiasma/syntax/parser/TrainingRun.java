package org.chiasma.syntax.parser;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.internal.AttachmentModel;
import org.chiasma.syntax.internal.JapaneseTags;
import org.chiasma.syntax.internal.WorkMeter;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.internal.Wording;

/** Trains the parts of a {@link TrainedParser} in turn. Each part learns on one thread, and like parts side by side. */
final class TrainingRun {
    private static final int FOLDS = 4;

    /** An ensemble's weights are measured on one sentence in this many. */
    private static final int HELD_OUT = 10;

    /** A treebank is Japanese if at least one word in this many begins with kana. */
    private static final int KANA_WORDS = 5;

    private final ParserTraining settings;
    private final List<DependencyTree> trees;
    private final Workers workers;
    private final Progress progress;
    private final long words;
    private final boolean japanese;
    private final TagSet tags;
    private final WorkMeter meter;

    TrainingRun(ParserTraining settings, List<DependencyTree> trees, Workers workers, Progress progress) {
        this.settings = settings;
        this.trees = trees.stream().map(TrainingRun::withOneRoot).toList();
        this.workers = workers;
        this.progress = progress;
        this.words = trees.stream().mapToLong(DependencyTree::size).sum();
        long kana = trees.stream()
                .flatMap(tree -> tree.words().stream())
                .filter(word -> word.form().codePoints().limit(1).anyMatch(JapaneseTags::isKana))
                .count();
        this.japanese = KANA_WORDS * kana >= words;
        this.tags = TagSet.of(trees);
        long work = (long) shortPasses() * (Labeller.WORK + Tagger.WORK * (settings.jackknife() ? FOLDS : 1))
                + (long) settings.passes() * settings.strategies().size() * TransitionTrainer.work(settings.beam())
                + (japanese ? AttachmentModel.WORK : 0);
        this.meter = new WorkMeter(progress, work * words);
    }

    TrainedParser train(String name) {
        List<Tagger> taggers = sideBySide(settings.jackknife() && trees.size() >= FOLDS ? FOLDS + 1 : 1, this::tagger);
        List<Example> examples = IntStream.range(0, trees.size())
                .mapToObj(tree -> example(tree, taggers))
                .toList();
        Labeller labeller = Labeller.train(examples, shortPasses(), settings.seed(), meter);
        List<Member> members = sideBySide(settings.strategies().size(), member -> member(member, examples, labeller));
        AttachmentModel chunks = japanese ? AttachmentModel.train(trees, settings.seed(), meter) : null;
        String kind = members.size() > 1
                ? "Blended ensemble of " + members.size() + " parsers"
                : "Parser (" + settings.strategies().get(0).title() + ")";
        String description = kind + " trained on " + Wording.count(trees.size(), "sentence") + " of " + name;
        progress.report(1);
        return new TrainedParser(description, taggers.get(0), labeller, members, chunks);
    }

    /** The tagger and the labeller make each decision on its own, and need fewer passes than the beam. */
    private int shortPasses() {
        return (settings.passes() + 1) / 2;
    }

    private <T> List<T> sideBySide(int count, IntFunction<T> job) {
        return workers.map(count, 1, job, Progress.silent());
    }

    /** Tagger 0 learns from all sentences, and tagger {@code n} from all but fold {@code n - 1}. */
    private Tagger tagger(int number) {
        return Tagger.train(
                select(trees, tree -> tree % FOLDS != number - 1), tags, shortPasses(), settings.seed(), meter);
    }

    private Example example(int index, List<Tagger> taggers) {
        progress.checkCancelled();
        DependencyTree tree = trees.get(index);
        Tagger tagger = taggers.get(0);
        Sentence sentence = tagger.sentence(
                tree.words(), tree.words().stream().mapToInt(tags::pairOf).toArray());
        Sentence retagged = taggers.size() == 1
                ? sentence
                : tagger.sentence(
                        tree.words(),
                        taggers.get(1 + index % FOLDS)
                                .tag(DependencyTree.unparsed(tree.forms()).words()));
        return new Example(sentence, retagged, tree, PseudoProjective.lift(tree));
    }

    /** A member of an ensemble is weighed halfway, on sentences that it learns from only after that. */
    private Member member(int index, List<Example> examples, Labeller labeller) {
        TransitionTrainer trainer = new TransitionTrainer(
                settings.strategies().get(index), settings.beam(), words, settings.seed() + index);
        List<Double> weights = List.of();
        int pass = 0;
        if (settings.strategies().size() > 1) {
            IntPredicate held = example -> example % HELD_OUT == HELD_OUT - 1;
            while (pass < shortPasses()) {
                trainer.pass(select(examples, held.negate()), meter);
                pass++;
            }
            weights = Member.weigh(trainer.parser(), labeller, select(examples, held), tags.classes(), progress);
        }
        while (pass < settings.passes()) {
            trainer.pass(examples, meter);
            pass++;
        }
        return new Member(trainer.parser(), weights);
    }

    private static <T> List<T> select(List<T> items, IntPredicate wanted) {
        return IntStream.range(0, items.size())
                .filter(wanted)
                .mapToObj(items::get)
                .toList();
    }

    /** Further roots, which CoNLL-X allows, go under the one with the largest subtree. */
    private static DependencyTree withOneRoot(DependencyTree tree) {
        List<Integer> roots = tree.dependents(Word.ROOT);
        int main = Collections.max(
                roots, Comparator.comparing(root -> tree.subtree(root).size()));
        DependencyTree joined = tree;
        for (int root : roots) {
            joined = root == main
                    ? joined
                    : joined.attach(root, main, tree.word(root).label());
        }
        return joined;
    }
}
