package org.chiasma.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.chiasma.align.Alignment;
import org.chiasma.align.gold.GoldJsonReader;
import org.chiasma.align.io.PharaohFile;
import org.chiasma.project.aligning.Confidences;
import org.chiasma.project.aligning.TrainedAligner;
import org.chiasma.project.internal.RunFiles;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;

/** Loads the corpora, layers and models of a project. A damaged file is named in an {@link InputException}. */
public final class Artifacts {

    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");

    private final Path project;

    Artifacts(Path project) {
        this.project = project;
    }

    public RunFolder folderOf(String run) {
        return new RunFolder(project.resolve(run));
    }

    public Corpus corpus(String id) throws IOException {
        return RunFiles.corpus(folderOf(id).source(), folderOf(id).target());
    }

    /** The numbers that a corpus' own files gave its sentences; none if they gave none. */
    public List<Integer> sentenceNumbers(String corpus) throws IOException {
        Path file = folderOf(corpus).sentenceNumbers();
        if (!Files.exists(file)) {
            return List.of();
        }
        List<Integer> numbers = new ArrayList<>();
        try (LineReader lines = LineReader.openExact(file)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (!NUMBER.matcher(line).matches()) {
                    throw RunFiles.damaged(file, lines.lineNumber(), "This line is not a number.");
                }
                numbers.add(Integer.valueOf(line));
            }
        }
        if (numbers.isEmpty()) {
            throw RunFiles.damaged(file, 0, "The file has no data.");
        }
        return List.copyOf(numbers);
    }

    public Layer layer(LayerEntry entry, Corpus corpus) throws IOException {
        RunFolder folder = folderOf(entry.run());
        if (entry.kind() == LayerEntry.Kind.GOLD) {
            return Layer.of(entry, GoldJsonReader.read(folder.gold(entry.file()), corpus));
        }
        Path file = folder.links(entry.file());
        Alignment alignment = PharaohFile.read(file);
        boolean trained = entry.kind() == LayerEntry.Kind.TRAINED;
        if (trained ? alignment.size() != corpus.size() : (alignment.size() == 0 || alignment.size() > corpus.size())) {
            String cause = "There are " + alignment.size() + " lines for " + corpus.size() + " pairs.";
            throw RunFiles.damaged(file, 0, cause);
        }
        for (int pair = 0; pair < alignment.size(); pair++) {
            if (!alignment
                    .links(pair)
                    .fits(corpus.source().length(pair), corpus.target().length(pair))) {
                throw RunFiles.damaged(file, pair + 1, "A link lies beyond its sentence.");
            }
        }
        Confidences confidences = trained ? Confidences.read(folder.confidences(entry.file()), corpus.size()) : null;
        return new Layer(entry, alignment, confidences, null);
    }

    public TrainedAligner model(String run) throws IOException {
        return TrainedAligner.load(RunFiles.present(folderOf(run).model()));
    }
}
