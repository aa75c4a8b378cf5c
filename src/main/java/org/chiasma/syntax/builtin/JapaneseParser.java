package org.chiasma.syntax.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.syntax.Chunk;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.internal.AttachmentRules;
import org.chiasma.syntax.internal.JapaneseTags;
import org.chiasma.syntax.internal.Morphemes;
import org.chiasma.syntax.internal.RawSentence;
import org.chiasma.text.Tokenization;

/** Kuromoji's analysis, cut into bunsetsu and attached by rules. */
final class JapaneseParser implements Parser {
    private final AttachmentRules rules = new AttachmentRules();

    @Override
    public String description() {
        return "Built-in Japanese: Kuromoji's tags, with bunsetsu cut and attached by rules";
    }

    @Override
    public List<String> tokenize(String text) {
        return RawSentence.split(text, Tokenization.JAPANESE);
    }

    @Override
    public DependencyTree parse(DependencyTree sentence, Given given) {
        Morphemes morphemes = new Morphemes(sentence.forms());
        List<Word> words = new ArrayList<>(sentence.withoutArcs().words());
        for (int position = 0; position < words.size(); position++) {
            Word word = words.get(position);
            if (given == Given.WORDS || word.upos().equals(Word.NONE)) {
                words.set(position, analyzed(word, morphemes.word(position)));
            }
        }
        int[] starts = given == Given.CHUNKS && ChunkTree.isMarked(sentence)
                ? ChunkTree.of(sentence).chunks().stream().mapToInt(Chunk::from).toArray()
                : morphemes.chunkStarts();
        int[] roots = IntStream.of(starts).map(start -> Chunk.ROOT).toArray();
        return sentence.withWords(rules.attach(ChunkTree.of(words, starts, roots))
                .toDependencies()
                .words());
    }

    private static Word analyzed(Word word, Word morpheme) {
        Word tagged = word.withTags(morpheme.upos(), morpheme.xpos()).withLemma(morpheme.lemma());
        String inflection = morpheme.misc(JapaneseTags.INFLECTION);
        return inflection.isEmpty() ? tagged : tagged.withMisc(JapaneseTags.INFLECTION, inflection);
    }
}
