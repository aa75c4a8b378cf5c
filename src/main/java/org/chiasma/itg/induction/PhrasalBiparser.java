package org.chiasma.itg.induction;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Optional;
import java.util.function.IntFunction;
import org.chiasma.itg.internal.Parser;
import org.chiasma.task.Progress;

/**
 * Biparses with a phrasal grammar, for one thread. Unlike a token ITG, such a grammar need not have a rule for each word
 * alone, so a beam can lose every parse; then the pair is tried again with wider ones.
 */
final class PhrasalBiparser {
    private static final int[] WIDENINGS = {1, 4, 16};

    /** A parse, which holds until the next one. */
    record Parse(Parser parser, RuleFinder.Found found) {}

    private final RuleFinder finder;
    private final IntFunction<Parser> newParser;
    private final Int2ObjectOpenHashMap<Parser> parsers = new Int2ObjectOpenHashMap<>();

    PhrasalBiparser(RuleFinder finder, TokenItg tokens, int beam, Progress progress) {
        this.finder = finder;
        newParser = widening -> tokens.newParser(beam * widening, progress);
    }

    Optional<Parse> parse(Bisegment pair) {
        Optional<RuleFinder.Found> found = finder.find(pair);
        for (int attempt = 0; found.isPresent() && attempt < WIDENINGS.length; attempt++) {
            Parser parser = parsers.computeIfAbsent(WIDENINGS[attempt], newParser::apply);
            if (parser.parse(found.get().weights())) {
                return Optional.of(new Parse(parser, found.get()));
            }
        }
        return Optional.empty();
    }
}
