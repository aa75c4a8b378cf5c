package org.chiasma.align.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chiasma.align.Links;
import org.chiasma.align.io.LinkOptions.Order;
import org.chiasma.align.io.WrittenLinks.Numbered;
import org.chiasma.text.Corpus;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.SentencePair;
import org.chiasma.text.Tokenization;
import org.chiasma.text.internal.Tally;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Parses GIZA++'s A3 files. A pair is a header with its number, one sentence, and the other sentence with the positions
 * that each word produces. The first of those words is the empty word, whatever it or any later word is called. Links
 * are kept as (position in the third line, position in the second), both from 1.
 */
final class A3Lines {
    private static final Pattern HEADER = Pattern.compile("\\s*#\\s*Sentence\\s+pair\\s*\\((\\d{1,9})\\)");
    private static final Pattern POSITION = Pattern.compile("\\d{1,9}");

    private final LineReader reader;
    private final @Nullable Corpus corpus;
    private final Map<Integer, Numbered> byIndex = new HashMap<>();
    private final Comparison forward = new Comparison();
    private final Comparison reverse = new Comparison();

    private A3Lines(LineReader reader, @Nullable Corpus corpus) {
        this.reader = reader;
        this.corpus = corpus;
    }

    static boolean isHeader(String line) {
        return HEADER.matcher(line).lookingAt();
    }

    static WrittenLinks read(LineReader reader, @Nullable Corpus corpus, List<Diagnostic> diagnostics)
            throws InputException {
        A3Lines parsed = new A3Lines(reader, corpus);
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
            if (!line.isBlank()) {
                parsed.readPair(line);
            }
        }
        return WrittenLinks.placed(reader.name(), LinkFormat.A3, parsed.byIndex, parsed.order(diagnostics), 1);
    }

    private void readPair(String headerLine) throws InputException {
        int line = reader.lineNumber();
        int index = pairNumber(headerLine) - 1;
        List<String> produced = nextWords();
        List<String> producers = new ArrayList<>();
        byIndex.put(index, new Numbered(links(nextWords(), produced.size(), producers), line));
        if (corpus != null && index < corpus.size()) {
            SentencePair pair = corpus.pair(index);
            forward.add(producers, produced, pair, line);
            reverse.add(produced, producers, pair, line);
        }
    }

    private int pairNumber(String line) throws InputException {
        Matcher header = HEADER.matcher(line);
        if (!header.lookingAt()) {
            throw damaged("A line that begins \"# Sentence pair (N)\" was expected here.");
        }
        int number = Integer.parseInt(header.group(1));
        if (number == 0) {
            throw damaged("Pairs are numbered from 1, but this is pair 0.");
        }
        if (number > WrittenLinks.MAX_PAIR_NUMBER) {
            throw WrittenLinks.numberTooLarge(reader.name(), reader.lineNumber());
        }
        Numbered earlier = byIndex.get(number - 1);
        if (earlier != null) {
            throw reader.error(
                    "Pair " + number + " is also in line " + earlier.line() + ".",
                    "Keep one direction of one run in a file.");
        }
        return number;
    }

    private List<String> nextWords() throws InputException {
        String line = reader.readLine();
        if (line == null) {
            throw damaged("The file ends in the middle of a pair.");
        }
        return Tokenization.SPACES.split(line);
    }

    /** Reads groups such as {@code word ({ 1 2 })}, and adds their words, but for the first, to {@code producers}. */
    private Links links(List<String> tokens, int producedLength, List<String> producers) throws InputException {
        Links.Builder links = new Links.Builder();
        int at = 0;
        for (int word = 0; word == 0 || at < tokens.size(); word++) {
            if (at + 1 >= tokens.size() || !tokens.get(at + 1).equals("({")) {
                throw damaged(
                        "Each word of this line should be followed by its positions, as in NULL ({ }) a ({ 1 }).");
            }
            if (word >= Links.POSITION_LIMIT || producedLength >= Links.POSITION_LIMIT) {
                throw WrittenLinks.positionTooLarge(reader.name(), reader.lineNumber());
            }
            if (word > 0) {
                producers.add(tokens.get(at));
            }
            at += 2;
            while (at < tokens.size() && !tokens.get(at).equals("})")) {
                int position = position(tokens.get(at++), producedLength);
                if (word > 0) {
                    links.add(word, position);
                }
            }
            if (at++ == tokens.size()) {
                throw damaged("The last list of positions is not closed.");
            }
        }
        return links.build();
    }

    private int position(String token, int length) throws InputException {
        int position = POSITION.matcher(token).matches() ? Integer.parseInt(token) : 0;
        if (position < 1 || position > length) {
            throw damaged(Wording.quote(token) + " is not a position in the line above, which has "
                    + Wording.count(length, "word") + ".");
        }
        return position;
    }

    /** The direction in which the file's words are more like those of the corpus. */
    private Order order(List<Diagnostic> diagnostics) {
        Comparison better = reverse.sameWords > forward.sameWords ? reverse : forward;
        if (better.differing.count() > 0) {
            diagnostics.add(Diagnostic.warning(
                    reader.name(),
                    better.differing.firstLine(),
                    "The words differ from those of the corpus in " + Wording.count(better.differing.count(), "pair")
                            + ", first here.",
                    "Check that GIZA++ was run on this corpus, tokenised alike, with no pair removed or cut short."));
        }
        if (forward.sameWords == reverse.sameWords || 2 * better.sameWords < better.words) {
            return Order.AUTO;
        }
        return forward.sameWords > reverse.sameWords ? Order.SOURCE_TARGET : Order.TARGET_SOURCE;
    }

    private InputException damaged(String cause) {
        return reader.error(cause, "Check that the A3 file is whole, with three lines a pair.");
    }

    /** How well the file's sentences match the corpus in one direction. Case is ignored, as training often folds it. */
    private static final class Comparison {
        private final Tally differing = new Tally();
        private long words;
        private long sameWords;

        void add(List<String> source, List<String> target, SentencePair pair, int line) {
            int same = same(source, pair.source()) + same(target, pair.target());
            int written = source.size() + target.size();
            words += written;
            sameWords += same;
            if (same < Math.max(written, pair.source().size() + pair.target().size())) {
                differing.add(line);
            }
        }

        private static int same(List<String> one, List<String> other) {
            return (int) IntStream.range(0, Math.min(one.size(), other.size()))
                    .filter(position -> one.get(position).equalsIgnoreCase(other.get(position)))
                    .count();
        }
    }
}
