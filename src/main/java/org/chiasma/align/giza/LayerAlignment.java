package org.chiasma.align.giza;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.chiasma.align.AlignedPair;
import org.chiasma.align.Explanation;
import org.chiasma.align.Links;
import org.chiasma.align.Symmetrization;
import org.chiasma.text.SentencePair;
import org.jspecify.annotations.Nullable;

/** One layer's links for a pair with no empty side, and the reasons for them. Positions are those of {@link Links}. */
final class LayerAlignment implements Explanation {
    private final SentencePair pair;
    private final List<View> views = new ArrayList<>();
    private final Symmetrization.@Nullable Trace trace;
    private final Links links;

    LayerAlignment(SentencePair pair, Layer layer, Function<Direction, DirectedAlignment> alignments) {
        this.pair = pair;
        for (Direction direction : layer.directions()) {
            views.add(new View(direction, alignments.apply(direction)));
        }
        if (layer instanceof Layer.Joined joined) {
            trace = joined.method().trace(views.get(0).links(), views.get(1).links());
            links = trace.links();
        } else {
            trace = null;
            links = views.get(0).links();
        }
    }

    /** The confidence is the F-score that the links can expect against links drawn from the posteriors. */
    AlignedPair alignedPair() {
        double shared = 0;
        for (int link = 0; link < links.size(); link++) {
            shared += posterior(links.source(link), links.target(link));
        }
        double total = links.size();
        boolean fallback = false;
        for (View view : views) {
            total += view.expectedLinks() / views.size();
            fallback |= view.alignment.fallback();
        }
        return new AlignedPair(links, total > 0 ? (float) Math.min(1, 2 * shared / total) : 1, fallback);
    }

    /** The mean over the layer's directions. */
    @Override
    public double posterior(int source, int target) {
        double sum = 0;
        for (View view : views) {
            sum += view.posterior(source, target);
        }
        return Math.max(0, Math.min(1, sum / views.size()));
    }

    @Override
    public List<Term> terms(int source, int target) {
        List<Term> terms = new ArrayList<>();
        if (trace != null) {
            String step =
                    trace.step(source, target).map(Symmetrization.Step::label).orElse("not added");
            terms.add(
                    new Term("symmetrisation", step, "The step that added the link when the directions were joined."));
        }
        for (View view : views) {
            view.addTerms(source, target, terms);
        }
        return terms;
    }

    /** One direction's alignment in the positions of {@link Links}. */
    private final class View {
        private final Direction direction;
        private final DirectedAlignment alignment;
        private final List<String> generating;
        private final int generatedCount;

        View(Direction direction, DirectedAlignment alignment) {
            this.direction = direction;
            this.alignment = alignment;
            generating = direction.generating(pair.source(), pair.target());
            generatedCount = direction.generated(pair.source(), pair.target()).size();
        }

        Links links() {
            Links.Builder chosen = new Links.Builder();
            for (int word = 0; word < generatedCount; word++) {
                if (alignment.choice(word) != WordIds.EMPTY) {
                    chosen.add(alignment.choice(word) - 1, word);
                }
            }
            return direction == Direction.FORWARD
                    ? chosen.build()
                    : chosen.build().transposed();
        }

        double expectedLinks() {
            double sum = 0;
            for (int word = 0; word < generatedCount; word++) {
                sum += 1 - alignment.posterior(WordIds.EMPTY, word);
            }
            return sum;
        }

        double posterior(int source, int target) {
            return alignment.posterior(direction.generating(source, target) + 1, direction.generated(source, target));
        }

        void addTerms(int source, int target, List<Term> terms) {
            int origin = direction.generating(source, target) + 1;
            int word = direction.generated(source, target);
            DirectedAlignment.Factors factors = alignment.factors(origin, word);
            String from = direction.generating();
            String to = direction.generated();
            terms.add(new Term(
                    label("choice"),
                    describe(alignment.choice(word), origin),
                    "The " + from + " word that this direction links the " + to + " word to."));
            terms.add(Term.of(
                    "t(" + to + " | " + from + ")",
                    factors.translation(),
                    "The probability that the " + from + " word translates as the " + to + " word."));
            factors.position()
                    .ifPresent(position -> terms.add(Term.of(
                            label(position.name()),
                            position.probability(),
                            "The probability of " + position.meaning() + ".")));
            factors.fertility()
                    .ifPresent(fertility -> terms.add(Term.of(
                            "n(" + fertility.words() + " | " + from + ")",
                            fertility.probability(),
                            "Fertility: the probability that the " + from + " word generates as many words as it"
                                    + " does with this link.")));
            if (views.size() > 1) {
                terms.add(Term.of(
                        label("posterior"), posterior(source, target), "The link's probability in this direction."));
            }
            if (alignment.fallback()) {
                String meaning = "The pair is too long, or its lengths too unequal, for the model itself.";
                terms.add(new Term(label("method"), "fallback", meaning));
            }
        }

        private String label(String name) {
            return direction.label() + " " + name;
        }

        private String describe(int choice, int origin) {
            if (choice == WordIds.EMPTY) {
                return "no word";
            }
            return choice == origin ? "this link" : generating.get(choice - 1) + " (" + (choice - 1) + ")";
        }
    }
}
