package org.chiasma.syntax;

import java.util.List;
import java.util.Set;

/** The arc of each word of a chunk tree, after the conventions of the Japanese UD treebanks (Asahara et al. 2018). */
final class ChunkArcs {
    private static final Set<String> COPULAS = Set.of("だ", "です", "で", "な", "だっ", "でし", "だろ", "でしょ", "なら", "じゃ");
    private static final Set<String> PARTICLES_OF_SUBJECT = Set.of("が", "は", "も");
    private static final Set<String> QUOTING = Set.of("と", "って");

    private ChunkArcs() {}

    static Word attached(ChunkTree tree, Chunk chunk, int position) {
        Word word = tree.words().get(position);
        if (position == chunk.head()) {
            return chunk.parent() == Chunk.ROOT
                    ? word.withArc(Word.ROOT, "root")
                    : word.withArc(tree.chunk(chunk.parent()).head(), between(tree, chunk));
        }
        if (word.upos().equals("PUNCT")) {
            return word.withArc(chunk.head(), "punct");
        }
        if (position < chunk.head()) {
            return word.withArc(chunk.head(), word.upos().equals("NUM") ? "nummod" : "compound");
        }
        int expression = expressionStart(tree.words(), chunk.head(), position);
        if (expression < position) {
            return word.withArc(expression, "fixed");
        }
        return word.withArc(chunk.head(), after(tree.words().get(chunk.head()), word, position == chunk.head() + 1));
    }

    /** The first word of the fixed expression, such as て いる or に つい て, that holds a word; else that word. */
    private static int expressionStart(List<Word> words, int head, int position) {
        if (position <= head + 1) {
            return position;
        }
        Word word = words.get(position);
        Word before = words.get(position - 1);
        boolean verb = word.upos().equals("VERB") || word.xpos().startsWith("動詞-非自立");
        boolean continues =
                (verb && (before.upos().equals("SCONJ") || before.upos().equals("ADP")))
                        || (word.xpos().endsWith("連語") && before.xpos().endsWith("連語"))
                        || (word.form().equals("て")
                                && position > head + 2
                                && words.get(position - 2).upos().equals("ADP"));
        return continues ? expressionStart(words, head, position - 1) : position;
    }

    private static String after(Word head, Word word, boolean adjacent) {
        return switch (word.upos()) {
            case "ADP" -> "case";
            case "SCONJ", "PART" -> "mark";
            case "AUX" -> adjacent && isNominal(head) && COPULAS.contains(word.form()) ? "cop" : "aux";
            case "VERB", "ADJ" -> "aux";
            case "SYM" -> "dep";
            default -> "compound";
        };
    }

    private static String between(ChunkTree tree, Chunk chunk) {
        Word head = tree.words().get(chunk.head());
        List<Word> tail = tree.words().subList(chunk.head() + 1, chunk.to());
        List<String> particles = tail.stream()
                .filter(word -> word.upos().equals("ADP"))
                .map(Word::form)
                .toList();
        Chunk parent = tree.chunk(chunk.parent());
        boolean underNoun = isNominal(tree.words().get(parent.head()));
        String last = tree.words().get(chunk.function()).form();
        if (isPredicate(tree, chunk)) {
            boolean nominalized = tail.stream().anyMatch(word -> word.form().equals("の"));
            if (nominalized && !particles.isEmpty() && PARTICLES_OF_SUBJECT.contains(last)) {
                return "csubj";
            }
            if (QUOTING.contains(last) && !particles.isEmpty()) {
                return "ccomp";
            }
            boolean linked = tree.words().get(chunk.function()).upos().equals("SCONJ");
            return underNoun && !(linked && isPredicate(tree, parent)) ? "acl" : "advcl";
        }
        return switch (head.upos()) {
            case "DET" -> "det";
            case "ADV" -> "advmod";
            case "CCONJ" -> "cc";
            case "INTJ" -> "discourse";
            case "PUNCT" -> "punct";
            default -> ofNoun(tree, chunk, particles, underNoun);
        };
    }

    private static String ofNoun(ChunkTree tree, Chunk chunk, List<String> particles, boolean underNoun) {
        if (particles.contains("を")) {
            return underNoun && particles.contains("の") ? "nmod" : "obj";
        }
        if (particles.contains("が")) {
            return "nsubj";
        }
        if (!particles.isEmpty() && PARTICLES_OF_SUBJECT.contains(particles.get(0))) {
            return "nsubj";
        }
        boolean genitive =
                !particles.isEmpty() && particles.get(particles.size() - 1).equals("の");
        if (underNoun && (genitive || !isPredicate(tree, tree.chunk(chunk.parent())))) {
            return "nmod";
        }
        return genitive && !underNoun ? "nsubj" : "obl";
    }

    private static boolean isPredicate(ChunkTree tree, Chunk chunk) {
        String tag = tree.words().get(chunk.head()).upos();
        boolean copula = chunk.head() + 1 < chunk.to()
                && tree.words().get(chunk.head() + 1).upos().equals("AUX");
        return tag.equals("VERB") || tag.equals("ADJ") || tag.equals("AUX") || copula;
    }

    private static boolean isNominal(Word word) {
        return switch (word.upos()) {
            case "NOUN", "PROPN", "PRON", "NUM", "SYM", "X" -> true;
            default -> false;
        };
    }
}
