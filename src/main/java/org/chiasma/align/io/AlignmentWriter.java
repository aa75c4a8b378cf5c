package org.chiasma.align.io;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.text.Corpus;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.LinkSyntax;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/** Writes links for other tools, with the source position first. */
public final class AlignmentWriter {
    private AlignmentWriter() {}

    /**
     * Writes to {@code out}, and returns warnings on what the format cannot hold.
     *
     * @param corpus the sentences, which only A3 needs
     * @throws InputException if the format is A3 and the links are not for {@code corpus}; nothing is written then
     */
    public static List<Diagnostic> write(Alignment alignment, LinkFormat format, @Nullable Corpus corpus, Writer out)
            throws IOException {
        return write(alignment, Map.of(), format, corpus, out);
    }

    /** The same with, by pair, the words that are not translated, which only NAACL holds. */
    public static List<Diagnostic> write(
            Alignment alignment,
            Map<Integer, Untranslated> untranslated,
            LinkFormat format,
            @Nullable Corpus corpus,
            Writer out)
            throws IOException {
        return switch (format) {
            case PHARAOH -> writePharaoh(alignment, out);
            case NAACL -> writeNaacl(alignment, untranslated, out);
            case A3 -> writeA3(alignment, checkedForA3(alignment, corpus), out);
        };
    }

    private static List<Diagnostic> writePharaoh(Alignment alignment, Writer out) throws IOException {
        for (int pair = 0; pair < alignment.size(); pair++) {
            out.write(alignment.covers(pair) ? alignment.links(pair).toString() : LinkSyntax.MISSING);
            out.write('\n');
        }
        return warning(
                alignment.size() - alignment.coveredCount(),
                "missing pair",
                "Pharaoh has no mark for a missing pair, so a line with only # stands for %s.",
                "Other tools may need those lines emptied.");
    }

    private static List<Diagnostic> writeNaacl(Alignment alignment, Map<Integer, Untranslated> untranslated, Writer out)
            throws IOException {
        for (int pair = 0; pair < alignment.size(); pair++) {
            Links links = alignment.links(pair);
            String number = String.format(Locale.ROOT, "%04d ", pair + 1);
            Untranslated words = untranslated.get(pair);
            if (words != null && !words.isEmpty()) {
                for (int source : words.source()) {
                    out.write(number + (source + 1) + " 0 S\n");
                }
                for (int target : words.target()) {
                    out.write(number + "0 " + (target + 1) + " S\n");
                }
            } else if (alignment.covers(pair) && links.isEmpty()) {
                // A link between the empty words keeps a pair without links apart from a missing one.
                out.write(number + "0 0 S\n");
            }
            for (int link = 0; link < links.size(); link++) {
                out.write(number + (links.source(link) + 1) + " " + (links.target(link) + 1));
                out.write(links.isSure(link) ? " S\n" : " P\n");
            }
        }
        return List.of();
    }

    private static Corpus checkedForA3(Alignment alignment, @Nullable Corpus corpus) throws InputException {
        if (corpus == null) {
            throw new InputException(
                    "", 0, "An A3 file holds the sentences too.", "Give the corpus, or choose another format.");
        }
        for (int pair = 0; pair < alignment.size(); pair++) {
            if (alignment.covers(pair)
                    && (pair >= corpus.size() || Reading.USUAL.beyond(alignment.links(pair), corpus, pair) > 0)) {
                throw new InputException(
                        "",
                        0,
                        "The links of pair " + (pair + 1) + " do not fit the corpus.",
                        "Check that the links belong to this corpus.");
            }
        }
        return corpus;
    }

    private static List<Diagnostic> writeA3(Alignment alignment, Corpus corpus, Writer out) throws IOException {
        long possible = 0;
        long shared = 0;
        for (int pair = 0; pair < alignment.size(); pair++) {
            if (alignment.covers(pair)) {
                Links links = alignment.links(pair);
                writeA3Pair(pair + 1, corpus.pair(pair), links, out);
                possible += links.filter(link -> !links.isSure(link)).size();
                shared += linkedTargets(links).cardinality() < links.size() ? 1 : 0;
            }
        }
        List<Diagnostic> warnings = new ArrayList<>();
        warnings.addAll(warning(
                possible,
                "possible link",
                "A3 has only sure links, and that is how it holds %s.",
                "To keep the difference, choose Pharaoh or NAACL."));
        warnings.addAll(warning(
                shared,
                "pair",
                "In %s a target word is listed under several source words, which GIZA++ never does.",
                "Chiasma reads such links back; other tools may keep only one."));
        return warnings;
    }

    private static void writeA3Pair(int number, SentencePair pair, Links links, Writer out) throws IOException {
        out.write("# Sentence pair (" + number + ") source length "
                + pair.source().size());
        out.write(" target length " + pair.target().size() + " alignment score : 1\n");
        for (String word : pair.target()) {
            out.write(word + " ");
        }
        out.write("\nNULL ({ ");
        BitSet linked = linkedTargets(links);
        for (int target = linked.nextClearBit(0);
                target < pair.target().size();
                target = linked.nextClearBit(target + 1)) {
            out.write((target + 1) + " ");
        }
        out.write("}) ");
        int link = 0;
        for (int source = 0; source < pair.source().size(); source++) {
            out.write(pair.source().get(source) + " ({ ");
            while (link < links.size() && links.source(link) == source) {
                out.write((links.target(link++) + 1) + " ");
            }
            out.write("}) ");
        }
        out.write('\n');
    }

    private static BitSet linkedTargets(Links links) {
        BitSet targets = new BitSet();
        for (int link = 0; link < links.size(); link++) {
            targets.set(links.target(link));
        }
        return targets;
    }

    /** Nothing if {@code count} is 0, else a warning whose cause has the counted noun in place of {@code %s}. */
    private static List<Diagnostic> warning(long count, String noun, String cause, String remedy) {
        return count == 0
                ? List.of()
                : List.of(Diagnostic.warning("", 0, cause.replace("%s", Wording.count(count, noun)), remedy));
    }
}
