package org.chiasma.syntax.builtin;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.text.LineReader;
import org.chiasma.text.Tokenization;

/** The usual tag of each word of a list, and for any other word a guess by naive Bayes from its characters. */
final class ChineseWords {
    private static final String LIST = "/org/chiasma/syntax/chinese-words.txt";

    /** The open classes, and the share of unknown words that each is taken to have. */
    private static final List<String> OPEN = List.of("NOUN", "VERB", "ADJ");

    private static final List<Double> PRIORS = List.of(0.6, 0.34, 0.06);

    /** Characters that mostly spell foreign names. */
    private static final String PHONETIC = "斯尔克姆尼亚拉罗卡奥洛伊萨莱兹娜莉玛蒂迪瓦埃塔诺弗鲁曼伦兰纳巴阿夫逊韦帕";

    private static final String SURNAMES = "王李张刘陈杨赵吴周徐孙朱胡郭何林郑梁谢宋唐韩冯邓曹彭萧蔡潘袁蒋魏";
    private static final Pattern NUMBER =
            Pattern.compile("第?[\\p{Nd}〇零一二两三四五六七八九十百千万亿][\\p{Nd}〇零一二两三四五六七八九十百千万亿.,%％多余]*+");

    private final Map<String, String> tags = new HashMap<>();

    /** For a character at the start of a word or at its end, how many words of each open class have it there. */
    private final Map<String, int[]> edges = new HashMap<>();

    private final int[] totals = new int[OPEN.size()];

    /** The list, and the words of {@code trees} that it lacks. */
    ChineseWords(List<DependencyTree> trees) {
        try (LineReader lines =
                LineReader.openExact(requireNonNull(ChineseWords.class.getResourceAsStream(LIST)), LIST)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                List<String> items = line.startsWith("#") ? List.of() : Tokenization.SPACES.split(line);
                items.stream().skip(1).forEach(word -> add(word, items.get(0)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        trees.forEach(tree -> tree.words().forEach(word -> add(word.form(), word.upos())));
    }

    String tag(String word) {
        String known = tags.get(word);
        if (known != null) {
            return known;
        }
        if (word.codePoints().noneMatch(Character::isLetterOrDigit)) {
            return "PUNCT";
        }
        if (NUMBER.matcher(word).matches()) {
            return "NUM";
        }
        long phonetic = word.chars().filter(c -> PHONETIC.indexOf(c) >= 0).count();
        boolean person = word.length() != 2 && word.length() < 4 && SURNAMES.indexOf(word.charAt(0)) >= 0;
        if (person || 3 * phonetic > word.length() || word.codePoints().noneMatch(Character::isIdeographic)) {
            return "PROPN";
        }
        return word.length() > 2 ? "NOUN" : guess(word);
    }

    private void add(String word, String tag) {
        int open = OPEN.indexOf(tag);
        if (tags.putIfAbsent(word, tag) == null && open >= 0) {
            totals[open]++;
            for (String edge : edgesOf(word)) {
                edges.computeIfAbsent(edge, absent -> new int[OPEN.size()])[open]++;
            }
        }
    }

    private String guess(String word) {
        double[] odds = PRIORS.stream().mapToDouble(Double::doubleValue).toArray();
        int all = IntStream.of(totals).sum();
        for (String edge : edgesOf(word)) {
            int[] counts = edges.getOrDefault(edge, new int[OPEN.size()]);
            for (int open = 0; open < odds.length; open++) {
                odds[open] *= counts[open] / (double) totals[open] + 1.0 / all;
            }
        }
        return OPEN.get(IntStream.range(0, odds.length)
                .boxed()
                .max(Comparator.comparing(open -> odds[open]))
                .orElseThrow());
    }

    /** The first and the last character, each also without its place, since a verb's character is verbal anywhere. */
    private static List<String> edgesOf(String word) {
        String first = word.substring(0, 1);
        String last = word.substring(word.length() - 1);
        return List.of(first + "-", "-" + last, first, last);
    }
}
