package org.chiasma.syntax.format;

import java.util.List;
import java.util.regex.Pattern;
import org.chiasma.syntax.Word;

/** The kinds of file that {@link TreebankReader} tells apart by their content. */
public enum TreebankFormat {
    CONLLU("CoNLL-U"),
    CONLLX("CoNLL-X"),
    CABOCHA("CaboCha"),
    PENN("Penn brackets"),
    /** A sentence a line, without parses. */
    TEXT("plain text");

    private static final Pattern CHUNK_LINE = Pattern.compile("\\* +\\d+ +-?\\d+\\p{Alpha}*( .*)?");
    private static final Pattern WORD_LINE = Pattern.compile("\\d+([-.]\\d+)?(\\t[^\\t]*){3,}+");
    private static final Pattern SPACED_WORD_LINE = Pattern.compile("1(-\\d+)?( +\\S+){5} +(\\d+|_)( +\\S+){3} *");
    private static final Pattern BRACKETS = Pattern.compile("\\s*\\(\\s*([A-Z][^\\s()]*\\s*)?\\(\\s*[^\\s()]");
    private static final Pattern NESTED = Pattern.compile("(\\s*\\([A-Z]*){4}");
    private static final Pattern BRACKETED_WORD = Pattern.compile("\\([^\\s()]+\\s+[^\\s()]+\\s*\\)");

    private final String title;

    TreebankFormat(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The format of a file that opens with these lines.  */
    static TreebankFormat of(List<String> opening) {
        List<String> lines = opening.stream()
                .filter(line -> !line.isBlank() && !line.stripLeading().startsWith("#"))
                .toList();
        if (lines.isEmpty()) {
            return opening.stream().anyMatch(line -> line.startsWith("# text =")) ? CONLLU : TEXT;
        }
        String first = lines.stream()
                .filter(line -> !line.equals("EOS"))
                .findFirst()
                .orElse("* 0 -1D")
                .strip();
        if (CHUNK_LINE.matcher(first).matches() || (first.contains("\t") && lines.contains("EOS"))) {
            return CABOCHA;
        }
        boolean columns = lines.stream()
                .limit(2)
                .anyMatch(line -> WORD_LINE.matcher(line.strip()).matches());
        if (columns || SPACED_WORD_LINE.matcher(first).matches()) {
            return isConllX(opening) ? CONLLX : CONLLU;
        }
        String joined = String.join(" ", lines);
        boolean nested = NESTED.matcher(joined).lookingAt();
        return nested
                        || (BRACKETS.matcher(joined).lookingAt()
                                && BRACKETED_WORD.matcher(joined).find())
                ? PENN
                : TEXT;
    }

    /** Whether no line is a comment or has MISC items, and the coarse tags are mostly not the universal ones. */
    private static boolean isConllX(List<String> opening) {
        int foreign = 0;
        for (String line : opening) {
            String[] columns = line.strip().split("[\t ]+", -1);
            if (line.stripLeading().startsWith("#") || (columns.length > 9 && columns[9].contains("="))) {
                return false;
            }
            if (columns.length > 3 && !columns[3].equals(Word.NONE)) {
                foreign += PennTags.isUniversal(columns[3]) ? -1 : 1;
            }
        }
        return foreign > 0;
    }
}
