package org.chiasma.ui.decode.postorder;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.chiasma.figure.decode.Narration;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.Words;
import org.chiasma.figure.postorder.ChainDrawing;
import org.chiasma.project.Failure;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.postorder.Chain;
import org.chiasma.translate.postorder.PostOrderSettings;
import org.chiasma.translate.postorder.PostOrdering;
import org.chiasma.translate.system.TranslationSystem;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.control.Player;
import org.chiasma.ui.decode.DecodePage;
import org.chiasma.ui.decode.Ranking;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** The chain from the source to English, with a player for its swaps and a list of the other results. */
public final class PostOrderPage implements DecodePage {
    private static final int MOST_LISTED = 30;

    private final DrawingPane picture;
    private final Player player = new Player("swap", 1.1);
    private final Picker picker = new Picker(
            "english",
            "The different results of reordering, by falling score",
            place -> choose(Integer.parseInt(place)));
    private final Label scores = Labels.styled("", "hint");
    private final Label explanation = Labels.wrapped("");
    private final Label count = Labels.rigid("", "hint");
    private final Latest latest =
            new Latest(failure -> clear(Failure.of(failure).diagnostic().message()));
    private final LoadedOrdering loaded = new LoadedOrdering();
    private final VBox root;
    private List<Chain> chains = List.of();
    private @Nullable Ranking ranking;
    private @Nullable Chain chain;

    public PostOrderPage(Session session) {
        picture = new DrawingPane("chain-figure", session.settings(), session.selection());
        picker.node().setPrefWidth(0);
        scores.setId("chain-scores");
        explanation.setId("swap-explanation");
        count.setId("swap-count");
        count.setMinWidth(90);
        count.setAlignment(Pos.CENTER_RIGHT);
        VBox notes = new VBox(2, explanation, scores);
        notes.setPadding(new Insets(0, 14, 6, 14));
        root = new VBox(
                Panes.toolbar(Labels.rigid("English", "hint"), Panes.growing(picker.node())),
                picture,
                notes,
                Panes.footer(player, count));
        Changes.on(this::draw, player.position());
    }

    @Override
    public String title() {
        return "Post-ordering";
    }

    @Override
    public String tip() {
        return "From head-final English to English: the tree, its swaps and the articles";
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public boolean suits(TranslationSystem system) {
        return PostOrdering.isBeside(system.ini());
    }

    @Override
    public Optional<Exportable> exportable() {
        return Optional.ofNullable(chain)
                .map(shown -> Exportable.single(
                        "post-ordering",
                        Look.Form.ROWS,
                        new ChainDrawing(shown, Math.rint(player.position().get()))));
    }

    /** The system's own n best are reordered, unless the user has picked another string from the list. */
    @Override
    public void show(Ranking shown) {
        if (shown.equals(ranking)) {
            return;
        }
        if (ranking == null || !ranking.decoded().equals(shown.decoded())) {
            clear("Reordering...");
        }
        ranking = shown;
        latest.compute(
                progress -> {
                    PostOrdering ordering = loaded.of(shown.decoded().system());
                    List<Derivation> strings =
                            shown.chosen().equals(shown.list().get(0))
                                    ? shown.list().stream()
                                            .limit(ordering.settings().nBest())
                                            .toList()
                                    : List.of(shown.chosen());
                    return ordering.reorder(shown.decoded().decoder().with(shown.weights()), strings, progress);
                },
                this::present);
    }

    @Override
    public void leave() {
        ranking = null;
        latest.cancel();
        player.pause();
    }

    private void present(List<Chain> found) {
        chains = found.stream().limit(MOST_LISTED).toList();
        picker.fill(
                IntStream.range(0, chains.size())
                        .mapToObj(place -> new Picker.Item(
                                Integer.toString(place),
                                (place + 1) + ".  "
                                        + Words.visible(
                                                chains.get(place).restored().words()) + "    ("
                                        + Narration.score(chains.get(place).score()) + ")"))
                        .toList(),
                "0");
        choose(0);
    }

    private void choose(int place) {
        Ranking now = ranking;
        if (now == null || place >= chains.size()) {
            return;
        }
        Chain chosen = chains.get(place);
        chain = chosen;
        int string = now.chosen().equals(now.list().get(0))
                ? chosen.rank()
                : now.list().indexOf(now.chosen());
        List<String> labels = PostOrderSettings.FEATURES.labels();
        String values = IntStream.range(0, labels.size())
                .filter(feature -> chosen.values().get(feature) != 0)
                .mapToObj(feature ->
                        labels.get(feature) + " " + rounded(chosen.values().get(feature)))
                .collect(Collectors.joining(", "));
        scores.setText((string < 0 ? "" : "From no. " + (string + 1) + ": ") + values);
        Labels.tipOnDemand(
                scores, "Which of the best translations this English comes from, and what it is scored by:\n" + values);
        picture.setVisible(true);
        player.reset(new ChainDrawing(chosen, 0).steps(), 0);
        draw();
    }

    private void draw() {
        if (chain != null) {
            ChainDrawing drawing = new ChainDrawing(chain, player.position().get());
            picture.show(drawing, drawing.pair(), Look.Form.ROWS);
            explanation.setText(drawing.explanation());
            count.setText(
                    drawing.position() == 0
                            ? Wording.count(drawing.steps(), "swap")
                            : "Swap " + (int) Math.ceil(drawing.position()) + " of " + drawing.steps());
        }
    }

    private static String rounded(double value) {
        return new BigDecimal(value, new MathContext(3)).toPlainString().replace('-', '−');
    }

    private void clear(String reason) {
        chain = null;
        chains = List.of();
        picker.fill(List.of(), "");
        player.reset(0, 0);
        picture.setVisible(false);
        explanation.setText(reason);
        scores.setText("");
        count.setText("");
    }
}
