package org.chiasma.reorder;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;

/**
 * The tags of the Penn Chinese Treebank, in which the Chinese methods are stated, for words that may have only universal
 * tags. Both scripts are covered. No arc label is read.
 */
final class ChineseTags {
    private static final Set<String> TAGS = Set.of(
            "AD", "AS", "BA", "CC", "CD", "CS", "DEC", "DEG", "DER", "DEV", "DT", "ETC", "FW", "IJ", "JJ", "LB", "LC",
            "M", "MSP", "NN", "NR", "NT", "OD", "ON", "P", "PN", "PU", "SB", "SP", "VA", "VC", "VE", "VV");

    /** Tags that the Chinese UD treebanks have too, with a wider meaning. */
    private static final Set<String> SHARED =
            Set.of("AS", "CC", "CD", "DEC", "DEV", "DT", "FW", "JJ", "NN", "VC", "VV");

    private static final Set<String> ASPECT = Set.of("了", "着", "著", "过", "過");
    private static final Set<String> FINAL_PARTICLES =
            Set.of("吗", "嗎", "呢", "吧", "啊", "呀", "啦", "嘛", "么", "麼", "了", "的");
    private static final Set<String> NEGATION = Set.of("不", "bu", "bu4", "bù");

    private ChineseTags() {}

    /** The tree with those tags as XPOS. */
    static DependencyTree retagged(DependencyTree tree) {
        if (hasOwnTags(tree)) {
            return tree;
        }
        return tree.withWords(IntStream.range(0, tree.size())
                .mapToObj(word -> tree.word(word).withTags(tree.word(word).upos(), tag(tree, word)))
                .toList());
    }

    /** Whether the sentence was annotated in the treebank's own scheme. */
    static boolean hasOwnTags(DependencyTree tree) {
        return tree.words().stream().allMatch(word -> TAGS.contains(word.xpos()))
                && tree.words().stream()
                        .anyMatch(word ->
                                !SHARED.contains(word.xpos()) || word.upos().equals(Word.NONE));
    }

    static boolean isNegation(Word word) {
        return NEGATION.contains(word.form()) && word.xpos().equals("AD");
    }

    private static String tag(DependencyTree tree, int position) {
        Word word = tree.word(position);
        if (TAGS.contains(word.xpos()) && !SHARED.contains(word.xpos())) {
            return word.xpos();
        }
        if (TAGS.contains(word.upos())) {
            return word.upos();
        }
        boolean function = Set.of("AUX", "PART", "ADP", "SCONJ", "X").contains(word.upos());
        return byForm(tree, position, function).orElseGet(() -> byUniversalTag(tree, position));
    }

    private static Optional<String> byForm(DependencyTree tree, int position, boolean function) {
        Word word = tree.word(position);
        String form = word.form();
        boolean follows = word.head() != Word.ROOT && word.head() < position;
        boolean closes =
                position + 1 == tree.size() || tree.word(position + 1).upos().equals("PUNCT");
        boolean afterVerb = position > 0
                && Set.of("VERB", "ADJ").contains(tree.word(position - 1).upos());
        if (function && follows && ASPECT.contains(form) && (afterVerb || !closes)) {
            return Optional.of("AS");
        }
        if (function && follows && FINAL_PARTICLES.contains(form) && (closes || !form.equals("的"))) {
            return Optional.of("SP");
        }
        String tag = switch (form) {
            case "等", "等等" -> follows && !word.upos().equals("VERB") ? "ETC" : "";
            case "是" -> word.upos().equals("AUX") || word.upos().equals("VERB") ? "VC" : "";
            case "有", "没有", "沒有" -> word.upos().equals("VERB") ? "VE" : "";
            case "被" -> word.head() == position + 1 ? "SB" : "LB";
            case "的", "之" ->
                !function ? "" : follows && tree.word(word.head()).upos().equals("VERB") ? "DEC" : "DEG";
            case "地" -> function && follows ? "DEV" : "";
            case "得" -> function && follows ? "DER" : "";
            case "所以", "但是", "但", "可是", "不过", "不過", "因此", "而", "于是", "於是" ->
                word.upos().equals("SCONJ") ? "AD" : "";
            case "所" -> function && !follows ? "MSP" : "";
            default -> NEGATION.contains(form) ? "AD" : "";
        };
        return tag.isEmpty() ? Optional.empty() : Optional.of(tag);
    }

    private static String byUniversalTag(DependencyTree tree, int position) {
        Word word = tree.word(position);
        boolean follows = word.head() != Word.ROOT && word.head() < position;
        boolean afterNumber = position > 0
                && Set.of("NUM", "DET").contains(tree.word(position - 1).upos());
        return switch (word.upos()) {
            case "VERB" -> word.xpos().equals("VC") ? "VC" : "VV";
            case "AUX" -> word.xpos().equals("VC") ? "VC" : follows ? "AS" : "VV";
            case "ADJ" -> word.head() != Word.ROOT && !follows && isNominal(tree.word(word.head())) ? "JJ" : "VA";
            case "ADP" ->
                follows && tree.dependents(position).stream().allMatch(dependent -> dependent < position) ? "LC" : "P";
            case "ADV" -> "AD";
            case "SCONJ" -> follows ? "LC" : "CS";
            case "CCONJ", "CONJ" -> "CC";
            case "NOUN" -> word.xpos().equals("NNB") && afterNumber ? "M" : "NN";
            case "PROPN" -> "NR";
            case "PRON" -> "PN";
            case "NUM" -> "CD";
            case "DET" -> "DT";
            case "INTJ" -> "IJ";
            case "PUNCT" -> "PU";
            case "PART" -> ofParticle(tree, position);
            default -> "FW";
        };
    }

    /** UD also tags the suffixes of nouns as particles, and lets them head their stems. */
    private static String ofParticle(DependencyTree tree, int position) {
        Word word = tree.word(position);
        if (word.xpos().equals("AS") || word.xpos().equals("DEC") || word.xpos().equals("DEV")) {
            return word.xpos();
        }
        boolean follows = word.head() != Word.ROOT && word.head() < position;
        if (!follows || !tree.dependents(position).isEmpty()) {
            return "NN";
        }
        if (position + 1 == tree.size() || tree.word(position + 1).upos().equals("PUNCT")) {
            return isNominal(tree.word(word.head())) ? "ETC" : "SP";
        }
        return isNominal(tree.word(word.head())) ? "LC" : "AS";
    }

    private static boolean isNominal(Word word) {
        return Set.of("NOUN", "PROPN", "PRON", "NUM", "PART").contains(word.upos());
    }
}
