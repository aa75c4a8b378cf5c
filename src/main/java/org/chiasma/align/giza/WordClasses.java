package org.chiasma.align.giza;

import java.io.IOException;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.Vocabulary;

/** A class from 0 to {@code count() - 1} for each word of one language. */
final class WordClasses {
    private final int count;
    private final int ofUnknown;
    private final int[] ofWord;

    WordClasses(int count, int ofUnknown, int[] ofWord) {
        this.count = count;
        this.ofUnknown = ofUnknown;
        this.ofWord = ofWord;
    }

    int count() {
        return count;
    }

    int of(int word) {
        return word == Vocabulary.UNKNOWN ? ofUnknown : ofWord[word];
    }

    void write(ModelOutput out) throws IOException {
        out.writeInt(count);
        out.writeInt(ofUnknown);
        out.writeInts(ofWord);
    }

    static WordClasses read(ModelInput in) throws IOException {
        return new WordClasses(in.readInt(), in.readInt(), in.readInts());
    }
}
