package org.chiasma.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chiasma.RealData;
import org.chiasma.lm.ArpaReader;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.format.ConlluWriter;
import org.chiasma.syntax.format.Treebank;
import org.chiasma.syntax.format.TreebankFormat;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;
import org.chiasma.translate.system.TranslationSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Public treebanks and models, against what a pattern counts in their text. */
class PublicFilesTest {
    /** Only the first file of each treebank is read without it. */
    private static final boolean EVERY_FILE = Boolean.getBoolean("chiasma.everyFile");

    @ParameterizedTest
    @CsvSource({
        "treebanks/en_ewt, .conllu, CONLLU",
        "treebanks/ja_gsd, .conllu, CONLLU",
        "treebanks/pud, .conllu, CONLLU",
        "treebanks/zh_gsd_v1.4, .conllu, CONLLU",
        "treebanks/zh_gsdsimp, .conllu, CONLLU",
        "treebanks/cabocha-gsd, .cabocha, CABOCHA",
        "treebanks/gum-const, .ptb, PENN",
        "formats/berkeley, .etrees, PENN"
    })
    void aTreebankHasAllItsSentencesAndWords(String folder, String ending, TreebankFormat format) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(RealData.path(folder))) {
            files = all.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .limit(EVERY_FILE ? Long.MAX_VALUE : 1)
                    .toList();
        }
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            String text = Files.readString(file);
            Treebank read = TreebankReader.read(file, Progress.silent()).value();
            read.checkParsed();

            assertThat(read.format()).isEqualTo(format);
            assertThat(read.trees().size())
                    .as("sentences of %s", file)
                    .isEqualTo(count(
                            text,
                            switch (format) {
                                case CABOCHA -> "(?m)^EOS$";
                                case PENN -> "(?m)^\\(";
                                default -> "(?m)^1\\t";
                            }));
            assertThat(read.trees().stream().mapToInt(DependencyTree::size).sum())
                    .as("words of %s", file)
                    .isEqualTo(count(
                            text,
                            switch (format) {
                                case CABOCHA -> "(?m)^(?!#! )[^\\t\\n]+\\t";
                                case PENN -> "\\((?!-NONE-)[^\\s()]+\\s+[^\\s()]+\\)";
                                default -> "(?m)^\\d+\\t";
                            }));
            if (format == TreebankFormat.CONLLU) {
                StringWriter out = new StringWriter();
                ConlluWriter.write(read.trees(), out);
                assertThat(out.toString().strip().equals(text.strip()))
                        .as("%s comes back", file)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"arpa/test.arpa", "arpa/test_nounk.arpa", "moses/phrase-model/europarl.lm"})
    void aLanguageModelHasEveryWordThatItsFileHas(String name) throws IOException {
        Path file = RealData.path("formats/" + name);
        String text = Files.readString(file);
        String unigrams = text.substring(text.indexOf("\\1-grams:"), text.indexOf("\\2-grams:"));

        assertThat(ArpaReader.read(file, Progress.silent()).value().counts().get(0))
                .isEqualTo(count(unigrams, "(?m)^-?\\d") + (unigrams.contains("<unk>") ? 0 : 1));
    }

    @ParameterizedTest
    @CsvSource({"moses/moses.oldformat.ini, before version 2", "joshua/joshua.config, not a moses.ini"})
    void aConfigurationOfAnotherKindIsToldApart(String name, String cause) {
        Path file = RealData.path("formats/" + name);
        assertThatThrownBy(() -> TranslationSystem.at(file).decoder(Progress.silent()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static int count(String text, String pattern) {
        return (int) Pattern.compile(pattern).matcher(text).results().count();
    }
}
