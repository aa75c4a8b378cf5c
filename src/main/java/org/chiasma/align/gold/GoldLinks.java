package org.chiasma.align.gold;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.chiasma.align.Links;
import org.chiasma.align.io.AlignmentWriter;
import org.chiasma.align.io.LinkFormat;
import org.chiasma.align.io.ReadAlignment;
import org.chiasma.align.io.Untranslated;
import org.chiasma.text.Corpus;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/** Gold in the formats that hold only links. Of those, NAACL also holds the words that are not translated. */
public final class GoldLinks {
    private GoldLinks() {}

    /** Gold in which every pair that the file covers is done. */
    public static Gold read(String annotator, ReadAlignment read) {
        NavigableMap<Integer, GoldPair> pairs =
                new TreeMap<>(Gold.of(annotator, read.alignment()).pairs());
        read.untranslated()
                .forEach((number, words) -> pairs.put(
                        number,
                        GoldPair.done(Links.NONE)
                                .with(new Decisions(
                                        read.alignment().links(number), Links.NONE, words.source(), words.target()))));
        return new Gold(annotator, pairs);
    }

    /** Writes the pairs that have one of these statuses, and returns warnings on what is left out. */
    public static List<Diagnostic> write(
            Gold gold, Set<Status> statuses, LinkFormat format, @Nullable Corpus corpus, Writer out)
            throws IOException {
        Map<Integer, Untranslated> untranslated = new HashMap<>();
        int unfinished = 0;
        int notes = 0;
        for (Map.Entry<Integer, GoldPair> entry : gold.pairs().entrySet()) {
            GoldPair pair = entry.getValue();
            Untranslated words = new Untranslated(
                    pair.decisions().untranslatedSource(), pair.decisions().untranslatedTarget());
            if (statuses.contains(pair.status()) && !words.isEmpty()) {
                untranslated.put(entry.getKey(), words);
            }
            unfinished += !statuses.contains(pair.status()) && pair.status() != Status.UNTOUCHED ? 1 : 0;
            notes += pair.note().isEmpty() ? 0 : 1;
        }
        List<Diagnostic> warnings =
                new ArrayList<>(AlignmentWriter.write(gold.alignment(statuses), untranslated, format, corpus, out));
        List<String> leftOut = new ArrayList<>();
        if (unfinished > 0) {
            leftOut.add(Wording.count(unfinished, "unfinished or rejected pair"));
        }
        if (notes > 0) {
            leftOut.add(Wording.count(notes, "note"));
        }
        if (!untranslated.isEmpty() && format != LinkFormat.NAACL) {
            leftOut.add("the \"not translated\" marks of " + Wording.count(untranslated.size(), "pair"));
        }
        if (!leftOut.isEmpty()) {
            warnings.add(Diagnostic.warning(
                    "", 0, "The file leaves out " + String.join("; ", leftOut) + ".", "JSON holds everything."));
        }
        return warnings;
    }
}
