package org.chiasma.ui.state;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.chiasma.figure.Focus;

/** The view, sentence pair, search and words that all views share, with the way back and forward. */
public final class Selection {
    private static final int REMEMBERED = 200;

    private record Place(ViewId view, int pair, String search, Focus pinned) {}

    private final ObjectProperty<ViewId> view = new SimpleObjectProperty<>(ViewId.ALIGN);
    private final IntegerProperty pair = new SimpleIntegerProperty();
    private final StringProperty search = new SimpleStringProperty("");
    private final ObjectProperty<Focus> hovered = new SimpleObjectProperty<>(Focus.NONE);
    private final ObjectProperty<Focus> pinned = new SimpleObjectProperty<>(Focus.NONE);
    private final ObservableList<Place> behind = FXCollections.observableArrayList();
    private final ObservableList<Place> ahead = FXCollections.observableArrayList();

    public ReadOnlyObjectProperty<ViewId> view() {
        return view;
    }

    /** The pair's number in the corpus, from 0. */
    public ReadOnlyIntegerProperty pair() {
        return pair;
    }

    public StringProperty search() {
        return search;
    }

    /** What is under the pointer. */
    public ObjectProperty<Focus> hovered() {
        return hovered;
    }

    /** What was last clicked or reached with the keyboard. */
    public ObjectProperty<Focus> pinned() {
        return pinned;
    }

    /** What is under the pointer, or else what is pinned. */
    public Focus focus() {
        return hovered.get().equals(Focus.NONE) ? pinned.get() : hovered.get();
    }

    public void show(ViewId other) {
        go(new Place(other, pair.get(), search.get(), pinned.get()));
    }

    public void show(int otherPair) {
        show(otherPair, otherPair == pair.get() ? pinned.get() : Focus.NONE);
    }

    public void show(int otherPair, Focus words) {
        go(new Place(view.get(), otherPair, search.get(), words));
    }

    public void find(String otherSearch) {
        go(new Place(view.get(), pair.get(), otherSearch, pinned.get()));
    }

    public void find(String otherSearch, ViewId other) {
        go(new Place(other, pair.get(), otherSearch, Focus.NONE));
    }

    /** Changes everything in one step, which Back undoes. */
    public void show(ViewId other, int otherPair, String otherSearch, Focus words) {
        go(new Place(other, otherPair, otherSearch, words));
    }

    public BooleanBinding atStart() {
        return Bindings.isEmpty(behind);
    }

    public BooleanBinding atEnd() {
        return Bindings.isEmpty(ahead);
    }

    public void back() {
        step(behind, ahead);
    }

    public void forward() {
        step(ahead, behind);
    }

    /** Starts afresh in another corpus. */
    void reset(int firstPair) {
        behind.clear();
        ahead.clear();
        enter(new Place(view.get(), firstPair, "", Focus.NONE));
    }

    private void step(List<Place> from, List<Place> to) {
        if (!from.isEmpty()) {
            to.add(here());
            enter(from.remove(from.size() - 1));
        }
    }

    private void go(Place place) {
        if (!place.equals(here())) {
            behind.add(here());
            behind.remove(0, Math.max(0, behind.size() - REMEMBERED));
            ahead.clear();
            enter(place);
        }
    }

    private Place here() {
        return new Place(view.get(), pair.get(), search.get(), pinned.get());
    }

    private void enter(Place place) {
        hovered.set(Focus.NONE);
        pinned.set(Focus.NONE);
        pair.set(place.pair());
        pinned.set(place.pinned());
        search.set(place.search());
        view.set(place.view());
    }
}
