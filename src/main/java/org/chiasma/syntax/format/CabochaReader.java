package org.chiasma.syntax.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chiasma.syntax.Chunk;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.internal.JapaneseTags;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.internal.Wording;

/**
 * Reads CaboCha's lattices ({@code -f1}) with IPADIC or UniDic features, and the extended form of the National
 * Institute for Japanese Language, whose {@code #!} lines and long-unit columns are passed over. MeCab's output, which
 * has no chunk lines, gives sentences that are tagged and not parsed.
 */
final class CabochaReader implements SentenceReader {
    private static final Pattern CHUNK = Pattern.compile("\\* +(\\d{1,6}) +(-?\\d{1,6})\\p{Alpha}*( .*)?");
    private static final Pattern SENTENCE_ID = Pattern.compile("# sent_id = [^<]*");
    private static final Pattern COMMA = Pattern.compile(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)");
    private static final int LONGEST_FEATURES = 2000;
    private static final int IPADIC_FEATURES = 9;

    private final LineReader lines;
    private final List<Word> words = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();
    private final IntArrayList starts = new IntArrayList();
    private final IntArrayList parents = new IntArrayList();
    private final IntArrayList chunkLines = new IntArrayList();
    private final IntArrayList strayLines = new IntArrayList();
    private int firstLine;

    CabochaReader(LineReader lines) {
        this.lines = lines;
    }

    @Override
    public void read(String line, TreeCollector trees) throws InputException {
        String bare = line.strip();
        if (bare.equals("EOS")) {
            endSentence(trees);
        } else if (line.startsWith("#! ") || (line.startsWith("#") && !line.contains("\t"))) {
            SENTENCE_ID
                    .matcher(line)
                    .results()
                    .forEach(id -> comments.add(id.group().strip()));
        } else if (bare.startsWith("* ")) {
            readChunk(bare);
        } else if (!bare.isEmpty()) {
            readWord(line);
        }
    }

    @Override
    public void finish(TreeCollector trees) throws InputException {
        if (firstLine > 0) {
            trees.warn(lines.lineNumber(), "The last sentence has no EOS.", "Check that the file is complete.");
            endSentence(trees);
        }
        if (!strayLines.isEmpty()) {
            trees.warn(
                    strayLines.getInt(0),
                    "This chunk's parent lies beyond its sentence (" + Wording.count(strayLines.size(), "such chunk")
                            + " in all), so it is taken for a root.",
                    "Check whether sentences were split after parsing.");
        }
    }

    private void readChunk(String line) throws InputException {
        Matcher chunk = CHUNK.matcher(line);
        if (!chunk.matches()) {
            throw lines.error("This chunk line is malformed.", "Write it like \"* 0 2D 0/1\".");
        }
        if (Integer.parseInt(chunk.group(1)) != starts.size() || (starts.isEmpty() && !words.isEmpty())) {
            throw lines.error(
                    "Chunk " + chunk.group(1) + " is out of order.",
                    "Number each sentence's chunks from 0, before their words, and end the sentence with EOS.");
        }
        checkLastChunk();
        firstLine = firstLine > 0 ? firstLine : lines.lineNumber();
        starts.add(words.size());
        parents.add(Integer.parseInt(chunk.group(2)));
        chunkLines.add(lines.lineNumber());
    }

    private void readWord(String line) throws InputException {
        String[] columns = line.split("\t", 3);
        if (columns.length < 2 || columns[0].isEmpty() || columns[1].length() > LONGEST_FEATURES) {
            throw lines.error(
                    "This is neither a chunk, a word with its features, nor EOS.",
                    "Put a tab between a word and its features, as cabocha -f1 does.");
        }
        List<String> features = List.of(COMMA.split(columns[1].strip(), -1));
        boolean unidic = features.size() > IPADIC_FEATURES;
        firstLine = firstLine > 0 ? firstLine : lines.lineNumber();
        words.add(JapaneseTags.word(
                columns[0],
                joined(features, 0, 4, "-"),
                joined(features, 4, 6, ","),
                joined(features, unidic ? 7 : 6, unidic ? 8 : 7, "")));
        TreeCollector.checkLength(words.size(), lines.name(), firstLine);
    }

    private static String joined(List<String> features, int from, int to, String separator) {
        return features.stream()
                .limit(to)
                .skip(from)
                .filter(value -> !value.isEmpty() && !value.equals("*"))
                .map(value -> value.matches("\".+\"")
                        ? value.substring(1, value.length() - 1).replace("\"\"", "\"")
                        : value)
                .collect(Collectors.joining(separator));
    }

    private void checkLastChunk() throws InputException {
        if (!starts.isEmpty() && starts.topInt() == words.size()) {
            throw new InputException(
                    lines.name(), chunkLines.topInt(), "This chunk has no words.", "Remove it, or add them.");
        }
    }

    private void endSentence(TreeCollector trees) throws InputException {
        checkLastChunk();
        List<Word> tagged = JapaneseTags.withUniversalTags(words);
        for (int chunk = 0; chunk < parents.size(); chunk++) {
            if (parents.getInt(chunk) >= parents.size()) {
                parents.set(chunk, Chunk.ROOT);
                strayLines.add(chunkLines.getInt(chunk));
            }
        }
        if (!starts.isEmpty()) {
            int stray = DependencyTree.firstUnrooted(parents.intStream()
                    .mapToObj(parent -> Word.of(Word.NONE).withArc(parent, Word.NONE))
                    .toList());
            if (stray >= 0) {
                throw new InputException(
                        lines.name(),
                        chunkLines.getInt(stray),
                        "Chunk " + stray + " does not lead to a root.",
                        "Correct the parents, so that every chunk leads to -1.");
            }
            tagged = ChunkTree.of(tagged, starts.toIntArray(), parents.toIntArray())
                    .toDependencies()
                    .words();
        }
        trees.add(new DependencyTree(tagged, comments, List.of()), firstLine > 0 ? firstLine : lines.lineNumber());
        words.clear();
        comments.clear();
        starts.clear();
        parents.clear();
        chunkLines.clear();
        firstLine = 0;
    }
}
