package org.chiasma.syntax.internal;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.Predicate;
import org.chiasma.learn.internal.FeatureKeys;

/** The features of a chunk with each of its candidates. Saved models depend on their order. */
final class AttachmentFeatures {
    private static final int MANY = 3;

    /** A chunk as feature values: its content word and that word's tag, its function words, and its kind of ending. */
    private record Values(int word, int tag, int tail, int last, int ending) {
        static Values of(Bunsetsu chunk) {
            int pause = chunk.comma() ? 1 : 0;
            String inflection = chunk.last().misc(JapaneseTags.INFLECTION);
            String lastForm = chunk.tail().isEmpty()
                    ? inflection.substring(inflection.indexOf(',') + 1)
                    : chunk.last().form();
            return new Values(
                    FeatureKeys.valueOf(chunk.head().lemma()),
                    FeatureKeys.valueOf(chunk.head().upos() + chunk.head().xpos()),
                    FeatureKeys.valueOf(chunk.tail()) + pause,
                    FeatureKeys.valueOf(chunk.last().xpos() + lastForm) + pause,
                    FeatureKeys.valueOf(chunk.ending().name())
                            + (chunk.predicate() ? 4 : 0)
                            + (chunk.isNominal() ? 2 : 0)
                            + pause);
        }
    }

    private final Attachment attachment;
    private final Values dependent;
    private final int byRule;

    AttachmentFeatures(Attachment attachment) {
        this.attachment = attachment;
        this.dependent = Values.of(attachment.dependent());
        this.byRule = new AttachmentRules().choose(attachment);
    }

    /** @param rank the candidate's index among the candidates */
    void extract(int rank, FeatureKeys keys) {
        int position = attachment.candidates().getInt(rank);
        Values candidate = Values.of(attachment.chunk(position));
        keys.clear();
        ofPair(candidate, attachment.chunk(position), keys);
        ofPlace(candidate, position, rank, keys);
        ofSurroundings(candidate, position, rank, keys);
    }

    private void ofPair(Values candidate, Bunsetsu chunk, FeatureKeys keys) {
        keys.add(dependent.ending, candidate.ending);
        keys.add(dependent.last, candidate.ending);
        keys.add(dependent.ending, candidate.last);
        keys.add(dependent.last, candidate.last);
        keys.add(dependent.tail, candidate.tail);
        keys.add(dependent.tail, candidate.ending);
        keys.add(dependent.last, candidate.tag);
        keys.add(dependent.last, candidate.word);
        keys.add(dependent.ending, candidate.word);
        keys.add(dependent.word, dependent.last, candidate.ending);
        keys.add(dependent.word, candidate.word);
        keys.add(dependent.word, candidate.tag);
        keys.add(dependent.tag, candidate.word);
        keys.add(dependent.tag, dependent.ending, candidate.tag);
        keys.add(dependent.tag, dependent.last, candidate.ending);
        keys.add(dependent.last, candidate.tag, candidate.last);
        keys.add(dependent.ending, FeatureKeys.valueOf(chunk.first().xpos()), dependent.tag);
        String own = attachment.dependent().head().form();
        boolean rhyme = chunk.head().form().endsWith(own.substring(own.length() - 1));
        keys.add(dependent.ending, rhyme ? 1 : 0, dependent.tag == candidate.tag ? 1 : 0);
    }

    private void ofPlace(Values candidate, int position, int rank, FeatureKeys keys) {
        int distance = position - attachment.position();
        int band = distance < MANY ? distance : distance < 2 * MANY ? MANY : MANY + 1;
        int rule = Integer.compare(position, byRule);
        int passed = count(
                attachment
                        .candidates()
                        .subList(0, rank)
                        .intStream()
                        .mapToObj(attachment::chunk)
                        .toList(),
                Bunsetsu::predicate);
        keys.add(rule);
        keys.add(rule, dependent.last);
        keys.add(rule, dependent.ending, candidate.ending);
        keys.add(band, dependent.last);
        keys.add(band, dependent.ending, candidate.ending);
        keys.add(band, dependent.word, dependent.last);
        keys.add(band, dependent.ending, candidate.word);
        keys.add(band, dependent.ending, dependent.tag);
        keys.add(band, dependent.ending, candidate.tag);
        keys.add(Math.min(rank, MANY), dependent.ending);
        keys.add(passed, dependent.last);
        keys.add(passed, dependent.ending, candidate.ending);
        keys.add(
                attachment.brackets(position),
                attachment.dependent().brackets(),
                attachment.chunk(position).brackets());
    }

    private void ofSurroundings(Values candidate, int position, int rank, FeatureKeys keys) {
        IntList candidates = attachment.candidates();
        List<Bunsetsu> children = attachment.children(position);
        String particle = attachment.dependent().last().form();
        int commas = count(attachment.between(position), Bunsetsu::comma);
        int topics = count(children, chunk -> chunk.ending() == Bunsetsu.Ending.TOPIC);
        int subjects = count(children, chunk -> chunk.last().form().equals("が"));
        int alike = count(children, chunk -> chunk.last().form().equals(particle));
        Values above = Values.of(attachment.chunk(position + 1));
        Values below = Values.of(attachment.chunk(candidates.getInt(Math.max(0, rank - 1))));
        Values before = Values.of(attachment.chunk(attachment.position() - 1));
        keys.add(dependent.ending, commas);
        keys.add(dependent.ending, candidate.ending, Math.min(1, commas));
        keys.add(dependent.last, topics, subjects);
        keys.add(dependent.last, alike);
        keys.add(dependent.ending, candidate.ending, Math.min(MANY, children.size()));
        keys.add(dependent.last, children.isEmpty() ? 0 : Values.of(children.get(0)).last);
        keys.add(dependent.ending, candidate.ending, above.ending);
        keys.add(dependent.ending, candidate.ending, above.word);
        keys.add(dependent.ending, candidate.ending, above.tag);
        keys.add(dependent.last, candidate.ending, above.last);
        keys.add(dependent.ending, rank == 0 ? 0 : below.last);
        keys.add(dependent.last, rank == 0 ? 0 : below.word);
        keys.add(dependent.ending, candidate.ending, rank == 0 ? -1 : below.ending);
        keys.add(dependent.ending, before.last, Math.min(rank, 2));
        keys.add(dependent.ending, attachment.position() == 0 ? 1 : 0, candidate.ending);
    }

    private static int count(List<Bunsetsu> chunks, Predicate<Bunsetsu> test) {
        return (int) Math.min(MANY, chunks.stream().filter(test).count());
    }
}
