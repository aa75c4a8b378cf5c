package org.chiasma.syntax.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.chiasma.syntax.BinaryTree;
import org.chiasma.syntax.Word;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.Tokenization;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/** Reads Penn brackets, laid out on any number of lines. Empty elements, and phrases of nothing else, are dropped. */
final class PennReader implements SentenceReader {
    private static final int DEEPEST = 500;
    private static final Map<String, String> ESCAPES =
            Map.of("-LRB-", "(", "-RRB-", ")", "-LSB-", "[", "-RSB-", "]", "-LCB-", "{", "-RCB-", "}");

    /** A bracket that is not closed yet: its label and word, if any, and its phrases. */
    private record Open(List<String> texts, List<Constituent> children) {}

    private final LineReader lines;
    private final Deque<Open> open = new ArrayDeque<>();
    private final List<Word> words = new ArrayList<>();
    private int firstLine;

    PennReader(LineReader lines) {
        this.lines = lines;
    }

    @Override
    public void read(String line, TreeCollector trees) throws InputException {
        if (!open.isEmpty() || !line.startsWith("#")) {
            for (String token :
                    Tokenization.SPACES.split(line.replace("(", " ( ").replace(")", " ) "))) {
                accept(token, trees);
            }
        }
    }

    @Override
    public void finish(TreeCollector trees) throws InputException {
        if (!open.isEmpty()) {
            throw new InputException(
                    lines.name(), firstLine, "The tree that begins here is never closed.", "Add the missing \")\".");
        }
    }

    private void accept(String token, TreeCollector trees) throws InputException {
        if (token.equals("(")) {
            if (open.size() == DEEPEST) {
                throw lines.error(
                        "The brackets are nested deeper than the limit of " + DEEPEST + ".",
                        "Check that they are closed.");
            }
            firstLine = open.isEmpty() ? lines.lineNumber() : firstLine;
            open.push(new Open(new ArrayList<>(), new ArrayList<>()));
        } else if (open.isEmpty()) {
            throw lines.error(Wording.quote(token) + " stands outside any tree.", "Check that the brackets match.");
        } else if (token.equals(")")) {
            close(open.pop(), trees);
        } else {
            open.element().texts().add(token);
        }
    }

    private void close(Open bracket, TreeCollector trees) throws InputException {
        List<String> texts = bracket.texts();
        if (texts.size() > (bracket.children().isEmpty() ? 2 : 1)) {
            throw lines.error(
                    "The word " + Wording.quote(texts.get(texts.size() - 1)) + " has no bracket of its own.",
                    "Write each word with its tag, as in (NN book), and a bracket as -LRB- or -RRB-.");
        }
        Constituent closed = null;
        if (texts.size() == 2 && !texts.get(0).equals("-NONE-")) {
            String tag = texts.get(0);
            closed = Constituent.word(tag, words.size());
            String form = ESCAPES.getOrDefault(texts.get(1), texts.get(1));
            words.add(Word.of(form).withTags(PennTags.universal(tag).orElse("X"), tag));
            TreeCollector.checkLength(words.size(), lines.name(), firstLine);
        } else if (!bracket.children().isEmpty()) {
            closed = Constituent.phrase(texts.isEmpty() ? "" : texts.get(0), bracket.children());
        }
        if (open.isEmpty()) {
            endTree(closed, trees);
        } else if (closed != null) {
            open.element().children().add(closed);
        }
    }

    private void endTree(@Nullable Constituent top, TreeCollector trees) throws InputException {
        if (top == null) {
            throw lines.error("This tree has no words.", "Parse the sentence again, or remove it.");
        }
        PennBinarizer binarizer = new PennBinarizer(words);
        BinaryTree phrase = binarizer.binarize(top);
        trees.add(phrase, binarizer.words(), firstLine);
        words.clear();
    }
}
