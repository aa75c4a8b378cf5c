package org.chiasma.project.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Search;
import org.chiasma.translate.tuning.TuningMethod;

/** The comparisons of some papers, as designs. They ran on other and larger data, so only the trends can compare. */
public enum Preset {
    ALIGNERS(
            "Aligners",
            "Do links from a transduction grammar translate better than GIZA-style links?",
            "SBITG gained 0.5 to 0.7 BLEU over GIZA++ (Saers and Wu 2009), and LITG 2.85 (Saers, Nivre and Wu 2010).",
            Design.usual().withAligners(List.of("giza", "sbitg", "litg", "itg"))),
    PREORDERING(
            "Pre-ordering",
            "Does putting Japanese into English order make up for a short distortion limit?",
            "On patents, REV gained 1.7 BLEU at limit 6 and CABOCHA 1.0, but neither beat no pre-ordering without a limit (Katz-Brown and Collins 2008).",
            Design.usual()
                    .withReorderings(List.of(Design.NONE, "rev", "cabocha"))
                    .withLimits(List.of(0, 6, 9, Search.UNLIMITED))),
    HEAD_FINAL(
            "Head finalization",
            "Does moving English heads to the end help to translate into Japanese?",
            "On patents, head finalization gave 31.2 BLEU at limit 6 and 30.8 at limit 0, against a baseline of 30.6 (Isozaki et al. 2010).",
            Design.usual().withReorderings(List.of(Design.NONE, "head-final")).withLimits(List.of(0, 6, 12))),
    SECOND_PATH(
            "Second path",
            "Does a table from LITG links help beside the one from GIZA-style links?",
            "On Europarl and news it did not: 17.66 BLEU with both tables, 17.88 with GIZA++ alone and 17.61 with LITG alone (Saers, Nivre and Wu 2010).",
            Design.usual().withAligners(List.of("giza", "litg", "giza+litg"))),
    KEY_PHRASES(
            "Key phrases",
            "How much of a Hiero grammar can the key-phrase filter remove?",
            "He et al. (2009) removed 78% of the rules without loss.",
            Design.usual().withDecoders(List.of(DecoderKind.HIERO)).withKeptShares(List.of(1.0, 0.5, 0.22))),
    TUNERS(
            "Tuning methods",
            "Which way of finding the weights translates best, and what does Pareto tuning trade?",
            "On the dev set, Pareto tuning mostly reached better pairs of BLEU and RIBES than PRO on any weighted sum of them (Duh et al. 2012).",
            Design.usual().withTuners(List.of(TuningMethod.values())));

    private final String title;
    private final String question;
    private final String published;

    @SuppressWarnings("ImmutableEnumChecker") // A design's lists cannot be changed.
    private final Design design;

    Preset(String title, String question, String published, Design design) {
        this.title = title;
        this.question = question;
        this.published = published;
        this.design = design;
    }

    /** The preset with the same choices, however long it is tuned. */
    public static Optional<Preset> like(Design design) {
        return Arrays.stream(values())
                .filter(preset -> preset.design
                        .withTuning(design.metric(), design.rounds(), design.seed())
                        .equals(design))
                .findFirst();
    }

    /** The title of the preset that a design is {@link #like}, or else just "Experiment". */
    public static String titleOf(Design design) {
        return like(design).map(Preset::title).orElse("Experiment");
    }

    public String title() {
        return title;
    }

    public String question() {
        return question;
    }

    /** What the paper found. */
    public String published() {
        return published;
    }

    public Design design() {
        return design;
    }
}
