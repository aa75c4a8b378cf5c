package org.chiasma.translate.internal.order;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The models that {@code train --feature} can add to a Hiero system. */
public enum OrderFeature {
    WORD_ORDER("word-order", "WordOrder0", "Word-pair order, with unaligned words attached"),
    WORD_ORDER_FRONT("word-order-front", "WordOrder0", "Word-pair order, with unaligned words in front"),
    PHRASE_BOUNDARIES("phrase-boundaries", "PhraseBoundaries0", "Phrase boundaries"),
    MAXENT_RULES("maxent-rules", "MaxEntRules0", "MaxEnt patterns of rules"),
    MAXENT_RULES_RAW("maxent-rules-raw", "MaxEntRules0", "MaxEnt patterns of rules, without the log"),
    MAXENT_GLUE("maxent-glue", "MaxEntGlue0", "MaxEnt straight and inverted glue"),
    MAXENT_GLUE_RAW("maxent-glue-raw", "MaxEntGlue0", "MaxEnt straight and inverted glue, without the log");

    private final String option;
    private final String groupName;
    private final String title;

    OrderFeature(String option, String groupName, String title) {
        this.option = option;
        this.groupName = groupName;
        this.title = title;
    }

    public static Optional<OrderFeature> named(String option) {
        return Arrays.stream(values())
                .filter(feature -> feature.option.equals(option))
                .findFirst();
    }

    /** Its name on the command line and in its model file. */
    public String option() {
        return option;
    }

    /** Its name in a moses.ini and in n-best lists. The variants of one model have the same, and exclude each other. */
    public String groupName() {
        return groupName;
    }

    public String title() {
        return title;
    }

    /** The name of its model in a system's folder. */
    public String fileName() {
        return option + ".model";
    }

    /** The weights from which tuning starts. */
    public List<Double> startWeights() {
        return switch (this) {
            case WORD_ORDER, WORD_ORDER_FRONT -> List.of(0.05);
            case PHRASE_BOUNDARIES, MAXENT_RULES, MAXENT_RULES_RAW -> List.of(0.03);
            case MAXENT_GLUE -> List.of(0.05, 0.0, 0.0);
            case MAXENT_GLUE_RAW -> List.of(0.1, -0.1, -0.1);
        };
    }

    Unaligned unaligned() {
        return this == WORD_ORDER_FRONT ? Unaligned.MOVE_TO_FRONT : Unaligned.ATTACH;
    }

    PatternValue value() {
        return this == MAXENT_RULES_RAW || this == MAXENT_GLUE_RAW ? PatternValue.RAW : PatternValue.LOG;
    }
}
