package org.chiasma.translate.internal.ini;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chiasma.text.InputException;
import org.chiasma.text.Tokenization;
import org.chiasma.text.internal.Wording;

/** Reads the [feature] and [weight] sections. Whatever would make a score differ from Moses' is refused by name. */
final class FeatureSection {
    private final Sections sections;
    private final Map<String, Integer> unnamed = new HashMap<>();
    private final Map<String, FeatureLine> features = new LinkedHashMap<>();

    private FeatureSection(Sections sections) {
        this.sections = sections;
    }

    static List<FeatureLine> read(Sections sections) throws InputException {
        FeatureSection section = new FeatureSection(sections);
        List<Sections.Line> unsupported = sections.of("feature").stream()
                .filter(line -> FeatureType.spelled(line.words().get(0)).isEmpty())
                .toList();
        if (!unsupported.isEmpty()) {
            String names = Wording.list(unsupported.stream()
                    .map(line -> line.words().get(0))
                    .distinct()
                    .toList());
            throw sections.error(
                    unsupported.get(0).number(),
                    "Unsupported feature: " + names + ".",
                    "The supported ones are " + FeatureType.all() + ".");
        }
        for (Sections.Line line : sections.of("feature")) {
            section.declare(line);
        }
        for (Sections.Line line : sections.of("weight")) {
            section.weigh(line);
        }
        List<FeatureLine> weighted = new ArrayList<>();
        for (FeatureLine feature : section.features.values()) {
            if (feature.weights().isEmpty() && feature.type() != FeatureType.UNKNOWN_WORD_PENALTY) {
                throw sections.error(
                        feature.line(),
                        feature.name() + " has no weights.",
                        "Add \"" + feature.name() + "= ...\" to [weight].");
            }
            weighted.add(feature.weights().isEmpty() ? feature.with(List.of(1.0)) : feature);
        }
        return weighted;
    }

    private void declare(Sections.Line line) throws InputException {
        String spelling = line.words().get(0);
        FeatureType type = FeatureType.spelled(spelling).orElseThrow();
        Map<String, String> arguments = new LinkedHashMap<>();
        for (String word : line.words().subList(1, line.words().size())) {
            int equals = word.indexOf('=');
            if (equals < 0
                    || !type.takes(word.substring(0, equals))
                    || !isSupported(word.substring(0, equals), word.substring(equals + 1))) {
                throw sections.error(
                        line.number(),
                        "Unsupported setting of " + spelling + ": " + Wording.quote(word) + ".",
                        "Only one factor, 0, and the reordering type msd-bidirectional-fe are supported; a path may have no space.");
            }
            arguments.put(word.substring(0, equals), word.substring(equals + 1));
        }
        if (type.takes("path") && !arguments.containsKey("path")) {
            throw sections.error(line.number(), spelling + " has no path.", "Add path=FILE.");
        }
        String given = arguments.remove("name");
        String name = given != null ? given : spelling + (unnamed.merge(spelling, 1, Integer::sum) - 1);
        if (spelling.equals("KENLM")) {
            // Moses passes over this too, and takes the order from the file.
            arguments.remove("order");
        }
        if (features.put(name, new FeatureLine(type, name, arguments, List.of(), line.number())) != null) {
            throw sections.error(line.number(), "Two features are named " + Wording.quote(name) + ".", "Rename one.");
        }
    }

    private static boolean isSupported(String key, String value) {
        return switch (key) {
            case "factor", "input-factor", "output-factor" -> value.equals("0");
            case "type" -> value.matches("(wbe-|phrase-)?msd-bidirectional-fe(-allff)?");
            case "table-limit", "num-features", "order" -> value.matches("[0-9]{1,9}");
            default -> !value.isEmpty();
        };
    }

    private void weigh(Sections.Line line) throws InputException {
        String text = line.text();
        int equals = text.indexOf('=');
        FeatureLine feature =
                equals < 0 ? null : features.get(text.substring(0, equals).strip());
        if (feature == null) {
            throw sections.error(
                    line.number(),
                    "These weights are for no feature: " + Wording.quote(text) + ".",
                    "The features are " + Wording.list(List.copyOf(features.keySet())) + ".");
        }
        List<Double> weights = new ArrayList<>();
        for (String word : Tokenization.SPACES.split(text.substring(equals + 1))) {
            if (!word.matches("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?")
                    || Math.abs(Double.parseDouble(word)) > 1e30) {
                throw sections.error(
                        line.number(),
                        "The weight " + Wording.quote(word) + " is not a number of a usable size.",
                        "Correct it.");
            }
            weights.add(Double.parseDouble(word));
        }
        features.put(feature.name(), feature.with(weights));
    }
}
