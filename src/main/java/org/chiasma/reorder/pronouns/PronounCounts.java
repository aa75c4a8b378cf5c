package org.chiasma.reorder.pronouns;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.chiasma.text.Tokenization;

/**
 * The counts behind the antecedent F-measure: the English pronouns of an output against those that the Japanese left
 * out. Forms are matched in small letters, within a sentence, as often as both have them.
 */
public record PronounCounts(int matched, int output, int gold) {
    public static final PronounCounts NONE = new PronounCounts(0, 0, 0);

    /** Each person's English forms, and the Japanese words that make it overt. */
    private static final List<List<String>> PERSONS = List.of(
            List.of("i my me mine myself", "私 わたし わたくし あたし 僕 ぼく 俺 おれ"),
            List.of("we our us ours ourselves", "私たち 私達 わたしたち 私ども 僕たち 僕ら 俺たち 我々 われわれ"),
            List.of("you your yours yourself yourselves", "あなた 貴方 君 きみ お前 おまえ あんた あなたたち 君たち"),
            List.of("he his him himself", "彼"),
            List.of("she her hers herself", "彼女"),
            List.of("it its itself", "それ これ あれ"),
            List.of("they their them theirs themselves", "彼ら 彼等 彼女ら 彼女たち それら これら"));

    /** Every English form, by person. */
    public static List<String> forms() {
        return PERSONS.stream().flatMap(person -> words(person.get(0)).stream()).toList();
    }

    /** The pronouns of a reference whose person has no word in the Japanese: a stand-in for annotated zero pronouns. */
    public static List<String> omitted(List<String> japanese, List<String> reference) {
        Set<String> overt = new HashSet<>();
        for (int at = 0; at < japanese.size(); at++) {
            boolean plural = at + 1 < japanese.size() && japanese.get(at + 1).matches("たち|達|ら|等|ども");
            overt.add(japanese.get(at) + (plural ? japanese.get(at + 1) : ""));
        }
        Set<String> open = PERSONS.stream()
                .filter(person -> Collections.disjoint(words(person.get(1)), overt))
                .flatMap(person -> words(person.get(0)).stream())
                .collect(Collectors.toSet());
        return small(reference).stream().filter(open::contains).toList();
    }

    /** One sentence's counts for one form. */
    public static PronounCounts of(String form, List<String> gold, List<String> output) {
        int wanted = Collections.frequency(small(gold), form);
        int given = Collections.frequency(small(output), form);
        return new PronounCounts(Math.min(wanted, given), given, wanted);
    }

    public PronounCounts plus(PronounCounts other) {
        return new PronounCounts(matched + other.matched, output + other.output, gold + other.gold);
    }

    /** From 0 to 1, like the other two; 0 where there is nothing to count. */
    public double precision() {
        return output == 0 ? 0 : matched / (double) output;
    }

    public double recall() {
        return gold == 0 ? 0 : matched / (double) gold;
    }

    public double f1() {
        return matched == 0 ? 0 : 2.0 * matched / (output + gold);
    }

    /** A contraction such as "I'm" counts as its pronoun. */
    private static List<String> small(List<String> tokens) {
        return tokens.stream()
                .map(token -> token.toLowerCase(Locale.ROOT).replaceFirst("(?<=.)['’].*", ""))
                .toList();
    }

    private static List<String> words(String list) {
        return Tokenization.SPACES.split(list);
    }
}
