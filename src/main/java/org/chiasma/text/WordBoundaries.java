package org.chiasma.text;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.BitSet;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.cn.smart.HMMChineseTokenizer;
import org.apache.lucene.analysis.ja.JapaneseTokenizer;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/** The offsets at which each library cuts a sentence. Each has its own class, so is loaded only when it is used. */
final class WordBoundaries {
    private WordBoundaries() {}

    static final class Unicode {
        private static final ThreadLocal<BreakIterator> WORDS =
                ThreadLocal.withInitial(() -> BreakIterator.getWordInstance(ULocale.ROOT));

        private Unicode() {}

        static BitSet of(String sentence) {
            BreakIterator words = WORDS.get();
            words.setText(sentence);
            BitSet boundaries = new BitSet();
            for (int at = words.first(); at != BreakIterator.DONE; at = words.next()) {
                boundaries.set(at);
            }
            return boundaries;
        }
    }

    static final class Japanese {
        private static final ThreadLocal<Tokenizer> KUROMOJI = ThreadLocal.withInitial(
                () -> new JapaneseTokenizer(null, /* discardPunctuation= */ false, JapaneseTokenizer.Mode.NORMAL));

        private Japanese() {}

        static BitSet of(String sentence) {
            return offsets(KUROMOJI.get(), sentence);
        }
    }

    static final class Chinese {
        private static final ThreadLocal<Tokenizer> SMARTCN = ThreadLocal.withInitial(HMMChineseTokenizer::new);

        private Chinese() {}

        static BitSet of(String sentence) {
            return offsets(SMARTCN.get(), sentence);
        }
    }

    private static BitSet offsets(Tokenizer tokenizer, String sentence) {
        BitSet boundaries = new BitSet();
        OffsetAttribute offset = tokenizer.addAttribute(OffsetAttribute.class);
        try (tokenizer) {
            tokenizer.setReader(new StringReader(sentence));
            tokenizer.reset();
            while (tokenizer.incrementToken()) {
                boundaries.set(offset.startOffset());
                boundaries.set(offset.endOffset());
            }
            tokenizer.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return boundaries;
    }
}
