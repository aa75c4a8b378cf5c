package org.chiasma.translate.rules;

import java.util.List;
import java.util.Optional;

/**
 * How to read a table.
 *
 * @param format empty to detect it
 * @param encoding empty to detect it
 * @param sentences if present, only the rules whose source side can match one of them are kept
 */
public record RuleOptions(
        Spelling spelling, Optional<RuleFormat> format, String encoding, Optional<SentenceIndex> sentences) {
    /** All the rules of a table whose format and encoding are detected. */
    public static RuleOptions of(Spelling spelling) {
        return new RuleOptions(spelling, Optional.empty(), "", Optional.empty());
    }

    public RuleOptions withFormat(RuleFormat known) {
        return new RuleOptions(spelling, Optional.of(known), encoding, sentences);
    }

    public RuleOptions withEncoding(String name) {
        return new RuleOptions(spelling, format, name, sentences);
    }

    /** Keeps only what these tokenised sentences can use. */
    public RuleOptions onlyFor(List<List<String>> input) {
        return new RuleOptions(spelling, format, encoding, Optional.of(SentenceIndex.of(input)));
    }
}
