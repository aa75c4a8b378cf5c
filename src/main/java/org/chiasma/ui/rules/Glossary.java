package org.chiasma.ui.rules;

import java.util.Map;

/** What the scores of rules and the features of decoders mean, for tooltips. */
public final class Glossary {
    private static final Map<String, String> MEANINGS = Map.ofEntries(
            Map.entry("p(e|f)", "how often the source side f is translated as this target side e"),
            Map.entry("p(f|e)", "how often the target side e comes from this source side f"),
            Map.entry("lex(e|f)", "how well the target words translate the source words that they are linked to"),
            Map.entry("lex(f|e)", "how well the source words translate the target words that they are linked to"),
            Map.entry("p(e,f)", "the rule's own probability in the induced grammar"),
            Map.entry(
                    "seen(e|f)", "the share of the training pairs with the source side that have the target side too"),
            Map.entry(
                    "seen(f|e)", "the share of the training pairs with the target side that have the source side too"),
            Map.entry("deletion", "marks the rules that have no target words"),
            Map.entry("count", "how often the rule was found in the training pairs"),
            Map.entry(
                    "C-value",
                    "how much the source side is a phrase in its own right, and not just a part of longer ones"),
            Map.entry("model score", "the sum of every value times its weight; the translation with the highest wins"),
            Map.entry("language model", "the log probability of the target words, each after those before it"),
            Map.entry("words", "−1 for each target word, so a negative weight favours longer translations"),
            Map.entry("rules", "1 for each rule, so a negative weight favours fewer and longer rules"),
            Map.entry("unknown words", "−100 for each source word that is copied because no rule has it"),
            Map.entry("distortion", "−1 for each source word that is jumped over between two phrases"),
            Map.entry("monotone after", "how likely a phrase is to go on in the source where the one before it ended"),
            Map.entry("swapped after", "how likely a phrase is to lie, in the source, just ahead of the one before it"),
            Map.entry("apart after", "how likely a phrase is to lie, in the source, away from the one before it"),
            Map.entry(
                    "monotone before",
                    "how likely the phrase before was to be followed by its right neighbour in the source"),
            Map.entry(
                    "swapped before",
                    "how likely the phrase before was to be followed by its left neighbour in the source"),
            Map.entry("apart before", "how likely the phrase before was to be followed by no neighbour in the source"),
            Map.entry("glue", "counts the pieces that are put side by side with no rule to join them"),
            Map.entry("straight joins", "1 for each two pieces that are joined in their order"),
            Map.entry("inverted joins", "1 for each two pieces that change places"),
            Map.entry("words inverted", "the number of source words under each inverted join"),
            Map.entry("subject, verb", "1 for each subject that is translated before its verb"),
            Map.entry("verb, object", "1 for each object that is translated after its verb"),
            Map.entry("verb, oblique", "1 for each oblique that is translated after its verb"),
            Map.entry("noun, clause", "1 for each relative clause that is translated after its noun"),
            Map.entry("noun, genitive", "1 for each genitive that is translated after its noun"),
            Map.entry("interruptions", "counts the subtrees of the source that are left half translated"),
            Map.entry("word-pair order", "how likely the order is that each two source words are given"),
            Map.entry(
                    "boundary tags",
                    "how likely the stretches that keep their order are to begin and end where they do"),
            Map.entry(
                    "rule pattern",
                    "how likely a rule's order of gaps and words is, given the words in and around them"),
            Map.entry(
                    "glue direction", "how likely two neighbours are to be joined straight or inverted, as they were"),
            Map.entry("straight glue", "1 for each two neighbours that are joined in their order"),
            Map.entry("inverted glue", "1 for each two neighbours that change places"));

    private Glossary() {}

    /** The name with its meaning, if that is known. A remark in brackets, or the P of a plain probability, may follow the name. */
    public static String explain(String name) {
        String meaning = MEANINGS.get(name.replaceFirst(" (\\(.*|P$)", ""));
        return meaning == null ? name : name + ": " + meaning;
    }
}
