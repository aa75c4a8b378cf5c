package org.chiasma.metrics;

import java.util.List;
import java.util.Locale;

/** How a metric turns a sentence into the words that it compares. */
public record Words(Tokenizer tokenizer, boolean lowercase) {
    public List<String> of(String sentence) {
        return tokenizer.split(lowercase ? sentence.toLowerCase(Locale.ROOT) : sentence);
    }

    /** The fields with which a signature begins. */
    String signature(int references) {
        return Signatures.opening(references, lowercase) + "|tok:" + tokenizer.signature();
    }
}
