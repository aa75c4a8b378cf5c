package org.chiasma.translate.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Which field of a table's lines holds what; a field that the format lacks has a number that no line reaches.
 *
 * @param guessed whether the lines could as well be of another format, in which they would mean something else
 */
record LineLayout(RuleFormat format, int source, int scores, int links, int counts, boolean guessed) {
    private static final int ABSENT = Integer.MAX_VALUE - 1;

    /** The layout of a file that starts with these lines, none of them blank. */
    static LineLayout of(List<Fields> lines, Optional<RuleFormat> chosen) {
        RuleFormat format = chosen.orElseGet(() -> detect(lines));
        if (format.isGrammar()) {
            boolean unnamed = lines.stream().anyMatch(line -> line.size(3) > 0 && !line.isNamed(3, 0));
            return new LineLayout(format, 1, 3, 4, ABSENT, chosen.isEmpty() && unnamed && !hasBareGaps(lines));
        }
        // Moses once wrote links before the scores: as "0-0 1-1", and earlier still as "(0) (1)" for each side.
        if (lines.stream().anyMatch(line -> line.size(2) > 0 && line.token(2, 0).matches("\\d+-\\d+"))) {
            return new LineLayout(format, 0, 3, 2, 4, false);
        }
        if (lines.stream().anyMatch(line -> line.size(2) > 0 && line.token(2, 0).matches("\\([\\d,]*\\)"))) {
            return new LineLayout(format, 0, 4, ABSENT, ABSENT, false);
        }
        return new LineLayout(format, 0, 2, 3, 4, false);
    }

    int target() {
        return source + 1;
    }

    private static RuleFormat detect(List<Fields> lines) {
        if (mostly(lines, line -> line.count() == 1 && line.size(0) == 3 && !Double.isNaN(line.number(0, 2, false)))) {
            return RuleFormat.LEXICON;
        }
        if (mostly(lines, line -> endsInLabel(line, 0) && endsInLabel(line, 1) && line.size(0) > 1)) {
            return RuleFormat.MOSES_HIERARCHICAL;
        }
        if (!mostly(lines, line -> line.size(0) == 1 && endsInLabel(line, 0) && hasFeatures(line))) {
            return RuleFormat.MOSES;
        }
        // Named features mean the same to both. Grammars with links and no names come from cdec's extractor.
        boolean named = lines.stream().anyMatch(line -> line.size(4) > 0 || (line.size(3) > 0 && line.isNamed(3, 0)));
        return named || hasBareGaps(lines) ? RuleFormat.CDEC : RuleFormat.JOSHUA;
    }

    /** A damaged line must be reported as one, and not change what the file is taken for. */
    private static boolean mostly(List<Fields> lines, Predicate<Fields> test) {
        return 2 * lines.stream().filter(test).count() > lines.size();
    }

    private static boolean hasFeatures(Fields line) {
        if (line.size(3) == 0) {
            return line.size(2) > 0 && Double.isNaN(line.number(2, 0, false));
        }
        return !Double.isNaN(line.number(3, 0, true));
    }

    private static boolean hasBareGaps(List<Fields> lines) {
        return lines.stream().anyMatch(line -> line.tokens(2).contains("[1]"));
    }

    private static boolean endsInLabel(Fields line, int field) {
        return line.size(field) > 0
                && !Token.bracketed(line.token(field, line.size(field) - 1)).isEmpty();
    }
}
