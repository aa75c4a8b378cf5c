package org.chiasma.lm;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.chiasma.task.Progress;

/** Writes a model in the ARPA format, with every number exact to the model's precision. */
public final class ArpaWriter {
    private static final int NGRAMS_A_REPORT = 1 << 14;

    private ArpaWriter() {}

    public static void write(LanguageModel model, Writer out, Progress progress) throws IOException {
        NgramTable table = model.table();
        List<Integer> counts = model.counts();
        out.write("\\data\\\n");
        for (int length = 1; length <= model.order(); length++) {
            out.write("ngram " + length + "=" + counts.get(length - 1) + "\n");
        }
        StringBuilder line = new StringBuilder();
        int written = 0;
        for (int length = 1; length <= model.order(); length++) {
            out.write("\n\\" + length + "-grams:\n");
            for (int ngram = 1; ngram < table.size(); ngram++) {
                if (table.length(ngram) != length) {
                    continue;
                }
                if (written++ % NGRAMS_A_REPORT == 0) {
                    progress.report(written / (double) table.size());
                }
                line.setLength(0);
                line.append(NgramTable.probability(table.find(table.context(ngram), table.word(ngram))));
                appendWords(model, ngram, line);
                if (length < model.order()) {
                    line.append('\t').append(table.backoff(ngram));
                }
                out.append(line.append('\n'));
            }
        }
        out.write("\n\\end\\\n");
    }

    private static void appendWords(LanguageModel model, int ngram, StringBuilder line) {
        int context = model.table().context(ngram);
        if (context != NgramTable.EMPTY) {
            appendWords(model, context, line);
        }
        line.append(context == NgramTable.EMPTY ? '\t' : ' ');
        line.append(model.spellings().word(model.table().word(ngram)));
    }
}
