package org.chiasma.syntax.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.internal.Wording;

/** Reads the ten columns of CoNLL-U, and the first eight or all ten of CoNLL-X. */
final class ConllReader implements SentenceReader {
    private static final int COLUMNS = 10;
    private static final int REQUIRED_COLUMNS = 8;
    private static final Pattern EXTRA_ID = Pattern.compile("\\d+[-.]\\d+");
    private static final Pattern SPACES = Pattern.compile(" +");

    private final LineReader lines;
    private final boolean conllX;
    private final List<Word> words = new ArrayList<>();
    private final IntArrayList wordLines = new IntArrayList();
    private final List<String> comments = new ArrayList<>();
    private final List<DependencyTree.Extra> extras = new ArrayList<>();

    /** One copy of each value of the columns that have few. */
    private final Map<String, String> values = new HashMap<>();

    private int headless;

    ConllReader(LineReader lines, boolean conllX) {
        this.lines = lines;
        this.conllX = conllX;
    }

    @Override
    public void read(String line, TreeCollector trees) throws InputException {
        if (line.isBlank()) {
            endSentence(trees);
        } else if (line.stripLeading().startsWith("#")) {
            comments.add(line.strip());
        } else {
            readWord(line.stripLeading());
        }
    }

    @Override
    public void finish(TreeCollector trees) throws InputException {
        endSentence(trees);
    }

    /** Drops the projective head and label, which CoNLL-X has in place of DEPS and MISC, and maps Penn tags. */
    private static Word fromConllX(Word word) {
        String upos = PennTags.universal(word.xpos())
                .or(() -> PennTags.universal(word.upos()))
                .orElse(word.upos());
        String xpos = word.xpos().equals(Word.NONE) ? word.upos() : word.xpos();
        return new Word(
                word.form(),
                word.lemma(),
                upos,
                xpos,
                word.features(),
                word.head(),
                word.label(),
                Word.NONE,
                Word.NONE);
    }

    private void readWord(String line) throws InputException {
        String[] columns = columns(line);
        int id = number(columns[0]);
        if (id < 0 && EXTRA_ID.matcher(columns[0]).matches()) {
            extras.add(new DependencyTree.Extra(words.size(), String.join("\t", columns)));
            return;
        }
        if (id != words.size() + 1) {
            throw lines.error(
                    "The id is " + Wording.quote(columns[0]) + " where " + (words.size() + 1) + " is due.",
                    id == 1 ? "Put a blank line between sentences." : "Number each sentence's words from 1.");
        }
        boolean unattached = columns[6].equals(Word.NONE);
        int head = unattached ? 0 : number(columns[6]);
        if (head < 0) {
            throw lines.error(
                    "The head (column 7) is " + Wording.quote(columns[6]) + ".",
                    "Give a word's id, or 0 for the root.");
        }
        headless += unattached ? 1 : 0;
        words.add(new Word(
                columns[1],
                columns[2],
                shared(columns[3]),
                shared(columns[4]),
                shared(columns[5]),
                head - 1,
                shared(unattached ? Word.NONE : columns[7]),
                columns[8],
                columns[9]));
        wordLines.add(lines.lineNumber());
        TreeCollector.checkLength(words.size(), lines.name(), wordLines.getInt(0));
    }

    private String[] columns(String line) throws InputException {
        String text = line.indexOf('\t') < 0 ? SPACES.matcher(line).replaceAll("\t") : line;
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == '\t' || text.charAt(end - 1) == ' ')) {
            end--;
        }
        String[] columns = new String[COLUMNS];
        Arrays.fill(columns, Word.NONE);
        int count = 0;
        int start = 0;
        while (start < end) {
            int tab = text.indexOf('\t', start);
            int stop = tab < 0 ? end : Math.min(tab, end);
            boolean none = stop == start || (stop == start + 1 && text.charAt(start) == '_');
            if (count < COLUMNS && !none) {
                columns[count] = text.substring(start, stop);
            }
            count++;
            start = stop + 1;
        }
        if (count < REQUIRED_COLUMNS || count > COLUMNS) {
            throw lines.error(
                    "This line has " + Wording.count(count, "column") + ", and CoNLL has " + COLUMNS + ".",
                    "Separate the columns by tabs, and write _ in an empty one.");
        }
        return columns;
    }

    /** A whole number, or -1. */
    private static int number(String text) {
        int number = 0;
        for (int at = 0; at < text.length(); at++) {
            char digit = text.charAt(at);
            if (digit < '0' || digit > '9' || at > 8) {
                return -1;
            }
            number = 10 * number + digit - '0';
        }
        return number;
    }

    private String shared(String value) {
        String known = values.putIfAbsent(value, value);
        return known == null ? value : known;
    }

    /** Comments without words belong to the next sentence, unless they say that the text is empty. */
    private void endSentence(TreeCollector trees) throws InputException {
        if (words.isEmpty() && !comments.contains(ConlluWriter.EMPTY_TEXT)) {
            return;
        }
        checkTree();
        if (words.size() == 1 && headless == 0 && words.get(0).label().equals(Word.NONE)) {
            // Without a label, nothing would tell this parse from a word that is not parsed yet.
            words.set(0, words.get(0).withArc(Word.ROOT, "root"));
        }
        if (conllX) {
            words.replaceAll(ConllReader::fromConllX);
        }
        trees.add(
                new DependencyTree(words, comments, extras),
                words.isEmpty() ? lines.lineNumber() - 1 : wordLines.getInt(0));
        words.clear();
        wordLines.clear();
        comments.clear();
        extras.clear();
        headless = 0;
    }

    private void checkTree() throws InputException {
        if (headless > 0 && headless < words.size()) {
            throw new InputException(
                    lines.name(),
                    wordLines.getInt(0),
                    "In this sentence the head is missing for " + Wording.count(headless, "word") + " of "
                            + words.size() + ".",
                    "Give a head to every word, or to none.");
        }
        int stray = DependencyTree.firstUnrooted(words);
        if (stray < 0) {
            return;
        }
        Word word = words.get(stray);
        String cause;
        if (word.head() >= words.size()) {
            cause = " has the head " + (word.head() + 1) + ", but the sentence has "
                    + Wording.count(words.size(), "word") + ".";
        } else {
            boolean rooted = words.stream().anyMatch(other -> other.head() == Word.ROOT);
            cause = " is on a cycle of heads" + (rooted ? "." : ", and the sentence has no root.");
        }
        throw new InputException(
                lines.name(),
                wordLines.getInt(stray),
                "Word " + (stray + 1) + ", " + Wording.quote(word.form()) + "," + cause,
                "Correct the heads (column 7), so that every word leads to 0.");
    }
}
