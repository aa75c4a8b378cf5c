package org.chiasma.project.query;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.SentencePair;
import org.chiasma.text.Sentences;

/**
 * A search for sentence pairs. A pair must match every term, on either side and whatever the case. A term is a word, a
 * word with {@code *} for any run of characters, a {@code "quoted phrase"} taken literally (a quote in it is doubled)
 * or a {@code /regular expression/} found within a word. {@code source:} or {@code target:} before a term ties it to
 * that side. {@code #12} alone is the twelfth pair.
 */
public final class PairSearch {
    private static final Pattern TERM =
            Pattern.compile("(?:(source|target):)?(?:\"((?:[^\"]|\"\")++)\"|/([^ ]+)/(?= |$)|([^ ]+))");
    private static final Pattern NUMBER = Pattern.compile("#(\\d{1,9})");
    private static final int ANY_CASE = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;

    private PairSearch() {}

    /** The search for pairs that have one word in the source and another in the target. */
    public static String forWords(String source, String target) {
        return forWord(true, source) + " " + forWord(false, target);
    }

    public static String forWord(boolean inSource, String word) {
        boolean plain = word.codePoints().allMatch(Character::isLetterOrDigit);
        return (inSource ? "source:" : "target:") + (plain ? word : '"' + word.replace("\"", "\"\"") + '"');
    }

    /** The numbers of the pairs that match, in order. */
    public static int[] find(String search, Corpus corpus, Progress progress) throws InputException {
        Matcher number = NUMBER.matcher(search.trim());
        if (number.matches()) {
            return IntStream.of(Integer.parseInt(number.group(1)) - 1)
                    .filter(pair -> pair >= 0 && pair < corpus.size())
                    .toArray();
        }
        int[] found = IntStream.range(0, corpus.size()).toArray();
        Matcher term = TERM.matcher(search);
        while (term.find()) {
            List<Pattern> words = words(term);
            IntPredicate inSource =
                    "target".equals(term.group(1)) ? pair -> false : within(corpus.source(), words, progress);
            IntPredicate inTarget =
                    "source".equals(term.group(1)) ? pair -> false : within(corpus.target(), words, progress);
            found = Arrays.stream(found).filter(inSource.or(inTarget)).toArray();
        }
        return found;
    }

    private static List<Pattern> words(Matcher term) throws InputException {
        if (term.group(2) != null) {
            return SentencePair.of(term.group(2).replace("\"\"", "\""), "").source().stream()
                    .map(word -> whole(Pattern.quote(word)))
                    .toList();
        }
        if (term.group(3) == null) {
            return List.of(whole(Arrays.stream(term.group(4).split("\\*+", -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining(".*"))));
        }
        try {
            return List.of(Pattern.compile(term.group(3), ANY_CASE));
        } catch (PatternSyntaxException wrong) {
            throw new InputException(
                    "",
                    0,
                    "/" + term.group(3) + "/ is no regular expression: " + wrong.getDescription() + ".",
                    "Correct it, or put the word in quotes.");
        }
    }

    private static Pattern whole(String word) {
        return Pattern.compile("\\A" + word + "\\z", ANY_CASE | Pattern.DOTALL);
    }

    private static IntPredicate within(Sentences side, List<Pattern> words, Progress progress) {
        boolean[][] fits = new boolean[words.size()][side.vocabulary().size()];
        for (int word = 0; word < fits.length; word++) {
            Matcher matcher = words.get(word).matcher("");
            for (int id = 0; id < side.vocabulary().size(); id++) {
                fits[word][id] = matcher.reset(new Cancellable(side.vocabulary().word(id), progress))
                        .find();
            }
        }
        return pair -> {
            for (int start = 0; start + fits.length <= side.length(pair); start++) {
                int matched = 0;
                while (matched < fits.length && fits[matched][side.id(pair, start + matched)]) {
                    matched++;
                }
                if (matched == fits.length) {
                    return true;
                }
            }
            return false;
        };
    }

    /** Lets a pattern that backtracks without end be stopped. */
    private record Cancellable(String word, Progress progress) implements CharSequence {
        @Override
        public int length() {
            return word.length();
        }

        @Override
        public char charAt(int index) {
            progress.checkCancelled();
            return word.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return word.subSequence(start, end);
        }

        @Override
        public String toString() {
            return word;
        }
    }
}
