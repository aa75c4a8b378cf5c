package org.chiasma.formats;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chiasma.align.gold.GoldJsonReader;
import org.chiasma.align.io.AlignmentReader;
import org.chiasma.align.io.LinkOptions;
import org.chiasma.lm.ArpaReader;
import org.chiasma.metrics.human.HumanScoresReader;
import org.chiasma.metrics.io.SentenceFile;
import org.chiasma.reorder.OriginsFile;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.format.Treebank;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.task.Progress;
import org.chiasma.text.CorpusFormat;
import org.chiasma.text.CorpusReader;
import org.chiasma.text.CorpusSource;
import org.chiasma.text.MonolingualReader;
import org.chiasma.text.Parsed;
import org.chiasma.text.Tokenization;
import org.chiasma.translate.internal.ini.FeatureType;
import org.chiasma.translate.internal.ini.SystemFileReader;
import org.chiasma.translate.rules.ReorderingTable;
import org.chiasma.translate.rules.Rule;
import org.chiasma.translate.rules.RuleOptions;
import org.chiasma.translate.rules.RuleReader;
import org.chiasma.translate.rules.Spelling;

/**
 * Every format in which users bring files: a small sample, and what reading it must give. In both, {@code $1} and
 * {@code $2} stand for two words.
 */
enum Format {
    TWO_FILES("$1 a\n$2 b\n", "$1+a/x $2+b/y"),
    NAACL_MARKUP("<s snum=1> $1 a </s>\n<s snum=2> $2 b </s>\n", "$1+a/x $2+b/y"),
    TRIPLE_BAR("$1 a ||| x\n$2 b ||| y\n", "$1+a/x $2+b/y"),
    TSV("source\ttarget\n$1 a\tx\n$2 b\ty\n", "$1+a/x $2+b/y"),
    CSV("source,target\n\"$1 a\",x\n\"$2 b\",y\n", "$1+a/x $2+b/y"),
    TMX("""
            <tmx><header srclang="JA"/><body>
            <tu><tuv xml:lang="JA"><seg><![CDATA[$1]]> a</seg></tuv><tuv xml:lang="en"><seg>x</seg></tuv></tu>
            <tu><tuv xml:lang="JA"><seg><![CDATA[$2]]> b</seg></tuv><tuv xml:lang="en"><seg>y</seg></tuv></tu>
            </body></tmx>
            """, "$1+a/x $2+b/y"),
    TEXT("$1 a\n\n$2 b\n", "$1+a  $2+b"),
    HYPOTHESES("$1 a\n\n$2 b\n", "$1+a  $2+b"),
    PHARAOH("0-0 1p2\n\n2-1\n", "0-0 1p2,,2-1"),
    NAACL("1 1 1 S\n1 2 3 P\n2 0 0 S\n3 3 2 S 0.5\n", "0-0 1p2,,2-1"),
    A3("""
            # Sentence pair (2) source length 1 target length 1 alignment score : 0.5
            y
            NULL ({ 1 }) $2 ({ })
            # Sentence pair (1) source length 2 target length 2 alignment score : 1.5e-05
            x y
            NULL ({ }) $1 ({ 2 }) a ({ 1 })
            """, "0-1 1-0,"),
    GOLD("""
            {"format": "chiasma-gold", "version": 1, "annotator": "$1", "pairs": [
            {"pair": 1, "status": "done", "links": "0-0 1p2", "note": "$2"}
            ]}
            """, "$1 $2 0-0 1p2"),
    CONLLU("""
            # sent_id = 1
            1-2\tboth\t_\t_\t_\t_\t_\t_\t_\t_
            1\t$1\t_\tNOUN\t_\t_\t2\tnsubj\t_\t_
            2\ta\t_\tVERB\t_\t_\t0\troot\t_\t_

            1\t$2\t_\tNOUN\t_\t_\t0\troot\t_\t_
            """, "CONLLU $1>2+a>0 $2>0"),
    CONLLX("""
            1\t$1\t_\tNN\tNN\t_\t2\tSBJ\t_\t_
            2\ta\t_\tVB\tVB\t_\t0\tROOT\t_\t_

            1\t$2\t_\tNN\tNN\t_\t0\tROOT\t_\t_
            """, "CONLLX $1>2+a>0 $2>0"),
    CABOCHA("* 0 1D 0/0 0.0\n$1\tN,*\n* 1 -1D 0/0 0.0\na\tV,*\nEOS\n* 0 -1D\n$2\tN,*\nEOS\n", "CABOCHA $1>2+a>0 $2>0"),
    PENN("(ROOT\n (S (NP (NN $1))\n (VP (VB a))))\n(ROOT (NP (NN $2)))\n", "PENN $1>2+a>0 $2>0"),
    ARPA("""
            \\data\\
            ngram 1=5
            ngram 2=1

            \\1-grams:
            -3\t<unk>
            -99\t<s>\t-0.5
            -1\t</s>
            -1.5\t$1\t-0.25
            -2\t$2

            \\2-grams:
            -0.125\t$1 $2

            \\end\\
            """, "[-2.0, -0.125, -1.0]"),
    PHRASE_TABLE(
            "$1 a ||| x ||| 0.5 0.25 ||| 0-0 ||| 2 2 1\n$2 ||| y ||| 1 1 ||| 0-0 ||| 1 1 1\n",
            "MOSES $1 a/x/0.5,$2/y/1.0"),
    RULE_TABLE(
            "$1 [X][X] [X] ||| [X][X] x [X] ||| 0.5 ||| 0-1 1-0\n$2 [X] ||| y [X] ||| 1 ||| 0-0\n",
            "MOSES_HIERARCHICAL $1 [X,1]/[X,1] x/0.5,$2/y/1.0"),
    JOSHUA("[X] ||| $1 [X,1] ||| [X,1] x ||| 0.5\n[X] ||| $2 ||| y ||| 1\n", "JOSHUA $1 [X,1]/[X,1] x/-0.5,$2/y/-1.0"),
    CDEC("[X] ||| $1 [X,1] ||| [1] x ||| F=0.5\n[X] ||| $2 ||| y ||| F=1\n", "CDEC $1 [X,1]/[X,1] x/0.5,$2/y/1.0"),
    LEXICON("x $1 0.5\ny $2 1\n", "LEXICON $1/x/0.5,$2/y/1.0"),
    REORDERING_TABLE(
            "$1 ||| x ||| 0.5 0.25 0.25 0.5 0.25 0.25\n$2 ||| y ||| 0.75 0.125 0.125 0.5 0.25 0.25\n", "0.5 0.75"),
    MOSES_INI("""
            # A system
            [distortion-limit]
            6
            [feature]
            WordPenalty
            PhraseDictionaryMemory name=T0 num-features=2 path=$1/$2
            [weight]
            WordPenalty0= -1
            T0= 0.25 0.5
            """, "6 $1/$2 [0.25, 0.5]"),
    HUMAN_SCORES("System\tScore\n$1\t1.5\n$2\t-2\n", "$1=1.5 $2=-2.0"),
    ORIGINS("1 - 0\n\n0\n", "1 - 0,,0");

    private static final Progress SILENT = Progress.silent();

    private final String sample;
    private final String meaning;

    Format(String sample, String meaning) {
        this.sample = sample;
        this.meaning = meaning;
    }

    String sample(List<String> words) {
        return filled(sample, words);
    }

    String meaning(List<String> words) {
        return filled(meaning, words);
    }

    boolean hasWords() {
        return sample.contains("$1");
    }

    /** What the file holds, in the form of {@link #meaning}; {@code words} are those to look up in it. */
    Parsed<String> read(Path file, String encoding, List<String> words) throws IOException {
        RuleOptions rules = RuleOptions.of(Spelling.VERBATIM).withEncoding(encoding);
        return switch (this) {
            case TWO_FILES, NAACL_MARKUP, TRIPLE_BAR, TSV, CSV, TMX -> corpus(file, encoding);
            case TEXT ->
                told(
                        MonolingualReader.read(file, encoding, Tokenization.SPACES, SILENT),
                        text -> each(text.size(), " ", line -> String.join("+", text.words(line))));
            case HYPOTHESES ->
                told(
                        SentenceFile.read(file, encoding),
                        text -> text.lines().stream()
                                .map(line -> String.join("+", Tokenization.SPACES.split(line)))
                                .collect(joining(" ")));
            case PHARAOH, NAACL, A3 ->
                told(
                        AlignmentReader.read(file, LinkOptions.auto("alignment"), null),
                        read -> each(
                                Math.min(9, read.alignment().size()),
                                ",",
                                pair -> "" + read.alignment().links(pair)));
            case GOLD ->
                told(
                        new Parsed<>(GoldJsonReader.read(file, null), List.of()),
                        gold -> gold.annotator() + " " + gold.pair(0).note() + " "
                                + gold.pair(0).decisions().links());
            case CONLLU, CONLLX, CABOCHA, PENN -> {
                Parsed<Treebank> read = TreebankReader.read(file, encoding, SILENT);
                read.value().checkParsed();
                yield told(
                        read,
                        bank -> bank.format() + " "
                                + bank.trees().stream().map(Format::arcs).collect(joining(" ")));
            }
            case ARPA ->
                told(ArpaReader.read(file, encoding, SILENT), model -> Arrays.toString(model.logProbabilities(words)));
            case PHRASE_TABLE, RULE_TABLE, JOSHUA, CDEC, LEXICON ->
                told(
                        RuleReader.read(file, rules, SILENT),
                        read -> read.format() + " "
                                + each(
                                        read.table().size(),
                                        ",",
                                        rule -> shown(read.table().rule(rule))));
            case REORDERING_TABLE -> {
                Path phrases = Files.writeString(
                        file.resolveSibling("phrases"), filled("$1 ||| x ||| 1\n$2 ||| y ||| 1\n", words));
                yield told(
                        ReorderingTable.join(
                                RuleReader.read(phrases, rules.withEncoding("UTF-8"), SILENT)
                                        .value()
                                        .table(),
                                file,
                                rules,
                                SILENT),
                        table -> each(
                                table.size(),
                                " ",
                                rule -> ""
                                        + table.rule(rule).orientations().stream()
                                                .findFirst()
                                                .orElse(0f)));
            }
            case MOSES_INI ->
                told(SystemFileReader.read(file), system -> {
                    var table = system.features(FeatureType.TABLE).get(0);
                    return system.search().reorderingLimit() + " "
                            + table.arguments().get("path") + " " + table.weights();
                });
            case HUMAN_SCORES ->
                told(
                        HumanScoresReader.read(List.of(file), "", encoding),
                        scores -> words.stream()
                                .map(word -> word + "=" + scores.systems().get(word))
                                .collect(joining(" ")));
            case ORIGINS -> told(OriginsFile.read(file), all -> each(all.size(), ",", line -> "" + all.get(line)));
        };
    }

    private Parsed<String> corpus(Path file, String encoding) throws IOException {
        boolean two = this == TWO_FILES || this == NAACL_MARKUP;
        Path target = file.resolveSibling("target");
        if (two) {
            Files.writeString(target, this == TWO_FILES ? "x\ny\n" : "<s snum=1> x </s>\n<s snum=2> y </s>\n");
        }
        CorpusSource source = new CorpusSource(
                two ? List.of(file.toString(), target.toString()) : List.of(file.toString()),
                CorpusFormat.AUTO,
                encoding,
                Tokenization.SPACES,
                Tokenization.SPACES,
                "",
                "",
                CorpusSource.Header.AUTO);
        return told(
                CorpusReader.read(source, SILENT),
                read -> each(
                        read.corpus().size(),
                        " ",
                        pair -> String.join("+", read.corpus().source().words(pair)) + "/"
                                + String.join("+", read.corpus().target().words(pair))));
    }

    private static String arcs(DependencyTree tree) {
        return each(tree.size(), "+", word -> tree.word(word).form() + ">" + (tree.head(word) + 1));
    }

    private static String shown(Rule rule) {
        return rule.sourceText() + "/" + rule.targetText() + "/"
                + rule.values().stream().findFirst().orElse(0f);
    }

    private static String filled(String text, List<String> words) {
        return text.replace("$1", words.get(0)).replace("$2", words.get(1));
    }

    private static String each(int count, String between, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(joining(between));
    }

    private static <T> Parsed<String> told(Parsed<T> parsed, Function<T, String> telling) {
        return new Parsed<>(telling.apply(parsed.value()), parsed.diagnostics());
    }
}
