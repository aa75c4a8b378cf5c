package org.chiasma.translate.internal.ini;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.FeatureGroup;
import org.chiasma.translate.Search;
import org.chiasma.translate.Weights;

/**
 * What a moses.ini says.
 *
 * @param features in the order of the file
 */
public record SystemFile(DecoderKind kind, List<FeatureLine> features, Search search) {
    /** The standard glue grammar, in Moses' format. */
    public static final String GLUE_GRAMMAR = """
            <s> [X] ||| <s> [S] ||| 1 ||| 0-0
            [X][S] </s> [X] ||| [X][S] </s> [S] ||| 1 ||| 0-0 1-1
            [X][S] [X][X] [X] ||| [X][S] [X][X] [S] ||| 2.718 ||| 0-0 1-1
            """;

    public List<FeatureLine> features(FeatureType type) {
        return features.stream().filter(feature -> feature.type() == type).toList();
    }

    /** The same with the weights of the groups that have its features' names. */
    public SystemFile with(Weights weights) {
        Map<String, List<Double>> byName = new HashMap<>();
        List<Double> all = Arrays.stream(weights.values().toArray()).boxed().toList();
        int offset = 0;
        for (FeatureGroup group : weights.groups()) {
            byName.put(group.name(), all.subList(offset, offset + group.size()));
            offset += group.size();
        }
        return new SystemFile(
                kind,
                features.stream()
                        .map(feature -> feature.with(byName.getOrDefault(feature.name(), feature.weights())))
                        .toList(),
                search);
    }

    public void write(Writer out) throws IOException {
        out.write("[input-factors]\n0\n\n[mapping]\n");
        int tables = features(FeatureType.TABLE).size();
        for (int table = 0; table < tables; table++) {
            out.write(table + " T " + table + "\n");
        }
        out.write("\n[cube-pruning-pop-limit]\n" + search.beam() + "\n\n[search-algorithm]\n");
        if (kind == DecoderKind.PHRASE) {
            out.write("1\n\n[distortion-limit]\n" + search.reorderingLimit() + "\n");
        } else {
            int span = search.allows(Integer.MAX_VALUE) ? 1000 : search.reorderingLimit();
            out.write("3\n\n[inputtype]\n3\n\n[non-terminals]\nX\n\n[max-chart-span]\n"
                    + (span + "\n").repeat(tables - 1) + "1000\n");
        }
        out.write("\n[feature]\n");
        for (FeatureLine feature : features) {
            out.write(feature.type().spelling() + " name=" + feature.name());
            out.write(feature.arguments().entrySet().stream()
                    .map(argument -> " " + argument.getKey() + "=" + argument.getValue())
                    .collect(Collectors.joining("", "", "\n")));
        }
        out.write("\n[weight]\n");
        for (FeatureLine feature : features) {
            out.write(feature.weights().stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(" ", feature.name() + "= ", "\n")));
        }
    }
}
