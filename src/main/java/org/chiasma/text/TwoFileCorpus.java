package org.chiasma.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/** Two files with a sentence a line, plain or in the {@code <s snum=N> ... </s>} markup of the NAACL 2003 task. */
final class TwoFileCorpus {
    private static final Pattern START_TAG =
            Pattern.compile("\\s*<s[\\h\\s]+snum\\s*=\\s*[\"']?(\\d{1,9})[\"']?\\s*>", Pattern.CASE_INSENSITIVE);
    private static final String END_TAG = "</s>";

    private final Side source;
    private final Side target;
    private final PairCollector pairs;

    /** The first line that is blank in one file only, which is where two files most often part. */
    private String oneSidedBlank = "";

    private TwoFileCorpus(Side source, Side target, PairCollector pairs) {
        this.source = source;
        this.target = target;
        this.pairs = pairs;
    }

    static Layout read(LineReader source, LineReader target, PairCollector pairs) throws InputException {
        return new TwoFileCorpus(new Side(source), new Side(target), pairs).read();
    }

    private Layout read() throws InputException {
        while (pairs.wantsMore()) {
            String sourceText = source.next();
            String targetText = target.next();
            if (sourceText != null && targetText != null) {
                add(sourceText, targetText);
            } else {
                if (sourceText != null) {
                    checkSurplus(source, sourceText);
                } else if (targetText != null) {
                    checkSurplus(target, targetText);
                }
                break;
            }
        }
        if (source.marked != target.marked) {
            String plain = (source.marked ? target : source).file.name();
            String cause = "The other file is in NAACL markup, but this one was read as plain text.";
            pairs.report(Diagnostic.warning(plain, 0, cause, "If it has markup too, check its first line."));
        }
        String description = source.marked || target.marked ? "Two files, NAACL markup" : "Two files";
        return new Layout(CorpusFormat.TWO_FILES, description, List.of());
    }

    private void add(String sourceText, String targetText) throws InputException {
        if (source.marked && target.marked && source.number != target.number) {
            throw target.file.error(
                    "This is sentence " + target.number + ", but " + source.file.name() + " has sentence "
                            + source.number + " in its place.",
                    "Give both files the same sentences in the same order.");
        }
        if (sourceText.isBlank() != targetText.isBlank()) {
            noteBlank(sourceText.isBlank() ? source : target);
        }
        pairs.add(sourceText, targetText, source.file.lineNumber());
        if (source.marked || target.marked) {
            pairs.addSentenceNumber(source.marked ? source.number : target.number);
        }
    }

    private void noteBlank(Side side) {
        if (oneSidedBlank.isEmpty()) {
            oneSidedBlank = " Line " + side.file.lineNumber() + " is the first that is blank on one side only, in "
                    + side.file.name() + ".";
        }
    }

    /** Refuses files of unequal length, unless they differ only by blank lines at the end of one. */
    private void checkSurplus(Side longer, String first) throws InputException {
        int line = longer.file.lineNumber();
        boolean blank = true;
        for (String text = first; text != null; text = longer.next()) {
            blank &= text.isBlank();
            pairs.checkCancelled();
        }
        if (blank && oneSidedBlank.isEmpty()) {
            String cause = "Left out " + Wording.count(longer.count - pairs.size(), "blank line")
                    + " at the end, which the other file does not have.";
            pairs.report(Diagnostic.warning(longer.file.name(), line, cause, ""));
            return;
        }
        throw new InputException(
                "",
                0,
                "The files differ in length: " + source.length() + " and " + target.length() + "." + oneSidedBlank,
                "Each line must translate the line with the same number in the other file.");
    }

    private static final class Side {
        private final LineReader file;
        private final boolean marked;
        private int number;
        private int count;

        Side(LineReader file) {
            this.file = file;
            this.marked = START_TAG.matcher(file.opening()).lookingAt();
        }

        @Nullable
        String next() throws InputException {
            String line = file.readLine();
            while (marked && line != null && line.isBlank()) {
                line = file.readLine();
            }
            if (line == null) {
                return null;
            }
            count++;
            return marked ? withoutMarkup(line.stripTrailing()) : line;
        }

        String length() {
            return file.name() + (count == 0 ? " has no data (0 lines)" : " has " + Wording.count(count, "line"));
        }

        private String withoutMarkup(String line) throws InputException {
            Matcher start = START_TAG.matcher(line);
            int end = line.length() - END_TAG.length();
            if (!start.lookingAt() || !line.regionMatches(true, end, END_TAG, 0, END_TAG.length())) {
                throw file.error(
                        "The file is in NAACL markup, but this line is not <s snum=N> ... </s>.",
                        "Put each sentence on one line with both tags.");
            }
            number = Integer.parseInt(start.group(1));
            return line.substring(start.end(), end);
        }
    }
}
