package org.chiasma.text;

import java.util.ArrayList;
import java.util.List;
import org.chiasma.text.internal.LinkSyntax;

/** Lines of {@code source ||| target}, as fast_align takes them, with links as an optional third field. */
final class TripleBarCorpus {
    static final String BARS = "|||";

    private static final String AS_A_WORD = "If ||| is part of the text, give the corpus as two files or as a table.";

    private TripleBarCorpus() {}

    static Layout read(LineReader file, PairCollector pairs) throws InputException {
        while (pairs.wantsMore()) {
            String line = file.readLine();
            if (line == null) {
                break;
            }
            List<String> fields = line.isBlank() ? List.of("", "") : fields(line, file);
            pairs.add(fields.get(0), fields.get(1), file.lineNumber());
            if (fields.size() == 3) {
                pairs.addLinks(fields.get(2));
            }
        }
        String description = pairs.hasLinks() ? "Source ||| target ||| links" : "Source ||| target";
        return new Layout(CorpusFormat.TRIPLE_BAR, description, List.of());
    }

    private static List<String> fields(String line, LineReader file) throws InputException {
        List<String> fields = new ArrayList<>();
        int start = 0;
        for (int bars = line.indexOf(BARS); bars >= 0; bars = line.indexOf(BARS, start)) {
            if (!isEdge(line, bars - 1) || !isEdge(line, bars + BARS.length())) {
                throw file.error("The separator ||| touches a word.", "Put a space on each side of it. " + AS_A_WORD);
            }
            fields.add(line.substring(start, bars));
            start = bars + BARS.length();
        }
        String last = line.substring(start);
        fields.add(last);
        if (fields.size() == 1) {
            throw file.error("This line has no ||| between source and target.", "Add it, or remove the line.");
        }
        if (fields.size() > 3 || (fields.size() == 3 && !last.isBlank() && !LinkSyntax.isLinks(last))) {
            throw file.error(
                    "The separator ||| occurs " + (fields.size() == 3 ? "twice" : (fields.size() - 1) + " times")
                            + " in this line; only links such as 0-0 1-2 may follow the target.",
                    "Remove the extra field. " + AS_A_WORD);
        }
        return fields;
    }

    private static boolean isEdge(String line, int at) {
        return at < 0
                || at == line.length()
                || Tokenization.isSeparator(line.charAt(at))
                || Character.isSpaceChar(line.charAt(at));
    }
}
