package org.chiasma.figure.internal.metrics;

import java.util.ArrayList;
import java.util.List;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Grid;
import org.chiasma.figure.internal.report.Page;
import org.chiasma.metrics.Resampling;
import org.chiasma.task.Progress;
import org.chiasma.text.internal.Wording;

/** The pages about translations. */
public enum TranslationPage {
    SYSTEMS("Systems", "Every system under every metric, with intervals and paired tests"),
    HEAD_TO_HEAD("Head to head", "Two systems: tests, and how their sentences' scores are spread"),
    BUCKETS("Buckets", "Scores by sentence length, word frequency and n-gram length"),
    NGRAMS("N-grams", "The n-grams that one system gets and the other misses"),
    SENTENCES("Sentences", "The sentences by their difference in score, with a word-level diff"),
    WORD_ORDER("Word order", "One sentence's RIBES explained beside its BLEU, and where the two disagree"),
    HUMAN_SCORES("Human scores", "Each metric against people's judgements");

    private final String title;
    private final String purpose;

    TranslationPage(String title, String purpose) {
        this.title = title;
        this.purpose = purpose;
    }

    public String title() {
        return title;
    }

    public String purpose() {
        return purpose;
    }

    /** Works the page out. */
    public Page of(TranslationStudy study, Progress progress) {
        List<Card> cards = switch (this) {
            case SYSTEMS -> systems(study, progress);
            case HEAD_TO_HEAD -> HeadToHeadCards.of(study, progress);
            case BUCKETS -> new BucketCards(study).all(progress);
            case NGRAMS -> new NgramCards(study, progress.part(0, 0.3)).all(progress.part(0.3, 1));
            case SENTENCES -> sentences(study, progress);
            case WORD_ORDER -> Disagreement.of(study, progress).cards();
            case HUMAN_SCORES -> HumanCards.of(study, progress);
        };
        return new Page(title, this == SYSTEMS || this == HEAD_TO_HEAD ? study.remarks() : List.of(), cards);
    }

    private static List<Card> systems(TranslationStudy study, Progress progress) {
        List<Standings> all = study.allStandings(progress);
        Standings main = all.get(study.tabled().indexOf(study.metric()));
        int references = study.systems().bed().references().perSentence();
        Resampling resampling = study.systems().resampling();
        Grid signatures = new Grid(
                List.of(Grid.Column.text("Metric"), Grid.Column.text("Signature")),
                study.tabled().stream()
                        .map(metric -> List.of(
                                Grid.Entry.text(metric.title()),
                                Grid.Entry.text(metric.signature(references)).in(Grid.Tone.MUTED)))
                        .toList());
        List<Card> cards = new ArrayList<>(List.of(StandingsCards.table("System", all, main)));
        if (main.results().size() > 1) {
            cards.add(StandingsCards.intervals(main).widened());
            cards.add(StandingsCards.pairedTests("System", main));
        }
        cards.add(Card.of(
                        "signatures",
                        "Signatures",
                        "Scores compare only under the same signature. The bootstrap draws "
                                + Wording.count(resampling.samples(), "sample") + " with the seed " + resampling.seed()
                                + ".",
                        signatures)
                .widened());
        return cards;
    }

    /** The report's list of sentences: the two ends of the order. */
    private static List<Card> sentences(TranslationStudy study, Progress progress) {
        Evidence all = study.sentences(progress);
        boolean two = study.compared().size() == 2;
        String metric = study.metric().title();
        String reversed = two
                ? study.compared().get(1) + " against " + study.first() + ": the largest lead in " + metric + " first"
                : study.first() + ": the best " + metric + " first";
        return List.of(
                new Card("first-sentences", all.title(), "", new Card.Sample(all), false),
                new Card("last-sentences", reversed, "", new Card.Sample(all.reversed(reversed)), false));
    }
}
