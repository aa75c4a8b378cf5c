package org.chiasma.project.training;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chiasma.project.operation.OptionWords;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.internal.order.OrderFeature;

/**
 * A feature that a {@link Recipe} can add to those that its decoder always has.
 *
 * @param name as {@code train --feature} takes it
 * @param group its name in a moses.ini; the variants of a model have the same, and a system has at most one of them
 */
public record ExtraFeature(String name, String title, DecoderKind decoder, String group) {
    static final String DEPENDENCIES = "dependencies";
    static final String DEPENDENCY_GROUP = "SourceDependencies0";

    public static List<ExtraFeature> all() {
        Stream<ExtraFeature> order = Arrays.stream(OrderFeature.values())
                .map(model -> new ExtraFeature(model.option(), model.title(), DecoderKind.HIERO, model.groupName()));
        return Stream.concat(
                        Stream.of(new ExtraFeature(
                                DEPENDENCIES,
                                "Source dependencies and cohesion",
                                DecoderKind.PHRASE,
                                DEPENDENCY_GROUP)),
                        order)
                .toList();
    }

    /** Refuses a name that is unknown, a feature of another decoder, and two of one group. */
    static void check(List<String> names, DecoderKind decoder) throws InputException {
        Map<String, String> byGroup = new HashMap<>();
        for (String name : names) {
            ExtraFeature feature = named(name);
            if (feature.decoder != decoder) {
                throw new InputException(
                        "",
                        0,
                        "The feature " + name + " is not one of the " + OptionWords.of(decoder) + " decoder.",
                        "Use --decoder " + OptionWords.of(feature.decoder) + ", or leave the feature out.");
            }
            String rival = byGroup.put(feature.group, name);
            if (rival != null) {
                throw new InputException(
                        "", 0, "The features " + rival + " and " + name + " are the same model.", "Name one of them.");
            }
        }
    }

    private static ExtraFeature named(String name) throws InputException {
        return all().stream()
                .filter(feature -> feature.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "",
                        0,
                        "There is no feature " + Wording.quote(name) + ".",
                        "Choose from "
                                + String.join(
                                        ", ",
                                        all().stream().map(ExtraFeature::name).toList()) + "."));
    }
}
