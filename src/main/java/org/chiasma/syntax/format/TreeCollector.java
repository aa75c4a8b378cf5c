package org.chiasma.syntax.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.syntax.BinaryTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.task.Progress;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.Tokenization;
import org.chiasma.text.internal.Wording;

/** Feeds a file's lines to the reader of its format, and holds the sentences that come of them to the limits. */
final class TreeCollector {
    private static final int LINES_A_REPORT = 512;

    private final LineReader source;
    private final TreebankFormat format;
    private final boolean sheet;
    private final SentenceReader reader;
    private final Progress progress;
    private final List<DependencyTree> trees = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();
    private final List<BinaryTree> phrases = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private boolean ended;

    /** @param sheet whether the lines are {@link SheetRows} */
    TreeCollector(LineReader source, TreebankFormat format, boolean sheet, Progress progress) {
        this.sheet = sheet;
        if (sheet) {
            String cause = "This seems saved by a spreadsheet, so quotation marks around a cell were removed.";
            warnings.add(Diagnostic.note(source.name(), 0, cause, ""));
        }
        this.source = source;
        this.format = format;
        this.progress = progress;
        this.reader = switch (format) {
            case CONLLU, CONLLX -> new ConllReader(source, format == TreebankFormat.CONLLX);
            case CABOCHA -> new CabochaReader(source);
            case PENN -> new PennReader(source);
            case TEXT ->
                (line, collector) ->
                        collector.add(DependencyTree.unparsed(Tokenization.SPACES.split(line)), source.lineNumber());
        };
    }

    static void checkLength(int words, String file, int line) throws InputException {
        if (words > TreebankReader.MAX_WORDS) {
            throw new InputException(
                    file,
                    line,
                    "This sentence is longer than the limit of " + Wording.count(TreebankReader.MAX_WORDS, "word")
                            + ".",
                    "Split it into sentences.");
        }
    }

    /** Reads until there are {@code count} sentences to take or the file ends, and tells whether there are any. */
    boolean readUpTo(int count) throws InputException {
        while (!ended && trees.size() < count) {
            String line = source.readLine();
            if (line == null) {
                ended = true;
                reader.finish(this);
            } else {
                reader.read(sheet ? SheetRows.unquoted(line) : line, this);
            }
            if (source.lineNumber() % LINES_A_REPORT == 0) {
                progress.report(source.fraction());
            }
        }
        return !trees.isEmpty();
    }

    /** The sentences since the last call. */
    Treebank take() {
        Treebank treebank = new Treebank(source.name(), format, trees, lines, phrases);
        trees.clear();
        lines.clear();
        phrases.clear();
        return treebank;
    }

    List<Diagnostic> diagnostics() {
        return Stream.concat(source.diagnostics().stream(), warnings.stream()).toList();
    }

    void add(DependencyTree tree, int line) throws InputException {
        checkLength(tree.size(), source.name(), line);
        trees.add(tree);
        lines.add(line);
    }

    void add(BinaryTree phrase, List<Word> words, int line) throws InputException {
        add(phrase.toDependencies(words), line);
        phrases.add(phrase);
    }

    void warn(int line, String cause, String remedy) {
        warnings.add(Diagnostic.warning(source.name(), line, cause, remedy));
    }
}
