package org.chiasma.syntax.builtin;

import com.ibm.icu.text.Transliterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.chiasma.syntax.DependencyTree;

/** Tags Chinese in either script by a word list, and corrects the commonest ambiguities by the neighbours. */
final class ChineseTagger implements UniversalTagger {
    private static final Set<String> MAIN_VERB_OR_PREPOSITION = Set.of("在", "到", "给", "用", "为");

    private final ChineseWords words;
    private final ThreadLocal<Transliterator> simplifiers =
            ThreadLocal.withInitial(() -> Transliterator.getInstance("Traditional-Simplified"));

    ChineseTagger(List<DependencyTree> trees) {
        words = new ChineseWords(trees);
    }

    @Override
    public String description() {
        return "Chinese: a word list";
    }

    @Override
    public List<String> spellings(List<String> tokens) {
        return tokens.stream()
                .map(token -> switch (token) {
                    case "著" -> "着";
                    case "," -> "，";
                    case "." -> "。";
                    case "?" -> "？";
                    case "「" -> "“";
                    case "」" -> "”";
                    default -> simplifiers.get().transliterate(token);
                })
                .toList();
    }

    @Override
    public List<String> tags(List<String> spellings) {
        List<String> tags = new ArrayList<>(spellings.stream().map(words::tag).toList());
        for (int position = 0; position < tags.size(); position++) {
            tags.set(position, inContext(spellings, tags, position));
        }
        return tags;
    }

    private static String inContext(List<String> words, List<String> tags, int position) {
        String word = words.get(position);
        String tag = tags.get(position);
        String previous = position > 0 ? words.get(position - 1) : "";
        String before = position > 0 ? tags.get(position - 1) : "PUNCT";
        String after = position + 1 < tags.size() ? tags.get(position + 1) : "PUNCT";
        if (word.equals("的") || word.equals("地")) {
            boolean clause =
                    before.equals("VERB") || before.equals("ADJ") || before.equals("AUX") || before.equals("ADV");
            return clause ? "SCONJ" : word.equals("的") ? "PART" : "NOUN";
        }
        if (word.equals("了")) {
            return after.equals("PUNCT") || after.equals("PART") ? "PART" : "AUX";
        }
        if (MAIN_VERB_OR_PREPOSITION.contains(word)) {
            boolean verbFollows = tags.stream()
                    .skip(position + 1L)
                    .takeWhile(later -> !later.equals("PUNCT"))
                    .anyMatch("VERB"::equals);
            return before.equals("VERB")
                            || (verbFollows && !after.equals("AUX"))
                            || (word.equals("在") && before.equals("PUNCT"))
                    ? "ADP"
                    : "VERB";
        }
        boolean counted = before.equals("NUM") && word.length() == 1 && !tag.equals("PUNCT") && !tag.equals("CCONJ");
        boolean modified = (previous.equals("的") || before.equals("DET")) && tag.equals("VERB") && word.length() > 1;
        if (counted || modified) {
            return "NOUN";
        }
        boolean governed = before.equals("ADV") || (before.equals("AUX") && !"是了着过".contains(previous));
        boolean inflected = position + 1 < tags.size() && "了着过".contains(words.get(position + 1));
        return tag.equals("NOUN") && word.length() <= 2 && (governed || inflected) ? "VERB" : tag;
    }
}
