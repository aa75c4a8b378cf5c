package org.chiasma.project.internal.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.align.Alignment;
import org.chiasma.align.gold.Gold;
import org.chiasma.align.io.AlignmentReader;
import org.chiasma.align.io.LinkOptions;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.syntax.CorpusSide;
import org.chiasma.project.syntax.ImportParses;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.CorpusReader;
import org.chiasma.text.CorpusSource;
import org.chiasma.text.ReadCorpus;
import org.chiasma.text.SentencePair;
import org.chiasma.text.Sentences;
import org.chiasma.text.internal.Wording;

/** Fills an empty project from the files of a set. The base and direction of links are known, and never inferred. */
record CorpusImport(DataSet set, List<Path> files, Project project, Workers workers) {
    void run(Progress progress) throws IOException {
        Progress making = progress.part("Making the project", 0, 1);
        switch (set.layout()) {
            case SPLIT_TEXT -> splitText(making);
            case TEXT_AND_LINKS -> textAndLinks(making);
            case LINKED_TABLES -> linkedTables(making);
            case PARALLEL_TREES -> parallelTrees(making);
            case TREEBANK -> throw new IllegalArgumentException("A treebank makes no project");
        }
    }

    private void splitText(Progress progress) throws IOException {
        Iterator<Path> next = files.iterator();
        for (Split part : Split.values()) {
            Progress share = part == Split.TRAIN ? progress.part(0, 0.9) : progress.part(0.9, 0.9);
            Corpus text = read(share, next.next(), next.next()).corpus();
            addCorpus(part.nameOf(languages(0, 1)), text, Alignment.EMPTY, "", share.part(1, 1));
        }
    }

    private void textAndLinks(Progress progress) throws IOException {
        Corpus text = read(progress.part(0, 0.4), files.get(0)).corpus();
        Alignment gold = AlignmentReader.read(files.get(1), from(LinkOptions.Base.ONE), text)
                .value()
                .alignment();
        addCorpus(languages(0, 1), text, gold, "", progress.part(0.6, 1));
    }

    /** An aligner is scored on text that it learns from, so each part with gold is followed by the other two. */
    private void linkedTables(Progress progress) throws IOException {
        ReadCorpus train = read(progress.part(0, 0.4), files.get(0));
        ReadCorpus dev = read(progress.part(0.4, 0.5), files.get(1));
        ReadCorpus test = read(progress.part(0.5, 0.6), files.get(2));
        addTables(Split.TEST, files.get(2), List.of(test, dev, train), progress.part(0.6, 0.8));
        addTables(Split.DEV, files.get(1), List.of(dev, test, train), progress.part(0.8, 1));
    }

    private void addTables(Split part, Path file, List<ReadCorpus> tables, Progress progress) throws IOException {
        ReadCorpus first = tables.get(0);
        Alignment gold = AlignmentReader.fromLines(
                        file.toString(), first.linkLines(), from(LinkOptions.Base.ZERO), first.corpus())
                .value()
                .alignment();
        List<SentencePair> pairs = tables.stream()
                .map(ReadCorpus::corpus)
                .flatMap(text -> IntStream.range(0, text.size()).mapToObj(text::pair))
                .toList();
        String remark = " The first " + gold.size() + " are those of " + file.getFileName()
                + ", with their gold; the text of the other two files follows.";
        addCorpus(part.nameOf(languages(0, 1)) + " gold", Corpus.of(pairs), gold, remark, progress);
    }

    /** Each language is the source of those before it. */
    private void parallelTrees(Progress progress) throws IOException {
        List<Sentences> texts = new ArrayList<>();
        for (Path file : files) {
            Sentences.Builder text = new Sentences.Builder();
            for (DependencyTree tree :
                    TreebankReader.read(file, progress.part(0, 0)).value().trees()) {
                text.add(tree.forms());
            }
            texts.add(text.build());
        }
        double corpora = files.size() * (files.size() - 1) / 2.0;
        int made = 0;
        for (int source = 1; source < files.size(); source++) {
            for (int target = source - 1; target >= 0; target--) {
                Progress share = progress.part(made / corpora, (made + 1) / corpora);
                made++;
                String corpus = addCorpus(
                        languages(source, target),
                        new Corpus(texts.get(source), texts.get(target)),
                        Alignment.EMPTY,
                        "",
                        share.part(0, 0.1));
                addTrees(corpus, CorpusSide.SOURCE, source, share.part(0.1, 0.55));
                addTrees(corpus, CorpusSide.TARGET, target, share.part(0.55, 1));
            }
        }
    }

    private void addTrees(String corpus, CorpusSide side, int language, Progress progress) throws IOException {
        String name = set.languages().get(language) + " gold";
        project.perform(new ImportParses(corpus, side, name, files.get(language).toString()), workers, progress);
    }

    private String addCorpus(String name, Corpus text, Alignment gold, String remark, Progress progress)
            throws IOException {
        List<String> notes = new ArrayList<>(set.terms());
        notes.add(0, Wording.count(text.size(), "pair") + " from " + set.title() + "." + remark);
        return project.perform(new AddText(name, set.id(), text, gold, notes), workers, progress)
                .id();
    }

    private String languages(int source, int target) {
        return set.languages().get(source) + " – " + set.languages().get(target);
    }

    private static ReadCorpus read(Progress progress, Path... files) throws IOException {
        return CorpusReader.read(CorpusSource.of(files), progress).value();
    }

    private static LinkOptions from(LinkOptions.Base base) {
        return new LinkOptions(base, LinkOptions.Order.SOURCE_TARGET, "alignment");
    }

    /** Adds a corpus with its gold, if it has any. Only the fields that are not transient are saved as its settings. */
    private static final class AddText implements Operation {
        private final String name;
        private final String dataSet;
        private final transient Corpus text;
        private final transient Alignment gold;
        private final transient List<String> notes;

        AddText(String name, String dataSet, Corpus text, Alignment gold, List<String> notes) {
            this.name = name;
            this.dataSet = dataSet;
            this.text = text;
            this.gold = gold;
            this.notes = notes;
        }

        @Override
        public String kind() {
            return "corpus";
        }

        @Override
        public String title() {
            return "Adding " + name;
        }

        @Override
        public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
            draft.addCorpus(text, List.of());
            if (gold.size() > 0) {
                draft.addGold(Gold.of("Gold", gold));
            }
            return new Outcome(name, draft.id(), List.of("data", "get", dataSet), notes);
        }
    }
}
