package org.chiasma.project.syntax;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiasma.project.Manifest;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.operation.OptionWords;

/**
 * Where parses of one side of a corpus come from.
 *
 * @param run the run that made them; the corpus' own for a sample's trees and for the built-in parser
 */
public record ParseSource(String corpus, CorpusSide side, String run, Kind kind, String name) {
    static final String RUN_KIND = "parse";
    static final String TREES = "parses.conllu";
    static final String MODEL = "parser.model";

    /** The built-in parser's trees are not stored: it is asked when one is needed. */
    public enum Kind {
        SAMPLE,
        IMPORTED,
        PARSED,
        BUILT_IN
    }

    /** Those of a side: a sample's own trees, then the runs from the oldest, and last the built-in parser. */
    public static List<ParseSource> all(Manifest manifest, String corpus, CorpusSide side) {
        List<ParseSource> sources = new ArrayList<>();
        if (SampleTrees.of(manifest, corpus, side).isPresent()) {
            sources.add(new ParseSource(corpus, side, corpus, Kind.SAMPLE, "Sample gold"));
        }
        for (Run run : manifest.runs()) {
            boolean ofSide =
                    new JsonPrimitive(side.name()).equals(run.settings().get("side"));
            if (isParse(run) && run.corpus().equals(corpus) && ofSide) {
                sources.add(new ParseSource(
                        corpus, side, run.id(), run.settings().has("file") ? Kind.IMPORTED : Kind.PARSED, run.name()));
            }
        }
        sources.add(new ParseSource(corpus, side, corpus, Kind.BUILT_IN, "Built-in parser"));
        return sources;
    }

    /** Whether a run added parses. */
    public static boolean isParse(Run run) {
        return run.id().startsWith(RUN_KIND + "-");
    }

    /** The model that a run has kept, if it has one; the file may be missing. */
    public static Optional<Path> modelOf(Project project, String run) {
        return Optional.of(project.artifacts().folderOf(run).path().resolve(MODEL))
                .filter(file -> Files.exists(file)
                        || project.manifest()
                                .run(run)
                                .filter(ParseSource::keepsModel)
                                .isPresent());
    }

    private static boolean keepsModel(Run run) {
        JsonElement model = run.settings().get("model");
        return isParse(run)
                && (run.settings().has("teacher") || (model != null && !model.equals(new JsonPrimitive(""))));
    }

    /** Unique in the project. */
    public String id() {
        return run + "/" + stem();
    }

    Path corrections(Project project) {
        return project.artifacts().folderOf(run).path().resolve(stem() + ".corrections.json");
    }

    private String stem() {
        return side.word() + "-" + OptionWords.of(kind);
    }
}
