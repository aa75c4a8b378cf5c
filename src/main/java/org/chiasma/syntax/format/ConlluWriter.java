package org.chiasma.syntax.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;

/** Writes CoNLL-U. */
public final class ConlluWriter {
    /** The comment that keeps the place of a sentence without words. */
    static final String EMPTY_TEXT = "# text =";

    private ConlluWriter() {}

    public static void write(List<DependencyTree> trees, Writer out) throws IOException {
        for (DependencyTree tree : trees) {
            out.write(text(tree));
        }
    }

    /** One sentence with the blank line that ends it. */
    public static String text(DependencyTree tree) {
        StringBuilder text = new StringBuilder(64 * tree.size());
        for (String comment : tree.comments()) {
            text.append(comment).append('\n');
        }
        if (tree.size() == 0 && !tree.comments().contains(EMPTY_TEXT)) {
            text.append(EMPTY_TEXT).append('\n');
        }
        boolean parsed = tree.isParsed();
        int extra = 0;
        for (int position = 0; position <= tree.size(); position++) {
            while (extra < tree.extras().size() && tree.extras().get(extra).position() == position) {
                text.append(tree.extras().get(extra).line()).append('\n');
                extra++;
            }
            if (position < tree.size()) {
                append(text.append(position + 1), tree.word(position), parsed);
            }
        }
        return text.append('\n').toString();
    }

    private static void append(StringBuilder text, Word word, boolean parsed) {
        String head = parsed ? Integer.toString(word.head() + 1) : Word.NONE;
        String[] columns = {
            word.form(),
            word.lemma(),
            word.upos(),
            word.xpos(),
            word.features(),
            head,
            word.label(),
            word.enhanced(),
            word.misc()
        };
        for (String column : columns) {
            text.append('\t').append(column);
        }
        text.append('\n');
    }
}
