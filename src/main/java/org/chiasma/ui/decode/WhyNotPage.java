package org.chiasma.ui.decode;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.figure.decode.Narration;
import org.chiasma.figure.decode.VerdictDrawing;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.project.Failure;
import org.chiasma.project.query.KnownWords;
import org.chiasma.text.SentencePair;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Search;
import org.chiasma.translate.Verdict;
import org.chiasma.translate.system.Decoder;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.MixedText;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** Takes the translation that a user wanted, and gives one verdict on it with its evidence and the way on. */
final class WhyNotPage implements DecodePage {
    private static final int WIDER_BEAM = 5;

    private record Trial(Decoded decoded, List<String> wanted, Verdict verdict) {}

    private final DecodeModel model;
    private final ObjIntConsumer<Derivation> openInSearch;
    private final DrawingPane picture;
    private final TextField field = Panes.growing(new TextField());
    private final Label headline = Labels.wrapped("", "panel-title");
    private final Label reason = Labels.wrapped("");
    private final HBox actions = new HBox(16);
    private final Latest latest = new Latest(failure ->
            tell("There is no verdict.", Failure.of(failure).diagnostic().message()));
    private final BooleanProperty searching = new SimpleBooleanProperty();
    private final VBox root;
    private boolean interrupted;
    private @Nullable Decoded decoded;
    private @Nullable Drawing drawing;

    WhyNotPage(Session session, DecodeModel model, ObjIntConsumer<Derivation> openInSearch) {
        this.model = model;
        this.openInSearch = openInSearch;
        picture = new DrawingPane("verdict-figure", session.settings(), session.selection());
        Buttons.describe(field, "wanted", "The translation that you wanted; Enter asks for the verdict")
                .setAccessibleText("Wanted translation");
        field.setPromptText("The translation that you wanted");
        field.setOnAction(event -> ask());
        headline.setId("verdict");
        reason.setId("verdict-reason");
        VBox heading = new VBox(4, Panes.row(headline, SentenceBar.spinner(searching)), reason, actions);
        heading.getStyleClass().add("page-heading");
        root = new VBox(
                Panes.toolbar(
                        Labels.rigid("Why not", "hint"),
                        field,
                        Buttons.primary("ask", "Ask", "Look for a derivation of exactly these words", this::ask)),
                heading,
                picture);
    }

    @Override
    public String title() {
        return "Why not?";
    }

    @Override
    public String tip() {
        return "Why the translation that you wanted did not come out";
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return Optional.ofNullable(drawing).map(shown -> Exportable.single("verdict", Look.Form.ROWS, shown));
    }

    @Override
    public void show(Ranking ranking) {
        Decoded now = ranking.decoded();
        if (interrupted || !now.equals(decoded)) {
            if (decoded == null
                    || !decoded.source().equals(now.source())
                    || !offered(decoded).equals(offered(now))) {
                field.setText(offered(now));
                Labels.direct(field, now.search().best().get(0).words());
            }
            decoded = now;
            ask();
        }
    }

    @Override
    public void leave() {
        if (searching.get()) {
            latest.cancel();
            searching.set(false);
            interrupted = true;
        }
    }

    /** The reference, if the decoder is meant to give it. */
    private static String offered(Decoded sentence) {
        return sentence.partOnly().isPresent() ? "" : String.join(" ", sentence.reference());
    }

    private void ask() {
        Decoded now = decoded;
        String text = field.getText();
        latest.cancel();
        if (now == null || text.isBlank()) {
            tell(
                    "Which translation did you want?",
                    "Type it above. The decoder is forced to build it, and shows where that goes wrong."
                            + Optional.ofNullable(now)
                                    .flatMap(Decoded::partOnly)
                                    .map(part -> " Here its words are " + part + ".")
                                    .orElse(""));
            return;
        }
        tell("Looking for a derivation...", "Every rule is tried, in every order. A long sentence takes a while.");
        searching.set(true);
        latest.compute(
                progress -> {
                    boolean asGiven = text.equals(String.join(" ", now.reference()));
                    List<String> wanted = asGiven
                            ? now.reference()
                            : KnownWords.of(text, now.decoder().tables().get(0).targetWords());
                    return new Trial(now, wanted, now.decoder().force(now.source(), wanted, progress));
                },
                this::present);
    }

    private void present(Trial trial) {
        Decoder decoder = trial.decoded.decoder();
        Narration.Telling telling = Narration.of(trial.verdict, trial.wanted, decoder.weights(), decoder.search());
        tell(telling.headline(), telling.reason());
        drawing = VerdictDrawing.of(trial.verdict, trial.wanted, decoder);
        picture.show(drawing, new SentencePair(trial.decoded.source(), trial.wanted), Look.Form.ROWS);
        picture.setVisible(true);
        Search search = decoder.search();
        if (trial.verdict instanceof Verdict.BeyondLimit beyond) {
            offer(
                    "Decode again with a limit of " + beyond.needed(),
                    () -> model.decodeAgain(search.withReorderingLimit(beyond.needed())));
        } else if (trial.verdict instanceof Verdict.Pruned pruned && pruned.byTableLimit()) {
            offer(
                    "Show the rule and its rivals",
                    () -> RuleLinks.show(
                            model.desk, trial.decoded, pruned.evidence().steps().get(pruned.step())));
        } else if (trial.verdict instanceof Verdict.Pruned pruned) {
            int beam = (int) Math.min(SettingsPanel.WIDEST_BEAM, (long) WIDER_BEAM * search.beam());
            offer("Decode again with a beam of " + Labels.number(beam), () -> model.decodeAgain(search.withBeam(beam)));
            offer("Show where it was lost", () -> openInSearch.accept(pruned.evidence(), pruned.step()));
        } else if (trial.verdict instanceof Verdict.Outscored) {
            offer("Step through its derivation", () -> model.stepThrough(trial.verdict.evidence()));
        }
    }

    private void offer(String text, Runnable action) {
        Hyperlink link = Buttons.link(text, action);
        link.setId("way-on-" + (actions.getChildren().size() + 1));
        actions.getChildren().add(link);
    }

    private void tell(String title, String text) {
        searching.set(false);
        interrupted = false;
        headline.setText(title);
        MixedText.show(reason, text);
        actions.getChildren().clear();
        picture.setVisible(false);
        drawing = null;
    }
}
