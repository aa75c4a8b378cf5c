package org.chiasma.project.syntax.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.figure.table.Table;
import org.chiasma.project.syntax.Parses;
import org.chiasma.syntax.AttachmentScore;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/** How well one source of parses agrees with another, on the first pairs, which both cover. */
public record ParseAgreement(List<AttachmentScore> sentences) {
    private static final double PREPARING = 0.2;

    public ParseAgreement {
        sentences = List.copyOf(sentences);
    }

    public static ParseAgreement of(Parses reference, Parses other, int limit, Workers workers, Progress progress) {
        int count = Math.min(limit, Math.min(reference.covered(), other.covered()));
        Stream.of(reference, other).forEach(parses -> parses.prepare(count, progress.part(0, PREPARING)));
        return new ParseAgreement(workers.map(
                count,
                32,
                pair -> AttachmentScore.of(reference.tree(pair), other.tree(pair)),
                progress.part(PREPARING, 1)));
    }

    public AttachmentScore total() {
        return sentences.stream().reduce(AttachmentScore.ZERO, AttachmentScore::plus);
    }

    /** The pairs whose parses differ, from the lowest LAS. */
    public List<Integer> worstFirst() {
        return IntStream.range(0, sentences.size())
                .filter(pair -> sentences.get(pair).arcs() < sentences.get(pair).words())
                .boxed()
                .sorted(Comparator.comparingDouble(pair -> sentences.get(pair).las()))
                .toList();
    }

    /** A row for all the pairs together, and one for each. */
    public Table table() {
        List<List<Table.Cell>> rows = new ArrayList<>(List.of(row(Table.Cell.text("all"), total())));
        IntStream.range(0, sentences.size())
                .forEach(pair -> rows.add(row(Table.Cell.number(pair + 1, 0), sentences.get(pair))));
        return new Table(List.of("Pair", "Words", "UAS", "LAS", "UPOS"), rows);
    }

    private static List<Table.Cell> row(Table.Cell name, AttachmentScore score) {
        return List.of(
                name,
                Table.Cell.number((double) score.words(), 0),
                Table.Cell.number(100 * score.uas(), 1),
                Table.Cell.number(100 * score.las(), 1),
                Table.Cell.number(100 * score.tagAccuracy(), 1));
    }
}
