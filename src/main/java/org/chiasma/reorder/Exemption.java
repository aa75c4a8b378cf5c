package org.chiasma.reorder;

import java.util.List;
import java.util.Optional;
import org.chiasma.syntax.BinaryTree;

/** An exception to head finalization: a kind of node whose children keep their order while its switch is on. */
record Exemption(Switch option, Rule rule, String reason) {
    static final Exemption COORDINATION = of(
            "coordination",
            "Keep coordination",
            "coordination kept",
            "they are coordinated",
            "A and B does not become B and A.");
    static final Exemption PUNCTUATION = of(
            "punctuation",
            "Keep punctuation",
            "punctuation kept",
            "punctuation does not move",
            "A mark stays after the phrase that it closes.");
    static final Exemption NUMBERS = of(
            "numbers",
            "Keep numbered nouns",
            "numbered noun kept",
            "a number follows the noun that it labels",
            "A label such as motor 2 keeps its order.");
    static final Exemption NAMES = of(
            "names",
            "Keep names",
            "name kept",
            "they are one name or fixed expression",
            "Names and fixed expressions keep their order.");
    static final Exemption APPOSITION = of(
            "apposition",
            "Keep apposition",
            "apposition kept",
            "they are in apposition",
            "A noun stays before the phrase that renames it.");

    /** Those that the binary tree itself marks. */
    static final List<Exemption> STRUCTURAL = List.of(COORDINATION, PUNCTUATION, NUMBERS, NAMES, APPOSITION);

    static Exemption of(String name, String title, String rule, String reason, String description) {
        return new Exemption(new Switch(name, title, description, true), Rule.keeping(rule), reason);
    }

    static Optional<Exemption> markedOn(BinaryTree.Node node) {
        return switch (node.noSwap()) {
            case NONE -> Optional.empty();
            case COORDINATION -> Optional.of(COORDINATION);
            case PUNCTUATION -> Optional.of(PUNCTUATION);
            case NUMBER -> Optional.of(NUMBERS);
            case FIXED -> Optional.of(NAMES);
            case APPOSITION -> Optional.of(APPOSITION);
        };
    }
}
