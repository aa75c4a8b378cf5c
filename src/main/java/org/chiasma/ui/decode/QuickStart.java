package org.chiasma.ui.decode;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import org.chiasma.project.training.Recipe;
import org.chiasma.project.training.TrainSystem;
import org.chiasma.project.training.TranslateCorpus;
import org.chiasma.task.Workers;
import org.chiasma.text.Sentences;
import org.chiasma.translate.DecoderKind;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;

/** The one click that takes a corpus to systems, and to their translations of pairs that were held out. */
public final class QuickStart {
    /** Up to this many pairs, all three decoders are trained, with a short tuning. */
    private static final int SMALL = 5_000;

    private static final int SHORT_TUNING = 3;

    /** A word that a corpus has so often most likely has a rule of its own. */
    private static final int FAMILIAR = 5;

    private QuickStart() {}

    /** It is disabled while anything is being trained, so that a second click queues nothing twice. */
    public static Button button(Session session, String id) {
        boolean small = session.contents().corpus().size() <= SMALL;
        Button button = Buttons.primary(
                id,
                small ? "Train the three decoders" : "Train a system",
                "On this corpus, with some pairs held out for tuning and testing",
                () -> start(session, small));
        button.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> session.project().isReadOnly()
                                || session.contents().corpus().size() == 0
                                || isUnderWay(session),
                        session.tasks().active()));
        return button;
    }

    static boolean isUnderWay(Session session) {
        return session.tasks().active().stream().anyMatch(QuickStart::isOwn);
    }

    /** The first of the test pairs that has no rare source word, or else the first. */
    static int firstExample(Sentences source, List<Integer> test) {
        Map<String, Integer> counts = new HashMap<>();
        IntStream.range(0, Math.min(SMALL, source.size()))
                .forEach(pair -> source.words(pair).forEach(word -> counts.merge(word, 1, Integer::sum)));
        return test.stream()
                .filter(pair -> !source.words(pair).isEmpty()
                        && source.words(pair).stream().allMatch(word -> counts.getOrDefault(word, 0) >= FAMILIAR))
                .findFirst()
                .orElse(test.get(0));
    }

    private static boolean isOwn(BackgroundTask<?> task) {
        return Arrays.stream(DecoderKind.values())
                .anyMatch(
                        kind -> task.getTitle().equals(operation("", kind, true).title()));
    }

    private static void start(Session session, boolean small) {
        String corpus = session.contents().corpusId();
        for (DecoderKind kind : small ? List.of(DecoderKind.values()) : List.of(DecoderKind.PHRASE)) {
            session.queue(operation(corpus, kind, small), Workers.available(), run -> {
                session.queue(new TranslateCorpus(corpus, run.id()), Workers.available(), translated -> {});
                if (kind == DecoderKind.PHRASE && session.selection().view().get() == ViewId.DECODE) {
                    TrainSystem.heldOut(
                                    run,
                                    session.contents().corpusId(),
                                    session.contents().corpus().size())
                            .ifPresent(split -> session.selection()
                                    .show(firstExample(
                                            session.contents().corpus().source(), split.test())));
                }
            });
        }
    }

    private static TrainSystem operation(String corpus, DecoderKind kind, boolean small) {
        Recipe usual = Recipe.of(kind);
        return TrainSystem.of(
                corpus,
                kind.title() + " system",
                small ? usual.with(usual.tuning().withRounds(SHORT_TUNING)) : usual);
    }
}
