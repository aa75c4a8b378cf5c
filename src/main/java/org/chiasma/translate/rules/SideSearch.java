package org.chiasma.translate.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chiasma.text.Tokenization;
import org.chiasma.text.Vocabulary;

/** What a user typed to find rules by one side; {@link RuleQuery} gives the syntax. */
final class SideSearch {
    private static final Pattern GAP = Pattern.compile("\\[X(?:,(\\d))?]|\\[X]\\[X]");

    /** Each accepts one symbol. */
    private final List<IntPredicate> terms = new ArrayList<>();

    private final boolean whole;

    /** @param numbered whether the side's gaps can be told apart, as those of a target side can */
    SideSearch(String typed, Vocabulary words, boolean numbered) {
        String text = typed.replaceAll("^ +| +$", "");
        whole = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        for (String token : Tokenization.SPACES.split(whole ? text.substring(1, text.length() - 1) : text)) {
            Matcher gap = GAP.matcher(token);
            if (!gap.matches()) {
                BitSet found = words(token, words);
                terms.add(symbol -> symbol >= 0 && found.get(symbol));
            } else if (numbered && gap.group(1) != null) {
                int wanted = -Integer.parseInt(gap.group(1));
                terms.add(symbol -> symbol < 0 && symbol == wanted);
            } else {
                terms.add(symbol -> symbol < 0);
            }
        }
    }

    boolean acceptsAll() {
        return terms.isEmpty() && !whole;
    }

    boolean accepts(int[] side) {
        if (whole && side.length != terms.size()) {
            return false;
        }
        for (int start = 0; start + terms.size() <= side.length; start++) {
            int matched = 0;
            while (matched < terms.size() && terms.get(matched).test(side[start + matched])) {
                matched++;
            }
            if (matched == terms.size()) {
                return true;
            }
        }
        return false;
    }

    private static BitSet words(String token, Vocabulary words) {
        boolean literal = token.length() > 1 && token.startsWith("\\");
        String[] parts = literal ? new String[] {token.substring(1)} : token.split("\\*", -1);
        boolean anyCase = !literal && token.equals(token.toLowerCase(Locale.ROOT));
        BitSet found = new BitSet();
        for (int id = 0; id < words.size(); id++) {
            found.set(id, fits(anyCase ? words.word(id).toLowerCase(Locale.ROOT) : words.word(id), parts));
        }
        return found;
    }

    /** Whether the word is these parts with anything between them. */
    private static boolean fits(String word, String[] parts) {
        if (parts.length == 1 || !word.startsWith(parts[0])) {
            return word.equals(parts[0]);
        }
        int at = parts[0].length();
        for (int part = 1; part < parts.length - 1 && at >= 0; part++) {
            int found = word.indexOf(parts[part], at);
            at = found < 0 ? -1 : found + parts[part].length();
        }
        String last = parts[parts.length - 1];
        return at >= 0 && word.endsWith(last) && word.length() - last.length() >= at;
    }
}
