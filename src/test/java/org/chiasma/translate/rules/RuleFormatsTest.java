package org.chiasma.translate.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chiasma.RealData;
import org.chiasma.align.Links;
import org.chiasma.task.Progress;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.translate.rules.internal.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RuleFormatsTest {
    private static final String PHRASES = """
            das haus ||| the house ||| 0.25 8.26446e-05 1 0.00367756 ||| 0-0 1-1 ||| 4 1 1 ||| |||
            家 ||| a home ||| 0.5 0.5 0.5 0.5 ||| 0-1 ||| 2 2 1 ||| |||
            """;

    private static final String RULES = """
            [X][NP] de [X][X] [X] ||| [X][X] of [X][NP] [S] ||| 0.5 1 ||| 0-2 1-1 2-0 ||| 2.5 1.25 0.625 ||| |||
            """;

    @TempDir
    Path folder;

    @Test
    void writesMosesTablesBackLetterForLetter() throws IOException {
        assertThat(written(read(PHRASES).table(), RuleFormat.MOSES)).isEqualTo(PHRASES);
        assertThat(written(read(RULES).table(), RuleFormat.MOSES_HIERARCHICAL)).isEqualTo(RULES);
    }

    @Test
    void tiesMosesGapsByTheirLinks() throws IOException {
        Rule rule = read(RULES).table().rule(0);

        assertThat(rule.sourceText() + " / " + rule.targetText()).isEqualTo("[NP,1] de [X,2] / [X,2] of [NP,1]");
        assertThat(rule.links()).isEqualTo(Links.of(1, 1));
        assertThat(rule.label()).isEqualTo(Label.of("S"));
    }

    @Test
    void givesEachDecoderTheScoreInItsOwnTerms() throws IOException {
        RuleTable table = read(RULES).table();

        assertThat(written(table, RuleFormat.JOSHUA))
                .isEqualTo("[S] ||| [NP,1] de [X,2] ||| [X,2] of [NP,1] ||| 0.6931472 0\n");
        assertThat(written(table, RuleFormat.CDEC)).contains("||| PhraseModel_0=-0.6931472 PhraseModel_1=0 |||");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a ||| b ||| 0.5;                                   MOSES;              -0.6931472
            [X] ||| [X] ||| 0.5 ||| 0-0;                       MOSES;              -0.6931472
            a ||| b ||| (0) ||| (0) ||| 0.5;                   MOSES;              -0.6931472
            a [X] ||| b [X] ||| 0-0  ||| 0.5 ||| 1 1 |||;      MOSES_HIERARCHICAL; -0.6931472
            [X] ||| a [X,1] ||| [X,1] b ||| 2.5;               JOSHUA;             -2.5
            [X] ||| a [X,1] ||| [1] b ||| 2.5;                 CDEC;               2.5
            [X] ||| a ||| b ||| Count=2.5 ||| 0-0;             CDEC;               2.5
            house haus 0.5;                                    LEXICON;            -0.6931472
            """)
    void detectsTheFormatAndWhatItsNumbersMean(String line, RuleFormat format, float score) throws IOException {
        ReadRules read = read(line);

        assertThat(read.format()).isEqualTo(format);
        assertThat(read.table().score(0, 0)).isEqualTo(score);
    }

    @Test
    void takesAFeatureThatALineLeavesOutAsZeroAndRenumbersGapsInSourceOrder() throws IOException {
        RuleTable table = read("[X] ||| [X,2] a [X,1] ||| [1] [2] ||| A=1\n[X] ||| b ||| c ||| B=2\n")
                .table();

        assertThat(table.scoreNames()).containsExactly("A", "B");
        assertThat(table.rule(0).values()).containsExactly(1f, 0f);
        assertThat(table.rule(1).values()).containsExactly(0f, 2f);
        assertThat(table.target(0)).containsExactly(-2, -1);
    }

    @ParameterizedTest
    @EnumSource(RuleFormat.class)
    void everyWordStaysAWordThroughEveryFormat(RuleFormat format) throws IOException {
        List<String> words = List.of(
                "\uFEFFa", "[X]", "[1]", "[X,1]", "[X][X]", "|||", "<s>", "&amp;", "&", "NULL", "a b", "a\rb", "\u3000",
                "a=1", "'s");
        RuleTableBuilder builder = RuleTable.builder(List.of("p"));
        for (String word : words) {
            builder.add(
                    new int[] {builder.sourceWord(word)},
                    new int[] {builder.targetWord(word)},
                    Links.of(0, 0),
                    new float[] {1});
        }
        RuleTable table = builder.build();
        Path file = Files.writeString(folder.resolve("table"), written(table, format));
        RuleTable back = RuleReader.read(file, RuleOptions.of(Spelling.ESCAPED), Progress.silent())
                .value()
                .table();

        assertThat(keys(back)).isEqualTo(keys(table));
    }

    @ParameterizedTest
    @EnumSource(names = {"JOSHUA", "CDEC"})
    void aGrammarThatWasWrittenIsDetectedWithItsScoresIntact(RuleFormat format) throws IOException {
        assertThat(read(written(read(PHRASES).table(), format)).table().score(0, 0))
                .isEqualTo(-1.3862944f);
        String sparse = "[X] ||| a ||| b ||| PhraseModel_1=2 PhraseModel_0=3\n";
        assertThat(written(read(sparse).table(), format)).isEqualTo(sparse);
    }

    @Test
    void leavesEntitiesAloneInAForeignTable() throws IOException {
        assertThat(read("&apos;s ||| &amp; ||| 1").table().rule(0).key()).isEqualTo(RuleKey.of("&apos;s", "&amp;"));
        assertThat(Spelling.ESCAPED.word("&apos;s&amp;lt;")).isEqualTo("'s&lt;");
    }

    @Test
    void readsTheSameWhateverTheEncodingLineEndsAndSpacing() throws IOException {
        String untidy = "\uFEFF" + PHRASES.replace(" ", " \t ").replace("\n", " \r\n\r\n");
        Path file = folder.resolve("untidy.gz");
        AtomicFile.writeBytes(file, out -> out.write(untidy.getBytes(StandardCharsets.UTF_16LE)));

        assertThat(written(
                        RuleReader.read(file, RuleOptions.of(Spelling.VERBATIM), Progress.silent())
                                .value()
                                .table(),
                        RuleFormat.MOSES))
                .isEqualTo(PHRASES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a ||| b ||| 1;                a|||b|||1;                         1 field
            a ||| b ||| 1;                a ||| b ||| 1 1;                   2 scores
            a ||| b ||| 1;                a ||| b ||| 0,5;                   finite number
            a ||| b ||| 1;                a ||| b ||| nan;                   finite number
            a ||| b ||| 1;                a ||| b ||| -2;                    negative
            a ||| b ||| 1;                a ||| b ||| 1 ||| 0-1;             beyond
            a ||| b ||| 1;                a ||| b ||| 1 ||| 0:1;             0-0 1-2
            a [X] ||| b [X] ||| 1;        a ||| b ||| 1;                     left-hand side
            a [X] ||| b [X] ||| 1;        [X][X] [X] ||| [X][X] [X] ||| 1;   do not match
            [X] ||| a ||| b ||| 1;        [X] ||| [X,1] a ||| [X,2] ||| 1;   do not match
            b a 1;                        b 1;                               two words
            """)
    void namesTheLineAndTheCauseOfAFault(String good, String bad, String cause) {
        assertThatThrownBy(() -> read(good + "\n" + good + "\n" + bad))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("table:3: ")
                .hasMessageContaining(cause);
    }

    @Test
    void refusesToWriteWhatAFormatCannotHold() throws IOException {
        RuleTable table = read(RULES).table();

        assertThatThrownBy(() -> written(table, RuleFormat.MOSES)).hasMessageContaining("cannot hold gaps");
    }

    @Test
    void keepsOnlyTheRulesThatSomeSentenceCanUse() throws IOException {
        String grammar = Stream.of("a b", "b a", "a [X,1] c", "a [X,1] b", "[X,1] a", "b [X,1]", "c d", "z")
                .map(side -> "[X] ||| " + side + " ||| " + side + " ||| 1\n")
                .collect(Collectors.joining());
        List<List<String>> sentences = List.of(List.of("a", "b", "c"), List.of("d"));
        RuleTable all = read(grammar).table();
        ReadRules some = RuleReader.read(
                        folder.resolve("table"),
                        RuleOptions.of(Spelling.VERBATIM).onlyFor(sentences),
                        Progress.silent())
                .value();

        assertThat(keys(some.table()))
                .map(key -> Rule.text(key.source()))
                .containsExactly("a b", "a [X,1] c", "b [X,1]");
        assertThat(some.total()).isEqualTo(8);
        assertThat(keys(all.filter(SentenceIndex.of(sentences).applicable(all))))
                .isEqualTo(keys(some.table()));
    }

    @Test
    void joinsAReorderingTableInAnyOrderAndSaysWhatItLacks() throws IOException {
        Path file = Files.writeString(
                folder.resolve("reordering"), "new ||| a ||| 1 1 1 1 1 1\n家 ||| a home ||| 0.5 0.25 0.25 1 0 0\n");
        Parsed<RuleTable> joined =
                ReorderingTable.join(read(PHRASES).table(), file, RuleOptions.of(Spelling.VERBATIM), Progress.silent());
        ReorderingTable.write(joined.value(), file, Spelling.VERBATIM, Progress.silent());

        assertThat(joined.value().orientation(1, 0)).isEqualTo(-0.6931472f);
        assertThat(joined.value().orientation(0, 0)).isZero();
        assertThat(joined.diagnostics().get(0).cause()).contains("1 phrase pair");
        assertThat(file).usingCharset(StandardCharsets.UTF_8).hasContent("家 ||| a home ||| 0.5 0.25 0.25 1 0 0\n");
    }

    @Property(tries = 2000, seed = "3")
    void numbersAreReadAsJavaReadsThemAndWrittenWithoutLoss(
            @ForAll @IntRange(min = -999_999, max = 999_999) int digits,
            @ForAll @IntRange(min = -36, max = 9) int power) {
        String text = digits + "e" + power;
        float value = (float) Decimals.parse(text.toCharArray(), 0, text.length());

        assertThat(value).isEqualTo(Float.parseFloat(text));
        assertThat(new BigDecimal(Decimals.text(value))).isEqualByComparingTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "moses/phrase-table-with-alignment.gz, MOSES, 4813",
        "moses/rule-table.half, MOSES_HIERARCHICAL, 3000",
        "moses/glue-grammar.target-syntax, MOSES_HIERARCHICAL, 102",
        "moses/lex.f2e, LEXICON, 2222",
        "moses/suffix-array-grammar.gz, CDEC, 365",
        "joshua/grammar.gz, JOSHUA, 15917",
        "cdec/grammar.prune, CDEC, 196",
        "cdec/grammar.out.0.gz, CDEC, 483"
    })
    void readsTheToolsOwnFiles(String name, RuleFormat format, int size) throws IOException {
        ReadRules read = RuleReader.read(
                        RealData.path("formats/" + name), RuleOptions.of(Spelling.VERBATIM), Progress.silent())
                .value();

        assertThat(read.format()).isEqualTo(format);
        assertThat(keys(read(written(read.table(), format, Spelling.VERBATIM)).table()))
                .hasSize(size)
                .isEqualTo(keys(read.table()));
    }

    private ReadRules read(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("table"), text);
        return RuleReader.read(file, RuleOptions.of(Spelling.VERBATIM), Progress.silent())
                .value();
    }

    private static String written(RuleTable table, RuleFormat format) throws IOException {
        return written(table, format, Spelling.ESCAPED);
    }

    private static String written(RuleTable table, RuleFormat format, Spelling spelling) throws IOException {
        StringWriter out = new StringWriter();
        RuleWriter.write(table, IntStream.range(0, table.size()).toArray(), out, format, spelling, Progress.silent());
        return out.toString();
    }

    private static List<RuleKey> keys(RuleTable table) {
        return IntStream.range(0, table.size())
                .mapToObj(rule -> table.rule(rule).key())
                .toList();
    }
}
