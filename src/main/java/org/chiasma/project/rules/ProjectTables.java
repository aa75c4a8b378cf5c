package org.chiasma.project.rules;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.chiasma.align.Alignment;
import org.chiasma.align.io.PharaohFile;
import org.chiasma.itg.Inspectable;
import org.chiasma.project.LayerEntry;
import org.chiasma.project.Manifest;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.RunFolder;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.project.aligning.TrainedAligner;
import org.chiasma.project.internal.RunFiles;
import org.chiasma.project.operation.TrainAligner;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.text.SentencePair;
import org.chiasma.text.Sentences;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.extract.Extraction;
import org.chiasma.translate.extract.Provenance;
import org.chiasma.translate.rules.ReorderingTable;
import org.chiasma.translate.rules.RuleOptions;
import org.chiasma.translate.rules.RuleReader;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.Spelling;

/** Lists and loads the tables of a project. It reads files, and keeps nothing. */
public record ProjectTables(Project project) {
    /**
     * The tables that runs offer, those of {@code corpus} first, and then the grammars and lexicons of its layers. A run
     * whose list is damaged is left out with a warning.
     */
    public Parsed<List<TableEntry>> list(String corpus) {
        Manifest manifest = project.manifest();
        List<TableEntry> entries = new ArrayList<>();
        List<Diagnostic> damage = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Run run : manifest.runs().stream()
                .sorted(Comparator.comparing(each -> !each.corpus().equals(corpus)))
                .toList()) {
            String place = run.corpus().equals(corpus)
                    ? ""
                    : " (" + manifest.run(run.corpus()).map(Run::name).orElse("") + ")";
            try {
                for (TableOffer offer : TableOffers.read(project.artifacts().folderOf(run.id()))) {
                    String id = TableOffer.id(run.id(), offer.key());
                    entries.add(new TableEntry.Stored(
                            id, Wording.numbered(offer.name() + place, taken::add), run.corpus(), offer));
                }
            } catch (InputException damaged) {
                damage.add(damaged.diagnostic());
            }
        }
        for (LayerEntry layer : manifest.layers(corpus)) {
            String aligner =
                    manifest.run(layer.run()).flatMap(TrainAligner::alignerOf).orElse("");
            boolean offered = entries.stream()
                    .anyMatch(entry ->
                            entry instanceof TableEntry.Stored && entry.run().equals(layer.run()));
            if (layer.output() == 0 && Aligners.hasBeam(aligner) && !offered) {
                entries.add(new TableEntry.Grammar(layer.id() + "/grammar", layer.name() + ": grammar", corpus, layer));
            }
            entries.add(
                    new TableEntry.Lexicon(layer.id() + "/lexicon", layer.name() + ": word lexicon", corpus, layer));
        }
        return new Parsed<>(entries, damage);
    }

    /** The table, with its orientations if it has a reordering table. */
    public RuleTable load(TableEntry entry, Progress progress) throws IOException {
        if (entry instanceof TableEntry.Stored stored) {
            TableOffer offer = stored.offer();
            RuleOptions options = new RuleOptions(offer.spelling(), offer.format(), "", Optional.empty());
            double share = offer.reordering().isPresent() ? 0.65 : 1;
            RuleTable table = RuleReader.read(offer.file(), options, progress.part(0, share))
                    .value()
                    .table();
            if (table.size() == 0 && offer.spelling() == Spelling.ESCAPED) {
                throw RunFiles.damaged(offer.file(), 0, "The file has no data.");
            }
            return offer.reordering().isEmpty()
                    ? table
                    : ReorderingTable.join(table, offer.reordering().get(), options, progress.part(share, 1))
                            .value();
        }
        if (entry instanceof TableEntry.Grammar grammar) {
            String run = grammar.layer().run();
            if (project.artifacts().model(run).model() instanceof Inspectable inspectable) {
                return GrammarTable.of(inspectable);
            }
            throw RunFiles.damaged(
                    project.artifacts().folderOf(run).model(), 0, "This is the model of another aligner.");
        }
        TrainingText text = text(entry).orElseThrow();
        return Extraction.lexicon(text.corpus(), text.alignment(), progress);
    }

    /** The text that the table comes from; none if that is not known, as for an imported one. */
    public Optional<TrainingText> text(TableEntry entry) throws IOException {
        if (entry instanceof TableEntry.Stored stored) {
            Optional<TableOrigin> origin = stored.offer().origin();
            return origin.isEmpty() ? Optional.empty() : Optional.of(text(origin.get(), entry.corpus()));
        }
        Corpus corpus = project.artifacts().corpus(entry.corpus());
        LayerEntry layer =
                entry instanceof TableEntry.Grammar grammar ? grammar.layer() : ((TableEntry.Lexicon) entry).layer();
        if (entry instanceof TableEntry.Grammar) {
            TrainedAligner model = project.artifacts().model(layer.run());
            corpus = corpus.map(word -> model.asSeen(new SentencePair(List.of(word), List.of()))
                    .source()
                    .get(0));
        }
        return Optional.of(
                TrainingText.of(corpus, project.artifacts().layer(layer, corpus).alignment(), entry.corpus(), true));
    }

    private TrainingText text(TableOrigin origin, String corpusId) throws IOException {
        Corpus corpus = RunFiles.corpus(origin.source(), origin.target());
        Sentences source = corpus.source();
        Sentences target = corpus.target();
        Alignment alignment = PharaohFile.read(origin.links());
        boolean fits = alignment.size() > 0
                && alignment.size() <= source.size()
                && IntStream.range(0, alignment.size())
                        .allMatch(pair -> alignment.links(pair).fits(source.length(pair), target.length(pair)));
        if (!fits) {
            throw new InputException(
                    origin.links().toString(), 0, "The links do not fit their sentences.", "Extract the table again.");
        }
        RunFolder own = project.artifacts().folderOf(corpusId);
        boolean isOwn = origin.source().equals(own.source()) && origin.target().equals(own.target());
        return new TrainingText(
                corpus, alignment, isOwn ? corpusId : "", new Provenance(corpus, alignment, origin.settings()), false);
    }
}
