package org.chiasma.project.internal.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.align.gold.Gold;
import org.chiasma.align.io.AlignmentReader;
import org.chiasma.align.io.LinkOptions;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.operation.ImportLinks;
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
import org.jspecify.annotations.Nullable;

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
        List<String> parts = List.of("train", "dev", "test");
        for (int part = 0; part < parts.size(); part++) {
            Progress share = part == 0 ? progress.part(0, 0.9) : progress.part(0.9, 0.9);
            Corpus text =
                    read(share, files.get(2 * part), files.get(2 * part + 1)).corpus();
            addCorpus(languages(0, 1) + ", " + parts.get(part), text, "", share.part(1, 1));
        }
    }

    private void textAndLinks(Progress progress) throws IOException {
        String corpus = addCorpus(
                languages(0, 1), read(progress.part(0, 0.4), files.get(0)).corpus(), "", progress.part(0.4, 0.5));
        project.perform(
                new ImportLinks(corpus, "Gold", files.get(1).toString(), from(LinkOptions.Base.ONE), true),
                workers,
                progress.part(0.5, 1));
    }

    /** An aligner learns from the text that it is scored on, so the parts make one corpus, with the gold first. */
    private void linkedTables(Progress progress) throws IOException {
        ReadCorpus test = read(progress.part(0, 0.1), files.get(2));
        ReadCorpus dev = read(progress.part(0.1, 0.2), files.get(1));
        List<SentencePair> pairs = Stream.of(test, dev, read(progress.part(0.2, 0.6), files.get(0)))
                .map(ReadCorpus::corpus)
                .flatMap(part -> IntStream.range(0, part.size()).mapToObj(part::pair))
                .toList();
        int tests = test.corpus().size();
        String order = " The first " + tests + " are the test part and the next "
                + dev.corpus().size()
                + " the dev part. The links of the training part are automatic, and were left out.";
        String corpus = addCorpus(languages(0, 1), Corpus.of(pairs), order, progress.part(0.6, 0.8));
        project.perform(
                new AddGold(corpus, "Test gold", links(test, files.get(2), 0)), workers, progress.part(0.8, 0.9));
        project.perform(
                new AddGold(corpus, "Dev gold", links(dev, files.get(1), tests)), workers, progress.part(0.9, 1));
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

    private String addCorpus(String name, Corpus text, String remark, Progress progress) throws IOException {
        List<String> notes = new ArrayList<>(set.terms());
        notes.add(0, Wording.count(text.size(), "pair") + " of " + set.title() + "." + remark);
        return project.perform(new AddText(name, set.id(), text, notes), workers, progress)
                .id();
    }

    private String languages(int source, int target) {
        return set.languages().get(source) + " – " + set.languages().get(target);
    }

    private static ReadCorpus read(Progress progress, Path... files) throws IOException {
        return CorpusReader.read(CorpusSource.of(files), progress).value();
    }

    /** The links of a table whose first pair has this number in the corpus. */
    private static Alignment links(ReadCorpus table, Path file, int first) throws IOException {
        Alignment own = AlignmentReader.fromLines(
                        file.toString(), table.linkLines(), from(LinkOptions.Base.ZERO), table.corpus())
                .value()
                .alignment();
        List<@Nullable Links> pairs = new ArrayList<>(Collections.nCopies(first, null));
        IntStream.range(0, own.size()).forEach(pair -> pairs.add(own.links(pair)));
        return new Alignment(pairs);
    }

    private static LinkOptions from(LinkOptions.Base base) {
        return new LinkOptions(base, LinkOptions.Order.SOURCE_TARGET, "alignment");
    }

    /** Only the fields that are not transient are saved as its settings. */
    private static final class AddText implements Operation {
        private final String name;
        private final String dataSet;
        private final transient Corpus text;
        private final transient List<String> notes;

        AddText(String name, String dataSet, Corpus text, List<String> notes) {
            this.name = name;
            this.dataSet = dataSet;
            this.text = text;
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
            return new Outcome(name, draft.id(), List.of("data", "get", dataSet), notes);
        }
    }

    private static final class AddGold implements Operation {
        private final String corpus;
        private final String name;
        private final transient Alignment links;

        AddGold(String corpus, String name, Alignment links) {
            this.corpus = corpus;
            this.name = name;
            this.links = links;
        }

        @Override
        public String kind() {
            return "gold";
        }

        @Override
        public String title() {
            return "Adding " + name;
        }

        @Override
        public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
            draft.addGold(Gold.of(name, links));
            return new Outcome(
                    name,
                    corpus,
                    List.of(),
                    List.of("Gold links for " + Wording.count(links.coveredCount(), "pair") + "."));
        }
    }
}
