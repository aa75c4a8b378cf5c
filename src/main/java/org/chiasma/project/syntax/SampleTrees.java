package org.chiasma.project.syntax;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiasma.project.Manifest;
import org.chiasma.project.operation.Sample;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.task.Progress;
import org.chiasma.text.LineReader;
import org.chiasma.text.Sentences;

/** The model-labelled trees that come with one side of a sample corpus, for its first pairs. */
record SampleTrees(String resource) {
    static Optional<SampleTrees> of(Manifest manifest, String corpus, CorpusSide side) {
        JsonElement named =
                manifest.run(corpus).map(run -> run.settings().get("sample")).orElse(JsonNull.INSTANCE);
        return Arrays.stream(Sample.values())
                .filter(sample -> new JsonPrimitive(sample.name()).equals(named))
                .map(sample -> "/org/chiasma/samples/" + sample.folder() + "/" + side.word() + ".conllu")
                .filter(resource -> Sample.class.getResource(resource) != null)
                .map(SampleTrees::new)
                .findFirst();
    }

    /** The trees as far as they fit the sentences, which an older Chiasma may have put into the project. */
    List<DependencyTree> read(Sentences sentences, Progress progress) throws IOException {
        try (InputStream in = requireNonNull(Sample.class.getResourceAsStream(resource))) {
            List<DependencyTree> trees = TreebankReader.readExact(LineReader.openExact(in, resource), progress)
                    .trees();
            return IntStream.range(0, Math.min(trees.size(), sentences.size()))
                    .takeWhile(pair -> trees.get(pair).forms().equals(sentences.words(pair)))
                    .mapToObj(trees::get)
                    .toList();
        }
    }
}
