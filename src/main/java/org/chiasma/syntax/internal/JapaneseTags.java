package org.chiasma.syntax.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.chiasma.syntax.Word;

/** The tags of IPADIC, UniDic and JUMAN, written with hyphens as in 名詞-固有名詞-人名, and their universal tags. */
public final class JapaneseTags {
    /** The item of MISC with the conjugation class and form, such as {@code 五段・マ行,連用タ接続}. */
    public static final String INFLECTION = "Inf";

    private static final Set<String> LIGHT_VERBS = Set.of("する", "為る", "できる", "出来る", "いたす", "致す", "なさる", "くださる", "下さる");
    private static final Set<String> DEMONSTRATIVES = Set.of("この", "その", "あの", "どの", "此の", "其の", "彼の", "何の");

    private JapaneseTags() {}

    public static boolean isJapanese(String tag) {
        return !tag.isEmpty() && tag.charAt(0) >= '\u3040';
    }

    public static boolean isKana(int character) {
        return character > '\u3040' && character < '\u30FB';
    }

    static boolean isHiragana(String text) {
        return text.chars().allMatch(c -> c > '\u3040' && c < '\u30A0');
    }

    /** A word from a morphological analysis, of which any part but the form may be empty. */
    public static Word word(String form, String tag, String inflection, String lemma) {
        Word word = Word.of(form)
                .withTags(Word.NONE, tag.isEmpty() ? Word.NONE : tag)
                .withLemma(lemma.isEmpty() ? form : lemma);
        return inflection.isEmpty() ? word : word.withMisc(INFLECTION, inflection.replace('|', '/'));
    }

    /** The words with UPOS from their XPOS and their neighbours: 勉強 is a verb before する, which is then an auxiliary. */
    public static List<Word> withUniversalTags(List<Word> words) {
        List<Word> tagged = new ArrayList<>();
        Word edge = Word.of(Word.NONE);
        for (int position = 0; position < words.size(); position++) {
            Word word = words.get(position);
            Word before = position > 0 ? tagged.get(position - 1) : edge;
            Word after = position + 1 < words.size() ? words.get(position + 1) : edge;
            tagged.add(
                    isJapanese(word.xpos())
                            ? word.withTags(universal(before, word, after), word.xpos())
                            : word.withTags(word.xpos(), Word.NONE));
        }
        return tagged;
    }

    private static String universal(Word before, Word word, Word after) {
        String tag = word.xpos();
        int hyphen = tag.indexOf('-');
        return switch (hyphen < 0 ? tag : tag.substring(0, hyphen)) {
            case "名詞" -> ofNoun(word, after);
            case "代名詞", "指示詞" -> DEMONSTRATIVES.contains(word.form()) ? "DET" : "PRON";
            case "動詞" -> isAuxiliary(before, word) ? "AUX" : "VERB";
            case "形容詞" -> isAuxiliary(before, word) ? "AUX" : "ADJ";
            case "形状詞" -> tag.contains("助動詞語幹") ? "AUX" : "ADJ";
            case "助動詞", "判定詞" -> "AUX";
            case "助詞" -> ofParticle(tag);
            case "副詞" -> "ADV";
            case "連体詞" -> DEMONSTRATIVES.contains(word.form()) ? "DET" : "ADJ";
            case "接続詞" -> "CCONJ";
            case "感動詞", "フィラー" -> "INTJ";
            case "接頭詞", "接頭辞" -> "NOUN";
            case "接尾辞" -> tag.contains("名詞") ? "NOUN" : tag.contains("形状詞") ? "PART" : "AUX";
            case "記号", "補助記号", "特殊", "空白" -> ofSign(word);
            default -> "X";
        };
    }

    private static String ofNoun(Word word, Word after) {
        String tag = word.xpos();
        if (tag.contains("サ変") && after.xpos().startsWith("動詞") && LIGHT_VERBS.contains(after.lemma())) {
            return "VERB";
        }
        if (tag.contains("助動詞語幹")) {
            return "AUX";
        }
        if (tag.contains("非自立") && (word.form().equals("の") || word.form().equals("ん"))) {
            return "SCONJ";
        }
        if (tag.contains("形容動詞語幹") || tag.contains("ナイ形容詞語幹") || tag.contains("形状詞可能")) {
            boolean inflected = after.xpos().startsWith("助動詞") || after.xpos().contains("副詞化");
            return !inflected ? "NOUN" : tag.contains("接尾") ? "PART" : "ADJ";
        }
        if (tag.contains("固有名詞")) {
            return "PROPN";
        }
        return tag.contains("代名詞") ? "PRON" : tag.startsWith("名詞-数") ? "NUM" : "NOUN";
    }

    private static boolean isAuxiliary(Word before, Word word) {
        String tag = word.xpos();
        if (LIGHT_VERBS.contains(word.lemma())
                && before.upos().equals("VERB")
                && before.xpos().startsWith("名詞")) {
            return true;
        }
        boolean afterLink = (before.form().equals("て") || before.form().equals("で"))
                && !before.upos().equals("ADP");
        return tag.contains("接尾")
                || (tag.contains("非自立") && (afterLink || before.upos().equals("VERB")));
    }

    private static String ofParticle(String tag) {
        if (tag.contains("接続助詞") || tag.contains("準体助詞")) {
            return "SCONJ";
        }
        return tag.contains("終助詞") ? "PART" : tag.contains("副詞化") ? "AUX" : "ADP";
    }

    private static String ofSign(Word word) {
        if (word.form().codePoints().anyMatch(Character::isLetterOrDigit)) {
            return "NOUN";
        }
        String tag = word.xpos();
        return tag.contains("句点") || tag.contains("読点") || tag.contains("括弧") ? "PUNCT" : "SYM";
    }
}
