package org.chiasma.syntax.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.chiasma.RealData;
import org.chiasma.syntax.AttachmentScore;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Trees;
import org.chiasma.syntax.Word;
import org.chiasma.task.Progress;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreebankReaderTest {
    private static final String CONLLU = """
            # sent_id = 1
            1-2\tI'm\t_\t_\t_\t_\t_\t_\t_\t_
            1\tI\tI\tPRON\tPRP\tCase=Nom\t3\tnsubj\t3:nsubj\t_
            2\t'm\tbe\tAUX\tVBP\t_\t3\tcop\t_\t_
            3\t10 000\t_\tNUM\tCD\t_\t0\troot\t_\tSpaceAfter=No
            3.1\told\t_\t_\t_\t_\t_\t_\t3:dep\t_

            # text =

            1\t#\t_\t_\t_\t_\t_\t_\t_\t_
            2\t_\t_\t_\t_\t_\t_\t_\t_\t_

            """;

    private static final String LATTICE = """
            * 0 1D 0/1 0.000000
            本\t名詞,一般,*,*,*,*,本
            を\t助詞,格助詞,一般,*,*,*,を
            * 1 -1D 0/1 0.000000
            勉強\t名詞,サ変接続,*,*,*,*,勉強
            する\t動詞,自立,*,*,サ変・スル,基本形,する
            ,\t記号,読点,*,*,*,*,","
            EOS
            EOS
            """;

    @TempDir
    Path folder;

    private Parsed<Treebank> parsed(String text, Charset charset) throws IOException {
        return TreebankReader.read(Files.writeString(folder.resolve("trees"), text, charset), Progress.silent());
    }

    private Treebank read(String text) throws IOException {
        return parsed(text, UTF_8).value();
    }

    @Test
    void conlluSurvivesARoundTripWithItsRangesEmptyNodesAndEmptySentences() throws IOException {
        Treebank treebank = read(CONLLU);
        StringWriter out = new StringWriter();
        ConlluWriter.write(treebank.trees(), out);
        assertThat(out).hasToString(CONLLU);
        assertThat(treebank.trees()).extracting(DependencyTree::size).containsExactly(3, 0, 2);
    }

    @Test
    void windowsLineEndsAndUtf16ChangeNothing() throws IOException {
        assertThat(parsed(CONLLU.strip().replace("\n", "\r\n"), Charset.forName("UTF-16"))
                        .value())
                .isEqualTo(read(CONLLU));
    }

    @Test
    void conllXLosesItsProjectiveColumnsAndGainsUniversalTags() throws IOException {
        Treebank treebank = read("1\tDogs\t_\tNN\tNNS\t_\t2\tSBJ\t2\tSBJ\n2\tbark\t_\tVB\tVBP\t_\t0\tROOT\n");
        assertThat(treebank.format()).isEqualTo(TreebankFormat.CONLLX);
        assertThat(treebank.trees().get(0).word(0))
                .isEqualTo(new Word("Dogs", "_", "NOUN", "NNS", "_", 1, "SBJ", "_", "_"));
    }

    @Test
    void aLatticeInEucJpSurvivesARoundTrip() throws IOException {
        Treebank treebank = parsed(LATTICE, Charset.forName("EUC-JP")).value();
        StringWriter out = new StringWriter();
        CabochaWriter.write(treebank.trees().stream().map(ChunkTree::of).toList(), out);
        assertThat(out).hasToString(LATTICE);
        assertThat(treebank.trees().get(0).words())
                .extracting(Word::label)
                .containsExactly("obj", "case", "root", "aux", "punct");
    }

    @Test
    void latticeWordsThatLookLikeItsOtherLinesStayWords() throws IOException {
        assertThat(read("* 0 -1D 0/0 0\n#tag\t名詞\n*\t記号\nEOS\t名詞\n\u3000\t記号\nEOS\n")
                        .trees()
                        .get(0)
                        .forms())
                .containsExactly("#tag", "*", "EOS", "\u3000");
    }

    @Test
    void theExtendedLatticeGivesItsIdAndWarnsOfAParentBeyondTheSentence() throws IOException {
        Parsed<Treebank> parsed = parsed("""
                #! DOC\t0
                #! DOCATTR\t<ID>0</ID><sent_id># sent_id = s1</sent_id>
                * 0 3DX 0/0 0
                走っ\t動詞,一般,*,*,五段-ラ行,連用形,,走る,走っ,ハシッ\t走っ\t動詞,一般\tB
                EOS
                """, UTF_8);
        DependencyTree tree = parsed.value().trees().get(0);
        assertThat(tree.comments()).containsExactly("# sent_id = s1");
        assertThat(tree.word(0).lemma()).isEqualTo("走る");
        assertThat(parsed.diagnostics()).extracting(Diagnostic::line).containsExactly(3);
    }

    @Test
    void pennBracketsGiveSyntacticHeadsAndUniversalDependencies() throws IOException {
        Treebank treebank = read("""
                ( (S (NP-SBJ (NNP Ann) (CC and) (NNP Bo))
                     (VP (MD will) (VP (VB put) (NP (DT the) (NN cup)) (NP (-NONE- *T*)) (PP (IN on) (NP (PRP it)))))
                     (. .)) )""");
        DependencyTree tree = treebank.trees().get(0);
        assertThat(treebank.phrases().get(0).bracketed(tree.forms()))
                .isEqualTo("[[[Ann* [and Bo*]] [will* [[put* [the cup*]]* [on* it]]]*]* .]");
        DependencyTree expected = Trees.of("""
                Ann/PROPN/5/nsubj and/CCONJ/3/cc Bo/PROPN/1/conj will/AUX/5/aux put/VERB/0/root the/DET/7/det
                cup/NOUN/5/obj on/ADP/9/case it/PRON/5/obl ./PUNCT/5/punct""");
        assertThat(AttachmentScore.of(expected, tree)).isEqualTo(new AttachmentScore(10, 10, 10, 10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"( see ( a ) below )", "# 1 is best", "1 2 3", "* a note", "EOS is a word"})
    void textThatResemblesAFormatIsText(String line) throws IOException {
        assertThat(read(line + "\n").trees()).containsExactly(DependencyTree.unparsed(List.of(line.split(" "))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1|a|_|X|_|_|2|dep/2|b|_|X|_|_|1|dep; 1; no root",
                "1|a|_|X|_|_|0|root/2|b|_|X|_|_|7|dep; 2; has the head 7",
                "1|a|_|X|_|_|0|root/1|b|_|X|_|_|0|root; 2; blank line",
                "1|a|_|X|_|_|0|root/2|b|_|X; 2; 4 columns",
                "1|a|_|X|_|_|0|root/2|b|_|X|_|_|_|_; 1; head is missing",
                "* 0 1D/a|名詞/* 1 0D/b|名詞/EOS; 1; does not lead to a root",
                "* 0 1D/* 1 -1D/b|名詞/EOS; 1; no words",
                "(S (NN a))/(S (NN b); 2; never closed",
                "(S (NN a)))/; 1; outside any tree"
            })
    void aBrokenFileIsNamedByLine(String text, int line, String cause) {
        assertThatThrownBy(() -> read(text.replace('|', '\t').replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("trees:" + line + ":")
                .hasMessageContaining(cause);
    }

    @Test
    void limitsAreNamed() {
        assertThatThrownBy(() -> read("(".repeat(100_000))).hasMessageContaining("limit of 500");
        assertThatThrownBy(() -> read("(S ".repeat(100_000))).hasMessageContaining("limit of 500");
        assertThatThrownBy(() -> read("a ".repeat(2001))).hasMessageContaining("limit of 2,000 words");
    }

    @Test
    void theFirstDifferingTokenIsNamed() throws IOException {
        Treebank treebank = read("A b\nc d e\n");
        List<List<String>> corpus = List.of(List.of("a", "b"), List.of("c", "de"));
        assertThatThrownBy(() -> treebank.checkTokens(2, corpus::get, "the source side"))
                .hasMessageContaining("trees:2: Word 2 of sentence 2 is \"d\" here, but \"de\" in the source side.");
    }

    @Test
    void publicTreebanksAreReadWhole() throws IOException {
        Path english = RealData.path("treebanks/en_ewt/en_ewt-ud-test.conllu");
        StringWriter out = new StringWriter();
        ConlluWriter.write(Trees.read(english), out);
        assertThat(out.toString().equals(Files.readString(english))).isTrue();
        assertThat(Trees.read(RealData.path("treebanks/cabocha-gsd/ud_gsd_test.cabocha")))
                .hasSize(543);
        assertThat(Trees.read(RealData.path("treebanks/gum-const/news.ptb")))
                .hasSizeGreaterThan(500)
                .allMatch(DependencyTree::isProjective);
    }
}
