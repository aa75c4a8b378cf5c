package org.chiasma.syntax.internal;

import it.unimi.dsi.fastutil.ints.IntList;
import org.chiasma.syntax.internal.Bunsetsu.Ending;

/**
 * Attaches each chunk to the nearest candidate that can take it: a noun, or a predicate whose clause is at least as
 * independent as the chunk needs, after Minami's (1974) levels of subordinate clauses.
 */
public final class AttachmentRules extends ChunkAttacher {
    /** How much a predicate can hold, least first. */
    private enum Level {
        NONE,
        /** An adjective that modifies. */
        MODIFIER,
        /** A relative or nominal clause. */
        EMBEDDED,
        /** A clause that goes on without a comma. */
        RUNNING,
        /** A clause that ends at a comma, or is quoted. */
        PAUSED,
        INDEPENDENT,
        SENTENCE
    }

    @Override
    int choose(Attachment attachment) {
        IntList candidates = attachment.candidates();
        for (int candidate : candidates.subList(0, candidates.size() - 1)) {
            boolean closesBrackets = attachment.brackets(candidate + 1) < 0;
            if (closesBrackets || (attachment.brackets(candidate) == 0 && takes(attachment, candidate))) {
                return candidate;
            }
        }
        return candidates.getInt(candidates.size() - 1);
    }

    private static boolean takes(Attachment attachment, int position) {
        Bunsetsu chunk = attachment.dependent();
        Bunsetsu candidate = attachment.chunk(position);
        if (candidate.ending() == Ending.FINAL) {
            return true;
        }
        if (position == attachment.position() + 1 && !chunk.comma() && isCollocation(chunk, candidate)) {
            return true;
        }
        return switch (chunk.ending()) {
            case GENITIVE, RELATIVE, LISTED ->
                candidate.isNominal() && !(chunk.comma() && candidate.ending() == Ending.GENITIVE);
            case BARE -> isAdverbial(chunk) ? level(candidate).compareTo(needed(chunk)) >= 0 : candidate.isNominal();
            default -> level(candidate).compareTo(needed(chunk)) >= 0;
        };
    }

    /** Neighbours that belong together against the general rule, such as 母の 作った, 姉と 同じ and とても 大きな. */
    private static boolean isCollocation(Bunsetsu chunk, Bunsetsu next) {
        boolean modifier = next.isAdjective() && next.ending() != Ending.ADVERB;
        return switch (chunk.ending()) {
            case GENITIVE ->
                next.ending() == Ending.RELATIVE
                        && next.head().xpos().matches("(動詞|形容詞).*")
                        && !chunk.tail().isEmpty();
            case CASE ->
                (modifier && !chunk.last().form().equals("を"))
                        || next.head().form().matches("とも|共|ともに|共に|はじめ|同じ");
            case ADVERB -> modifier;
            case CONJUNCTION -> chunk.head().form().matches("および|及び|または|又は|あるいは|もしくは|かつ|並びに");
            default -> false;
        };
    }

    private static boolean isAdverbial(Bunsetsu noun) {
        return noun.head().xpos().contains("副詞可能")
                || noun.head().xpos().contains("助数詞")
                || noun.head().xpos().contains("非自立")
                || (!noun.comma() && noun.head().xpos().contains("形容動詞語幹"));
    }

    private static Level needed(Bunsetsu chunk) {
        return switch (chunk.ending()) {
            case FINAL -> Level.SENTENCE;
            case CONJUNCTION -> Level.INDEPENDENT;
            case INDEPENDENT -> Level.PAUSED;
            case TOPIC -> chunk.comma() ? Level.INDEPENDENT : Level.PAUSED;
            case ADVERB -> chunk.comma() ? Level.PAUSED : Level.MODIFIER;
            default -> chunk.comma() ? Level.PAUSED : Level.EMBEDDED;
        };
    }

    private static Level level(Bunsetsu chunk) {
        if (!chunk.predicate()) {
            return Level.NONE;
        }
        return switch (chunk.ending()) {
            case FINAL -> Level.SENTENCE;
            case INDEPENDENT -> Level.INDEPENDENT;
            case QUOTED -> Level.PAUSED;
            case CONTINUING -> chunk.comma() ? Level.PAUSED : Level.RUNNING;
            default -> chunk.comma() ? Level.PAUSED : chunk.isAdjective() ? Level.MODIFIER : Level.EMBEDDED;
        };
    }
}
