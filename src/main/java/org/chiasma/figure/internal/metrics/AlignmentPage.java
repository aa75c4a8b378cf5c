package org.chiasma.figure.internal.metrics;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Page;
import org.chiasma.metrics.Bootstrap;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/** The pages about alignments. */
public enum AlignmentPage {
    SCORES("Scores", "Precision, recall, F1 and AER, with intervals and paired tests"),
    THRESHOLDS("Thresholds", "Precision against recall as the posterior threshold moves"),
    ERRORS("Errors", "Errors by word frequency, sentence length, distance from the diagonal and kind"),
    WORD_PAIRS("Word pairs", "The word pairs that are most often missed or spurious"),
    SHAPE("Shape", "Fertility, unaligned words, crossings and ITG coverage, which need no gold"),
    TRAINING("Training", "Training curves, and quality against time");

    /** What a page needs and does not have. */
    public enum Lack {
        LAYER,
        TRAINED_LAYER,
        GOLD
    }

    private final String title;
    private final String purpose;

    AlignmentPage(String title, String purpose) {
        this.title = title;
        this.purpose = purpose;
    }

    public String title() {
        return title;
    }

    public String purpose() {
        return purpose;
    }

    public Optional<Lack> lack(AlignmentStudy study) {
        boolean hasGold = study.truth().coveredCount() > 0;
        if (study.charted().isEmpty() && !(this == SHAPE && hasGold)) {
            return Optional.of(Lack.LAYER);
        }
        if ((this == THRESHOLDS || this == TRAINING)
                && study.charted().stream().allMatch(layer -> layer.history().isEmpty())) {
            return Optional.of(Lack.TRAINED_LAYER);
        }
        return hasGold || this == SHAPE || this == TRAINING ? Optional.empty() : Optional.of(Lack.GOLD);
    }

    /** Works the page out, for a study that lacks nothing. */
    public Page of(AlignmentStudy study, Workers workers, Progress progress) throws IOException {
        return switch (this) {
            case SCORES -> new Page(title, remarksOnScores(study), scores(study, progress));
            case THRESHOLDS -> ThresholdCards.page(title, study, workers, progress);
            case ERRORS -> new Page(title, study.remarks(), new LinkErrorCards(study).all(progress));
            case WORD_PAIRS -> new Page(title, study.remarks(), new WordPairCards(study).all(progress));
            case SHAPE -> new Page(title, List.of(), ShapeCards.of(study, workers, progress));
            case TRAINING -> new Page(title, List.of(), TrainingCards.of(study, progress));
        };
    }

    private static List<String> remarksOnScores(AlignmentStudy study) {
        return Stream.concat(
                        study.remarks().stream(),
                        Bootstrap.caveat(study.goldPairs().size()).stream())
                .toList();
    }

    private static List<Card> scores(AlignmentStudy study, Progress progress) {
        List<Standings> all = new ArrayList<>();
        for (LinkMeasure measure : LinkMeasure.values()) {
            all.add(study.standings(measure, progress.part(all.size() / 4.0, (all.size() + 1) / 4.0)));
        }
        Standings main = all.get(List.of(LinkMeasure.values()).indexOf(study.measure()));
        List<Card> cards = new ArrayList<>(List.of(
                StandingsCards.table("Layer", all, main),
                StandingsCards.intervals(main),
                StandingsCards.distribution(
                        main, study.charted().stream().map(AlignedLayer::name).toList())));
        if (study.layers().size() > 1) {
            cards.add(StandingsCards.pairedTests("Layer", main));
        }
        return cards;
    }
}
