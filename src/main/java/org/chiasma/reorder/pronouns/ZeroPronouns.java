package org.chiasma.reorder.pronouns;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.internal.JapaneseTags;
import org.chiasma.syntax.internal.Morphemes;

/** Puts a subject before a Japanese sentence that has a predicate and none of the particles は, も and が. */
public final class ZeroPronouns {
    /**
     * What the rules make of a sentence.
     *
     * @param words what goes before it; perhaps nothing
     * @param reason a sentence that says why
     */
    public record Decision(List<String> words, String reason) {}

    private ZeroPronouns() {}

    public static List<String> complete(List<String> tokens) {
        return Stream.concat(decide(tokens).words().stream(), tokens.stream()).toList();
    }

    /** The tokens may be cut in any way. The last predicate decides. */
    public static Decision decide(List<String> tokens) {
        List<Word> morphemes = tokens.isEmpty() ? List.of() : new Morphemes(tokens).within(0, tokens.size());
        Optional<Word> marker =
                morphemes.stream().filter(ZeroPronouns::marksSubject).findFirst();
        if (marker.isPresent()) {
            return new Decision(
                    List.of(), "It has the particle " + marker.get().form() + ", so it has a subject or topic.");
        }
        int last = IntStream.range(0, morphemes.size())
                .filter(at -> isPredicate(morphemes, at))
                .max()
                .orElse(-1);
        if (last < 0) {
            return new Decision(List.of(), "It has no verb, adjective or copula.");
        }
        List<Word> ending = morphemes.subList(last, morphemes.size());
        if (ending.stream().anyMatch(word -> word.misc(JapaneseTags.INFLECTION).contains("命令"))) {
            return new Decision(List.of(), "It is an imperative.");
        }
        if (!morphemes.get(last).xpos().startsWith("動詞")) {
            return new Decision(
                    List.of("それ", "は"), "It has no subject, and its predicate is an adjective or the copula.");
        }
        boolean question = ending.stream()
                .anyMatch(word -> word.form().matches(".*[?？].*")
                        || (word.form().equals("か") && word.xpos().contains("終助詞")));
        return question
                ? new Decision(List.of("あなた", "は"), "It has no subject, and is a question with a verb.")
                : new Decision(List.of("私", "は"), "It has no subject, and is a statement with a verb.");
    }

    /** The が that joins clauses is no marker. */
    private static boolean marksSubject(Word word) {
        return word.form().matches("[はもが]") && word.xpos().matches("助詞-(係助詞|格助詞).*");
    }

    /** The です of ませんでした and the like follows a predicate, and is only its ending. */
    private static boolean isPredicate(List<Word> morphemes, int at) {
        Word word = morphemes.get(at);
        boolean copula = word.xpos().startsWith("助動詞")
                && word.lemma().matches("だ|です")
                && !word.misc(JapaneseTags.INFLECTION).startsWith("特殊・タ");
        return word.xpos().matches("(動詞|形容詞).*")
                || (copula && (at == 0 || !morphemes.get(at - 1).xpos().matches("(動詞|助動詞).*")));
    }
}
