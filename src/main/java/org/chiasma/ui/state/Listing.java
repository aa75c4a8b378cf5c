package org.chiasma.ui.state;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.project.Failure;
import org.chiasma.project.Layer;
import org.chiasma.project.query.Compared;
import org.chiasma.project.query.PairOrder;
import org.chiasma.project.query.PairSearch;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;
import org.jspecify.annotations.Nullable;

/** The pairs that the search finds, in the chosen order. Edits to gold do not reorder it under the annotator's hands. */
public final class Listing {
    private record Request(String corpus, String search, PairOrder order, boolean reversed, List<String> layers) {}

    private final Session session;
    private final ObjectProperty<PairOrder> order = new SimpleObjectProperty<>(PairOrder.CORPUS);
    private final BooleanProperty reversed = new SimpleBooleanProperty();
    private final ObjectProperty<int[]> pairs = new SimpleObjectProperty<>(new int[0]);
    private final StringProperty problem = new SimpleStringProperty("");
    private final Latest latest = new Latest(this::fail);
    private final PairSets sets = new PairSets();
    private Runnable afterListing = () -> {};
    private Request listed = new Request("", "", PairOrder.CORPUS, false, List.of());

    public Listing(Session session) {
        this.session = session;
        Changes.on(this::update, session.state(), session.selection().search(), order, reversed);
    }

    public ObjectProperty<PairOrder> order() {
        return order;
    }

    public BooleanProperty reversed() {
        return reversed;
    }

    /** Numbers in the corpus; the array is never modified. */
    public ReadOnlyObjectProperty<int[]> pairs() {
        return pairs;
    }

    /** Why the search or the order cannot be followed; empty if they can. */
    public ReadOnlyStringProperty problem() {
        return problem;
    }

    /**
     * Lists the pairs behind a number, in their own order, and shows the first in a view. One step back undoes it.
     *
     * @return false, after saying so, if there are none
     */
    public boolean open(Evidence evidence, ViewId view) {
        if (evidence.cases().isEmpty()) {
            session.messages().toast("No sentence is behind this number");
            return false;
        }
        Evidence.Case first = evidence.cases().get(0);
        session.selection()
                .show(
                        view,
                        first.pair(),
                        sets.keep(new PairSets.Kept(session.contents().corpusId(), evidence, view)),
                        first.focus());
        order.set(PairOrder.CORPUS);
        reversed.set(false);
        return true;
    }

    /** The set of pairs that the search names, if it names one. */
    public Optional<Evidence> evidence() {
        return named().map(PairSets.Kept::evidence);
    }

    /** The same, but only if it was opened in this view. */
    public Optional<Evidence> evidence(ViewId view) {
        return named().filter(set -> set.view() == view).map(PairSets.Kept::evidence);
    }

    /** Selects a pair, with the words for which it is listed in focus. */
    public void show(int pair) {
        evidence()
                .flatMap(set ->
                        set.cases().stream().filter(each -> each.pair() == pair).findFirst())
                .ifPresentOrElse(
                        found -> session.selection().show(pair, found.focus()),
                        () -> session.selection().show(pair));
    }

    /** The place of the selected pair in the list, or -1. */
    public int selectedIndex() {
        int[] all = pairs.get();
        int selected = session.selection().pair().get();
        return IntStream.range(0, all.length)
                .filter(index -> all[index] == selected)
                .findFirst()
                .orElse(-1);
    }

    /** Selects the pair that is {@code places} further down the list. */
    public void step(int places) {
        int[] all = pairs.get();
        if (all.length > 0) {
            show(all[Math.max(0, Math.min(all.length - 1, selectedIndex() + places))]);
        }
    }

    /** The first other pair that is wanted, looking down from the selected one and then from the top. */
    public OptionalInt next(IntPredicate wanted) {
        int[] all = pairs.get();
        int from = selectedIndex();
        int selected = session.selection().pair().get();
        return IntStream.rangeClosed(1, all.length)
                .map(step -> all[(from + step) % all.length])
                .filter(pair -> pair != selected && wanted.test(pair))
                .findFirst();
    }

    /** Runs an action once the list has caught up with the latest search and order. */
    public void whenListed(Runnable action) {
        afterListing = action;
    }

    private Optional<PairSets.Kept> named() {
        return sets.in(session.selection().search().get(), session.contents().corpusId());
    }

    private void update() {
        Compared compared = session.compared();
        boolean byLayers = order.get() != PairOrder.CORPUS && order.get() != PairOrder.LENGTH;
        List<String> layers = Stream.concat(
                        Stream.of(session.shown().reference()),
                        compared.layers().stream().map(Layer::id))
                .toList();
        Request request = new Request(
                session.contents().corpusId(),
                session.selection().search().get(),
                order.get(),
                reversed.get(),
                byLayers ? layers : List.of());
        Request before = listed;
        if (request.equals(before)) {
            return;
        }
        listed = request;
        if (!request.corpus().equals(before.corpus())) {
            pairs.set(new int[0]);
        }
        boolean resorted = request.order() != before.order() || request.reversed() != before.reversed();
        Optional<Evidence> set = evidence();
        latest.compute(progress -> list(request, set.orElse(null), compared, progress), found -> {
            problem.set(request.order().lack(compared).orElse(""));
            pairs.set(found);
            if (found.length > 0 && (resorted || selectedIndex() < 0)) {
                show(found[0]);
            }
            Runnable waiting = afterListing;
            afterListing = () -> {};
            waiting.run();
        });
    }

    /** In place of corpus order, a set keeps its own. */
    private static int[] list(Request request, @Nullable Evidence set, Compared compared, Progress progress)
            throws InputException {
        String search = set == null ? request.search() : PairSets.rest(request.search());
        int[] found = PairSearch.find(search, compared.corpus(), progress);
        if (set == null) {
            return request.order().sorted(found, compared, request.reversed(), progress);
        }
        boolean ranked = request.order() == PairOrder.CORPUS;
        int[] members = (ranked && request.reversed() ? set.reversed("") : set)
                .cases().stream()
                        .mapToInt(Evidence.Case::pair)
                        .distinct()
                        .filter(pair -> Arrays.binarySearch(found, pair) >= 0)
                        .toArray();
        return ranked ? members : request.order().sorted(members, compared, request.reversed(), progress);
    }

    private void fail(Throwable failure) {
        pairs.set(new int[0]);
        problem.set(Failure.of(failure).diagnostic().message());
    }
}
