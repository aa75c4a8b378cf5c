package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Alignment;
import org.chiasma.align.gold.Gold;
import org.chiasma.figure.internal.metrics.AlignedLayer;
import org.chiasma.figure.internal.metrics.AlignmentStudy;
import org.chiasma.figure.internal.metrics.TestBed;
import org.chiasma.metrics.Resampling;
import org.chiasma.metrics.human.HumanScores;
import org.chiasma.metrics.human.HumanScoresReader;
import org.chiasma.metrics.io.SentenceFile;
import org.chiasma.metrics.io.TestSet;
import org.chiasma.project.evaluation.internal.OutputFiles;
import org.chiasma.text.ReadCorpus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that give {@code report} files in place of a project. */
final class ReportFiles {
    @Option(
            names = "--reference",
            arity = "1..*",
            paramLabel = "FILE",
            description = "A sentence a line; several files are several references.")
    List<Path> references = new ArrayList<>();

    @Option(
            names = "--hypothesis",
            arity = "1..*",
            paramLabel = "FILE",
            description = "One file for each system. A --source is shown beside them.")
    List<Path> hypotheses = new ArrayList<>();

    @Option(names = "--human", arity = "1..*", paramLabel = "FILE", description = "Human scores, as for evaluate.")
    List<Path> human = new ArrayList<>();

    @Option(names = "--human-column", paramLabel = "NAME", description = "The header of the human scores to use.")
    String humanColumn = "";

    @Option(
            names = "--alignment",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Links of the corpus; the first four are charted.")
    List<Path> alignments = new ArrayList<>();

    @Option(names = "--gold", paramLabel = "FILE", description = "Gold links to score them against.")
    @Nullable
    Path gold;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description =
                    "The name of each --hypothesis or --alignment in turn; what tells their files apart by default.")
    List<String> names = new ArrayList<>();

    @Mixin
    CorpusOptions corpus = new CorpusOptions();

    @Mixin
    GoldOptions goldOptions = new GoldOptions();

    @Mixin
    AlignmentOptions alignmentOptions = new AlignmentOptions();

    boolean areNamed() {
        return namesTranslations() || namesAlignments() || corpus.source != null || !names.isEmpty();
    }

    ReportCommand.Material read(Resampling resampling, Terminal terminal) throws IOException {
        if (namesTranslations()
                ? namesAlignments() || references.isEmpty() || hypotheses.isEmpty()
                : alignments.isEmpty()) {
            throw terminal.wrongUsage("Name either --reference with --hypothesis, or a corpus with --alignment.");
        }
        if (human.isEmpty() && !humanColumn.isEmpty()) {
            throw terminal.wrongUsage("--human-column needs --human.");
        }
        return namesTranslations()
                ? new ReportCommand.Material(
                        "Translation report", Optional.empty(), Optional.of(translations(terminal)))
                : new ReportCommand.Material(
                        "Alignment report", Optional.of(alignments(resampling, terminal)), Optional.empty());
    }

    private boolean namesTranslations() {
        return !references.isEmpty() || !hypotheses.isEmpty() || !human.isEmpty();
    }

    private boolean namesAlignments() {
        return !alignments.isEmpty() || gold != null || corpus.target != null || corpus.input != null;
    }

    private TestBed translations(Terminal terminal) throws IOException {
        List<String> systems = namesOf(hypotheses, terminal);
        TestSet set = terminal.accept(TestSet.read(references, hypotheses, corpus.encoding));
        int size = set.references().size();
        List<String> sources = corpus.source == null
                ? Collections.nCopies(size, "")
                : terminal.accept(terminal.accept(SentenceFile.read(corpus.source, corpus.encoding))
                                .fitTo(set.referenceFiles().get(0)))
                        .lines();
        List<String> files = set.systems().stream().map(SentenceFile::name).toList();
        HumanScores byFile = human.isEmpty()
                ? HumanScores.NONE
                : terminal.accept(terminal.accept(HumanScoresReader.read(human, humanColumn, corpus.encoding))
                        .forFiles(files, size));
        Map<String, List<String>> outputs = new LinkedHashMap<>();
        Map<String, Double> ofSystems = new HashMap<>();
        Map<String, Map<Integer, Double>> ofSentences = new HashMap<>();
        for (int index = 0; index < systems.size(); index++) {
            String name = systems.get(index);
            outputs.put(name, set.systems().get(index).lines());
            byFile.system(files.get(index)).ifPresent(score -> ofSystems.put(name, score));
            ofSentences.put(name, byFile.judged(files.get(index)));
        }
        return new TestBed(
                IntStream.range(0, size).boxed().toList(),
                sources,
                set.references(),
                outputs,
                new HumanScores(ofSystems, ofSentences),
                List.of());
    }

    private AlignmentStudy alignments(Resampling resampling, Terminal terminal) throws IOException {
        List<String> titles = namesOf(alignments, terminal);
        ReadCorpus text = corpus.read(terminal);
        Gold truth = gold == null ? null : LinkFiles.readGold(gold, goldOptions.options(), text, terminal);
        List<AlignedLayer> layers = new ArrayList<>();
        for (Path file : alignments) {
            Alignment links = LinkFiles.read(file, alignmentOptions.options(), text, terminal);
            if (truth != null) {
                LinkFiles.warnIfSwapped(file, links, truth.alignment(), terminal);
            }
            layers.add(new AlignedLayer(titles.get(layers.size()), text.corpus(), links, null));
        }
        String goldName = titles.contains("Gold") ? "Gold (--gold)" : "Gold";
        return AlignmentStudy.of(
                text.corpus(),
                truth == null ? null : new AlignedLayer(goldName, text.corpus(), truth.alignment(), null),
                layers,
                truth == null ? List.of() : truth.biases(layer -> true),
                resampling);
    }

    private List<String> namesOf(List<Path> files, Terminal terminal) {
        List<String> all = Stream.concat(
                        names.stream(), OutputFiles.names(files).stream().skip(names.size()))
                .toList();
        if (all.size() > files.size() || Set.copyOf(all).size() < all.size()) {
            throw terminal.wrongUsage("Give each file one --name of its own.");
        }
        return all;
    }
}
