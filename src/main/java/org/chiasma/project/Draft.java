package org.chiasma.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.chiasma.align.Aligner;
import org.chiasma.align.Alignment;
import org.chiasma.align.gold.Gold;
import org.chiasma.align.gold.GoldJson;
import org.chiasma.align.io.PharaohFile;
import org.chiasma.project.aligning.AlignedCorpus;
import org.chiasma.project.aligning.TrainedAligner;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencesFile;

/** The artifacts of a run that is under way, in a hidden folder that becomes the run's own when it succeeds. */
public final class Draft {
    static final String PREFIX = ".draft-";

    private final String id;
    private final RunFolder folder;
    private final List<LayerEntry> layers = new ArrayList<>();

    Draft(Path project, String id) throws IOException {
        this.id = id;
        this.folder = new RunFolder(Files.createDirectory(project.resolve(PREFIX + id)));
    }

    /** The id that the run will have. */
    public String id() {
        return id;
    }

    public RunFolder folder() {
        return folder;
    }

    /** Adds the corpus, with the numbers that its files gave the sentences, if any. */
    public void addCorpus(Corpus corpus, List<Integer> sentenceNumbers) throws IOException {
        SentencesFile.write(corpus.source(), folder.source());
        SentencesFile.write(corpus.target(), folder.target());
        if (!sentenceNumbers.isEmpty()) {
            String lines = sentenceNumbers.stream().map(number -> number + "\n").collect(Collectors.joining());
            AtomicFile.writeText(folder.sentenceNumbers(), out -> out.write(lines));
        }
    }

    public void addGold(Gold gold) throws IOException {
        AtomicFile.writeText(folder.gold("gold"), out -> GoldJson.write(gold, null, out));
        layers.add(new LayerEntry(id, "gold", gold.annotator(), LayerEntry.Kind.GOLD, 0, ""));
    }

    public void addImported(String name, Alignment alignment) throws IOException {
        // An empty file would be taken for a damaged one, so a layer without pairs says that its first is missing.
        PharaohFile.write(
                alignment.size() > 0 ? alignment : new Alignment(Collections.singletonList(null)),
                folder.links("imported"));
        layers.add(new LayerEntry(id, "imported", name, LayerEntry.Kind.IMPORTED, 0, ""));
    }

    /** Adds a model, and a layer for each of its outputs. */
    public void addTrained(String name, TrainedAligner model, List<AlignedCorpus> outputs, String caveat)
            throws IOException {
        model.save(folder.model());
        List<Aligner.Output> extras = model.training().extraOutputs();
        for (int output = 0; output < outputs.size(); output++) {
            String file = output == 0 ? "main" : extras.get(output - 1).name();
            String title =
                    output == 0 ? name : name + ": " + extras.get(output - 1).title();
            PharaohFile.write(outputs.get(output).alignment(), folder.links(file));
            outputs.get(output).confidences().write(folder.confidences(file));
            layers.add(new LayerEntry(id, file, title, LayerEntry.Kind.TRAINED, output, caveat));
        }
    }

    List<LayerEntry> layers() {
        return layers;
    }
}
