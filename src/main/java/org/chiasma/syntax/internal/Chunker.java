package org.chiasma.syntax.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.chiasma.syntax.Word;

/** Where bunsetsu begin among morphemes with IPADIC's tags: at a content word, unless it continues a compound. */
final class Chunker {
    private Chunker() {}

    /** @param position not the first */
    static boolean begins(List<Word> morphemes, int position) {
        Word word = morphemes.get(position);
        Word before = morphemes.get(Math.max(0, position - 1));
        String tag = word.xpos();
        if (before.xpos().equals("記号-括弧開") || before.xpos().startsWith("接頭詞")) {
            return false;
        }
        if (tag.equals("記号-括弧開")) {
            return true;
        }
        if (isFunctional(word) || tag.startsWith("名詞-接尾") || continuesExpression(morphemes, position)) {
            return false;
        }
        if (isCompoundPart(word)) {
            boolean inNumber = position > 1
                    && word.upos().equals("NUM")
                    && morphemes.get(position - 2).upos().equals("NUM");
            boolean adverbial = before.xpos().equals("名詞-副詞可能") && !tag.contains("副詞可能") && !tag.contains("非自立");
            if (inNumber && before.form().matches("[.,．，]")) {
                return false;
            }
            return !isCompoundPart(before) || adverbial || before.upos().equals("PRON") || isFormalNoun(before);
        }
        boolean compoundVerb = tag.startsWith("動詞")
                && before.upos().equals("VERB")
                && before.misc(JapaneseTags.INFLECTION).endsWith("連用形");
        return !compoundVerb;
    }

    private static boolean isFunctional(Word word) {
        return switch (word.upos()) {
            case "ADP", "AUX", "SCONJ", "PART", "PUNCT", "SYM" -> true;
            default -> false;
        };
    }

    private static boolean isCompoundPart(Word word) {
        return word.upos().equals("SYM")
                || word.xpos().startsWith("接頭詞")
                || word.xpos().equals("記号-アルファベット")
                || (word.xpos().startsWith("名詞") && !isFunctional(word));
    }

    private static boolean isFormalNoun(Word word) {
        return word.xpos().startsWith("名詞-非自立");
    }

    /** The ない of 高く ない and では ない, and the verbs of かも しれ ない and なけれ ば なら ない. */
    private static boolean continuesExpression(List<Word> morphemes, int position) {
        Word word = morphemes.get(position);
        String before = morphemes.subList(Math.max(0, position - 2), position).stream()
                .map(Word::form)
                .collect(Collectors.joining());
        return switch (word.lemma()) {
            case "ない" -> before.matches(".*(では|でも|じゃ|くは?)");
            case "ある" -> before.equals("では");
            case "しれる", "知れる" -> before.endsWith("かも");
            case "なる", "いける" -> before.matches(".*(なければ|ねば|ては)");
            default -> false;
        };
    }
}
