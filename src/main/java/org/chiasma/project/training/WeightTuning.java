package org.chiasma.project.training;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.metrics.References;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;
import org.chiasma.translate.Weights;
import org.chiasma.translate.system.Decoder;
import org.chiasma.translate.system.TranslationSystem;
import org.chiasma.translate.tuning.Candidate;
import org.chiasma.translate.tuning.DevDecoder;
import org.chiasma.translate.tuning.TuningResult;

/** Tunes the system in a folder on a dev set. */
final class WeightTuning {
    private static final int LIST_SIZE = 100;

    private WeightTuning() {}

    /** The best weights, and every round on the way to them. */
    record Tuned(Weights weights, TuningResult result) {}

    static Tuned tune(Path system, Corpus dev, Recipe recipe, Workers workers, Progress progress) throws IOException {
        List<SentencePair> pairs = IntStream.range(0, dev.size())
                .filter(pair -> !dev.hasEmptySide(pair))
                .mapToObj(dev::pair)
                .toList();
        List<List<String>> sources = pairs.stream().map(SentencePair::source).toList();
        Decoder loaded = TranslationSystem.at(system)
                .decoderFor(sources, progress.part(0, 0.06))
                .value();
        Decoder decoder =
                loaded.with(recipe.search().withBeam(Math.max(1, recipe.search().beam() / 2)));
        Weights start = decoder.weights();
        BitSet fixed = new BitSet();
        IntStream.range(0, start.size())
                .filter(index -> !start.tuned().get(index))
                .forEach(fixed::set);
        References references = References.of(
                pairs.stream().map(pair -> String.join(" ", pair.target())).toList());
        DevDecoder lists = (weights, part) ->
                decoder.with(start.with(weights)).translateAll(sources, LIST_SIZE, workers, part).stream()
                        .map(list -> list.stream()
                                .map(entry -> new Candidate(
                                        entry.text(), entry.values().toArray()))
                                .toList())
                        .toList();
        TuningResult result = recipe.tuner()
                .tune(start.values().toArray(), fixed, references, lists, workers, progress.part(0.06, 1));
        return new Tuned(start.with(result.weights()), result);
    }
}
