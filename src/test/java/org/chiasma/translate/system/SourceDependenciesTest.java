package org.chiasma.translate.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chiasma.task.Progress;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.rules.RuleOptions;
import org.chiasma.translate.rules.Spelling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceDependenciesTest {
    @TempDir
    Path folder;

    @Test
    void eachOrderOfTheWordsGetsTheCountsOfItsArcsAndInterruptions() throws IOException {
        Files.writeString(
                folder.resolve("table"), "彼 は ||| he ||| 1\n本 ||| book ||| 1\nを ||| o ||| 1\n読む ||| reads ||| 1\n");
        Path ini = Files.writeString(
                folder.resolve("moses.ini"),
                "[feature]\nSourceDependencies parser=japanese\nPhraseDictionaryMemory name=T path=table\nUnknownWordPenalty\n[weight]\nSourceDependencies0= 1 2 0 0 0 -4\nT= 1");
        Decoder decoder = Decoder.load(ini, RuleOptions.of(Spelling.VERBATIM), Progress.silent())
                .value();
        Map<String, Derivation> found =
                decoder.translate(List.of("彼", "は", "本", "を", "読む"), 24, Progress.silent()).stream()
                        .collect(Collectors.toMap(Derivation::text, each -> each));
        assertThat(found).hasSize(24);
        for (Derivation derivation : found.values()) {
            List<String> words = derivation.words();
            double subjectFirst = words.indexOf("he") < words.indexOf("reads") ? 1 : 0;
            double verbFirst = words.indexOf("reads") < words.indexOf("book") ? 1 : 0;
            double interrupted = Math.abs(words.indexOf("book") - words.indexOf("o")) > 1 ? 1 : 0;
            assertThat(derivation.values().toArray())
                    .as(derivation.text())
                    .startsWith(subjectFirst, verbFirst, 0, 0, 0, interrupted);
            assertThat(derivation.score()).isCloseTo(subjectFirst + 2 * verbFirst - 4 * interrupted, within(1e-9));
        }
    }
}
