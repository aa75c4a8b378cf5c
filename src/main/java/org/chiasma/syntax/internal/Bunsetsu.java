package org.chiasma.syntax.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.chiasma.syntax.Chunk;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.Word;

/**
 * What decides where a chunk attaches, and what can attach to it. It is read off Kuromoji's analysis, so it does not
 * depend on the tokens or tags of the input.
 *
 * @param head the content morpheme
 * @param last the last morpheme that is not punctuation
 * @param tail the forms of the function words after the head
 * @param brackets how many brackets it opens, less those that it closes
 */
record Bunsetsu(
        Word first, Word head, Word last, String tail, Ending ending, boolean predicate, boolean comma, int brackets) {
    /** How a chunk ends, which says what it modifies. */
    enum Ending {
        /** の, この and the like: a noun. */
        GENITIVE,
        /** A predicate in its plain form, or という: a noun. */
        RELATIVE,
        /** と, や and the like: a noun of its kind. */
        LISTED,
        /** A noun without a particle. */
        BARE,
        CASE,
        /** A clause with と. */
        QUOTED,
        /** は. */
        TOPIC,
        ADVERB,
        CONJUNCTION,
        /** A clause that goes on with て, ば, ながら or the continuative form. */
        CONTINUING,
        /** A clause that stands on its own, with が, けど, ので, から or し. */
        INDEPENDENT,
        /** The end of a sentence. */
        FINAL
    }

    static List<Bunsetsu> of(ChunkTree tree) {
        Morphemes morphemes =
                new Morphemes(tree.words().stream().map(Word::form).toList());
        return tree.chunks().stream()
                .map(chunk -> of(
                        morphemes.within(chunk.from(), chunk.to()),
                        chunk.to() == tree.words().size()))
                .toList();
    }

    private static Bunsetsu of(List<Word> words, boolean isLast) {
        int headAt = ChunkTree.of(words, new int[] {0}, new int[] {Chunk.ROOT})
                .chunk(0)
                .head();
        Word head = words.get(headAt);
        List<Word> after = words.subList(headAt + 1, words.size());
        List<Word> tail =
                after.stream().filter(word -> !word.xpos().startsWith("記号")).toList();
        Word last = tail.isEmpty() ? head : tail.get(tail.size() - 1);
        Word closing = words.get(words.size() - 1);
        boolean predicate = isLast
                || head.upos().equals("VERB")
                || (head.upos().equals("ADJ") && !head.xpos().startsWith("連体詞"))
                || tail.stream()
                        .anyMatch(
                                word -> word.upos().equals("AUX") || word.upos().equals("VERB"));
        boolean comma = closing.xpos().equals("記号-読点");
        boolean copula = comma && !predicate && last.form().equals("で");
        boolean ended = isLast || closing.xpos().equals("記号-句点");
        return new Bunsetsu(
                words.get(0),
                head,
                last,
                tail.stream().map(Word::form).collect(Collectors.joining()),
                ended ? Ending.FINAL : copula ? Ending.CONTINUING : ending(head, last, predicate),
                predicate || ended || copula,
                comma,
                count(words, "記号-括弧開") - count(words, "記号-括弧閉"));
    }

    boolean isNominal() {
        boolean inflected = head.upos().equals("VERB") || isAdjective();
        return !inflected && (head.xpos().startsWith("名詞") || head.xpos().startsWith("記号"));
    }

    boolean isAdjective() {
        return head.upos().equals("ADJ");
    }

    private static int count(List<Word> words, String tag) {
        return (int) words.stream().filter(word -> word.xpos().equals(tag)).count();
    }

    private static Ending ending(Word head, Word last, boolean predicate) {
        String tag = last.xpos();
        String inflection = last.misc(JapaneseTags.INFLECTION);
        if (tag.startsWith("助詞")) {
            return ofParticle(last, predicate);
        }
        if (inflection.endsWith("基本形") || inflection.endsWith("体言接続")) {
            return Ending.RELATIVE;
        }
        if (!inflection.isEmpty()) {
            return head.upos().equals("ADJ") && last.form().endsWith("く") ? Ending.ADVERB : Ending.CONTINUING;
        }
        if (tag.startsWith("連体詞")) {
            return Ending.GENITIVE;
        }
        if (tag.startsWith("接続詞") || tag.startsWith("感動詞") || tag.startsWith("フィラー")) {
            return Ending.CONJUNCTION;
        }
        return tag.startsWith("副詞") ? Ending.ADVERB : Ending.BARE;
    }

    private static Ending ofParticle(Word particle, boolean predicate) {
        String tag = particle.xpos();
        String form = particle.form();
        if (form.equals("の")) {
            return Ending.GENITIVE;
        }
        if (tag.contains("連語") && form.matches(".*[るたう]")) {
            return Ending.RELATIVE;
        }
        if (tag.contains("接続助詞")) {
            return form.matches("が|けれど|けれども|けど|ので|んで|から|し|のに|ものの") ? Ending.INDEPENDENT : Ending.CONTINUING;
        }
        if (tag.contains("並立助詞")) {
            return predicate ? Ending.CONTINUING : Ending.LISTED;
        }
        if (form.equals("は")) {
            return Ending.TOPIC;
        }
        if (tag.contains("副詞化")) {
            return Ending.ADVERB;
        }
        return predicate && (form.equals("と") || form.equals("って")) ? Ending.QUOTED : Ending.CASE;
    }
}
