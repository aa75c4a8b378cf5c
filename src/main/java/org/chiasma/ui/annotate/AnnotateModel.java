package org.chiasma.ui.annotate;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.chiasma.align.Links;
import org.chiasma.align.gold.Decisions;
import org.chiasma.align.gold.GoldPair;
import org.chiasma.align.gold.Origin;
import org.chiasma.align.gold.Status;
import org.chiasma.figure.Focus;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.Worksheet;
import org.chiasma.project.Layer;
import org.chiasma.project.query.PairOrder;
import org.chiasma.text.Corpus;
import org.chiasma.ui.state.Listing;
import org.chiasma.ui.state.Session;

/** The commands of annotation, on the selected pair of the reference gold. */
final class AnnotateModel {
    final ObjectProperty<Look.Form> form = new SimpleObjectProperty<>(Look.Form.MATRIX);
    final Pointing pointing;
    final Suggestions suggestions;

    private final Session session;
    private final Listing listing;

    AnnotateModel(Session session, Listing listing) {
        this.session = session;
        this.listing = listing;
        this.pointing = new Pointing(session);
        this.suggestions = new Suggestions(session);
    }

    /** The layer under edit; none if the corpus has no gold. */
    Optional<Layer> layer() {
        return Optional.ofNullable(session.compared().gold());
    }

    GoldPair current() {
        return goldPair(index());
    }

    List<Worksheet.Proposal> proposals() {
        return suggestions.proposals(index(), current());
    }

    /** All links that await a decision. */
    Links open() {
        return proposals().stream().map(Worksheet.Proposal::links).reduce(Links.NONE, Links::union);
    }

    /** Links what is pointed at, or removes those links if they are all there in that form. */
    void toggle(boolean sure) {
        Links meant = pointing.links(sure);
        Decisions linked = current().decisions().linking(meant);
        if (meant.isEmpty()) {
            return;
        }
        if (linked.equals(current().decisions())) {
            remove();
        } else {
            decide(linked);
        }
    }

    /** Removes the links that are pointed at, or all those of the words if only one side is. */
    void remove() {
        Links all = current().links().union(suggestions.offered(index()));
        Set<Integer> source = pointing.words(Focus::source);
        Set<Integer> target = pointing.words(Focus::target);
        if (!source.isEmpty() || !target.isEmpty()) {
            Links meant = all.filter(link -> (source.isEmpty() || source.contains(all.source(link)))
                    && (target.isEmpty() || target.contains(all.target(link))));
            decide(current().decisions().unlinking(meant, suggestions.offered(index())));
        }
    }

    /** Marks the picked words as not translated; with none picked, the cursor's word on one side. */
    void toggleUntranslated(boolean inSource) {
        Set<Integer> source = pointing.picked(Focus::source);
        Set<Integer> target = pointing.picked(Focus::target);
        if (source.isEmpty() && target.isEmpty()) {
            source = inSource ? pointing.words(Focus::source) : source;
            target = source.isEmpty() ? pointing.words(Focus::target) : target;
        }
        decide(current().decisions().togglingUntranslated(source, target));
    }

    void accept(Links links) {
        decide(current().decisions().linking(links));
    }

    /** Accepts all that one of the proposers offers, counted from 0. */
    void acceptFrom(int proposer) {
        if (proposer < proposals().size()) {
            accept(proposals().get(proposer).links());
        }
    }

    /** Moves the cursor to the next or the previous link that awaits a decision. */
    void visitOpen(boolean forwards) {
        Links open = open();
        Focus at = pointing.cursor.get();
        Comparator<Focus> reading = Comparator.comparingInt(Focus::source).thenComparingInt(Focus::target);
        Comparator<Focus> order = forwards ? reading : reading.reversed();
        IntStream.range(0, open.size())
                .mapToObj(link -> Focus.cell(open.source(link), open.target(link)))
                .min(Comparator.<Focus, Boolean>comparing(cell -> order.compare(cell, at) <= 0)
                        .thenComparing(order))
                .ifPresent(cell -> {
                    session.selection().hovered().set(Focus.NONE);
                    pointing.cursor.set(cell);
                });
    }

    void setStatus(Status status) {
        edit(influenced(current()).with(status));
    }

    void setNote(String note) {
        edit(current().withNote(note));
    }

    /** Settles the pair, and goes on to the next in the list that needs work. */
    void finish(Status status) {
        if (status == Status.DONE && suggestions.isAdjudicating() && !open().isEmpty()) {
            session.messages().toast("Settle the disputed links first");
            visitOpen(true);
        } else if (session.project().isReadOnly()) {
            session.messages().toast("The project is read-only");
        } else {
            setStatus(status);
            next();
        }
    }

    void next() {
        Corpus corpus = session.contents().corpus();
        Set<Status> wanted = suggestions.isAdjudicating()
                ? EnumSet.of(Status.IN_PROGRESS)
                : EnumSet.of(Status.IN_PROGRESS, Status.UNTOUCHED);
        listing.next(pair -> wanted.contains(goldPair(pair).status()) && !corpus.hasEmptySide(pair))
                .ifPresentOrElse(
                        pair -> session.selection().show(pair, Focus.cell(0, 0)),
                        () -> session.messages().toast("No other pair in the list needs work"));
    }

    void nextUnlessOpen() {
        if (current().status() == Status.DONE || current().status() == Status.REJECTED) {
            next();
        }
    }

    void undo() {
        layer().filter(session.goldDesk()::canUndo)
                .ifPresent(layer -> session.selection().show(session.goldDesk().undo(layer)));
    }

    void redo() {
        layer().filter(session.goldDesk()::canRedo)
                .ifPresent(layer -> session.selection().show(session.goldDesk().redo(layer)));
    }

    private GoldPair goldPair(int pair) {
        return session.contents()
                .layer(session.shown().reference())
                .map(Layer::gold)
                .map(gold -> gold.pair(pair))
                .orElse(GoldPair.UNTOUCHED);
    }

    private int index() {
        return session.selection().pair().get();
    }

    private void decide(Decisions decisions) {
        pointing.clear();
        if (!decisions.equals(current().decisions())) {
            edit(influenced(current()).with(decisions));
        }
    }

    /** The pair with the layers that have a hand in it now. */
    private GoldPair influenced(GoldPair pair) {
        PairOrder order = listing.order().get();
        boolean queued =
                pair.status() == Status.UNTOUCHED && (order == PairOrder.CONFIDENCE || order == PairOrder.DISAGREEMENT);
        List<String> pickedBy = session.compared().layers().stream()
                .filter(layer -> queued && (order == PairOrder.DISAGREEMENT || layer.isTrained()))
                .map(Layer::name)
                .toList();
        return pair.influencedBy(
                new Origin(suggestions.suggester(pair).map(Layer::name).stream().toList(), pickedBy));
    }

    /** A position from another pair, saved here, would make the whole file unreadable. */
    private void edit(GoldPair after) {
        if (after.equals(current())
                || session.pair().filter(after.decisions()::fit).isEmpty()) {
            return;
        }
        if (session.project().isReadOnly()) {
            session.messages().toast("The project is read-only");
        } else {
            layer().ifPresent(layer -> session.goldDesk().edit(layer, index(), after));
        }
    }
}
