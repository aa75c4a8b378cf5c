package org.chiasma.translate.system;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.chiasma.translate.FeatureGroup;
import org.chiasma.translate.Weights;

/** Moses' format for n-best lists: {@code line ||| words ||| Name0= values ... ||| total}. */
public final class NBestList {
    private static final MathContext DIGITS = new MathContext(7);

    private NBestList() {}

    /**
     * Writes the entries of one input line, which is counted from 0. As in Moses, features that are not tuned count
     * in the total but are not listed. A bar in a word that has three in a row is escaped as in a table.
     */
    public static void write(int line, List<Candidate> candidates, Weights weights, Writer out) throws IOException {
        for (Candidate candidate : candidates) {
            StringBuilder entry = new StringBuilder().append(line).append(" ||| ");
            for (String word : candidate.words()) {
                entry.append(word.contains("|||") ? word.replace("|", "&#124;") : word)
                        .append(' ');
            }
            entry.append(" |||");
            int offset = 0;
            for (FeatureGroup group : weights.groups()) {
                if (group.tuned()) {
                    entry.append(' ').append(group.name()).append('=');
                    for (int index = offset; index < offset + group.size(); index++) {
                        entry.append(' ').append(number(candidate.values().get(index)));
                    }
                }
                offset += group.size();
            }
            out.append(entry.append(" ||| ").append(number(candidate.score())).append('\n'));
        }
    }

    private static String number(double value) {
        return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
    }
}
