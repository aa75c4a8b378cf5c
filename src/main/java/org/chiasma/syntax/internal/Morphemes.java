package org.chiasma.syntax.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.ja.JapaneseTokenizer;
import org.apache.lucene.analysis.ja.tokenattributes.BaseFormAttribute;
import org.apache.lucene.analysis.ja.tokenattributes.InflectionAttribute;
import org.apache.lucene.analysis.ja.tokenattributes.PartOfSpeechAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.chiasma.syntax.Chunk;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.Word;

/** Kuromoji's analysis of a sentence, laid over its tokens by character offset, however they were cut. */
public final class Morphemes {
    private static final ThreadLocal<Tokenizer> KUROMOJI = ThreadLocal.withInitial(
            () -> new JapaneseTokenizer(null, /* discardPunctuation= */ false, JapaneseTokenizer.Mode.NORMAL));

    private final List<String> tokens;
    private final int[] tokenStarts;
    private final IntArrayList starts = new IntArrayList();
    private final List<Word> morphemes;

    public Morphemes(List<String> tokens) {
        this.tokens = tokens;
        this.tokenStarts = new int[tokens.size()];
        StringBuilder text = new StringBuilder();
        for (int token = 0; token < tokens.size(); token++) {
            tokenStarts[token] = text.length();
            text.append(tokens.get(token).isEmpty() ? Word.NONE : tokens.get(token));
        }
        this.morphemes = JapaneseTags.withUniversalTags(analyze(text.toString()));
    }

    /** The morphemes that overlap the tokens {@code from..to}; at least one. */
    public List<Word> within(int from, int to) {
        int last = to < tokens.size() ? morphemeAt(tokenStarts[to] - 1) : morphemes.size() - 1;
        return morphemes.subList(morphemeAt(tokenStarts[from]), last + 1);
    }

    /**
     * A token with the analysis of its morpheme, or of the content word if it spans several. An ending that was cut off
     * its stem, as in 買 っ た, is an auxiliary.
     */
    public Word word(int token) {
        String form = tokens.get(token);
        List<Word> parts = within(token, token + 1);
        Word main = parts.get(ChunkTree.of(parts, new int[] {0}, new int[] {Chunk.ROOT})
                .chunk(0)
                .head());
        boolean inside = starts.getInt(morphemeAt(tokenStarts[token])) < tokenStarts[token];
        if (inside && !main.misc(JapaneseTags.INFLECTION).isEmpty() && JapaneseTags.isHiragana(form)) {
            return Word.of(form).withLemma(form).withTags("AUX", "助動詞");
        }
        boolean whole =
                main.form().equals(form) || !main.misc(JapaneseTags.INFLECTION).isEmpty();
        return JapaneseTags.word(form, main.xpos(), main.misc(JapaneseTags.INFLECTION), whole ? main.lemma() : form)
                .withTags(main.upos(), main.xpos());
    }

    /** The tokens at which bunsetsu begin. */
    public int[] chunkStarts() {
        return IntStream.range(0, tokens.size())
                .filter(token -> {
                    int morpheme = morphemeAt(tokenStarts[token]);
                    return token == 0
                            || (starts.getInt(morpheme) == tokenStarts[token] && Chunker.begins(morphemes, morpheme));
                })
                .toArray();
    }

    private int morphemeAt(int offset) {
        int found = IntArrays.binarySearch(starts.elements(), 0, starts.size(), offset);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    private List<Word> analyze(String text) {
        Tokenizer kuromoji = KUROMOJI.get();
        OffsetAttribute offset = kuromoji.addAttribute(OffsetAttribute.class);
        PartOfSpeechAttribute tag = kuromoji.addAttribute(PartOfSpeechAttribute.class);
        InflectionAttribute inflection = kuromoji.addAttribute(InflectionAttribute.class);
        BaseFormAttribute base = kuromoji.addAttribute(BaseFormAttribute.class);
        List<Word> words = new ArrayList<>();
        try (kuromoji) {
            kuromoji.setReader(new StringReader(fullWidth(text)));
            kuromoji.reset();
            while (kuromoji.incrementToken()) {
                String form = inflection.getInflectionForm();
                starts.add(offset.startOffset());
                words.add(JapaneseTags.word(
                        text.substring(offset.startOffset(), offset.endOffset()),
                        tag.getPartOfSpeech(),
                        form == null ? "" : inflection.getInflectionType() + "," + form,
                        Objects.requireNonNullElse(base.getBaseForm(), "")));
            }
            kuromoji.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return words;
    }

    /** IPADIC knows punctuation only in full width, and would take the ASCII kind for nouns. The length stays. */
    private static String fullWidth(String text) {
        char[] characters = text.toCharArray();
        for (int at = 0; at < characters.length; at++) {
            char c = characters[at];
            if (c > ' ' && c <= '~' && !Character.isLetterOrDigit(c)) {
                characters[at] = (char) (c - '!' + '！');
            }
        }
        return new String(characters);
    }
}
