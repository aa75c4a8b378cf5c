package org.chiasma.syntax;

import java.util.List;
import java.util.function.IntFunction;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/** Tags and parses sentences. Safe on several threads. */
public interface Parser {
    /** What a parser takes from its input. */
    enum Given {
        /** Only the forms. */
        WORDS,
        /** The tags too, as far as the words have them. */
        TAGS,
        /** The tags and the bunsetsu, so that only these are attached. A parser for another language ignores them. */
        CHUNKS
    }

    /** One line that tells a user which model this is and what it learned from. */
    String description();

    /** A tree whose forms are exactly {@code tokens}, with one root; the empty tree for no tokens. */
    default DependencyTree parse(List<String> tokens) {
        return parse(DependencyTree.unparsed(tokens), Given.WORDS);
    }

    /** The sentence with new arcs, and new tags unless they are given. Its own arcs are never looked at. */
    DependencyTree parse(DependencyTree sentence, Given given);

    /** Cuts a sentence as it was typed into the tokens that suit this parser. */
    List<String> tokenize(String text);

    /** The parses that the members of an ensemble vote with; none for a single parser. */
    default List<Vote> votes(List<String> tokens) {
        return List.of();
    }

    /** Parses the sentences {@code 0..count}. */
    default List<DependencyTree> parseAll(
            int count, IntFunction<List<String>> sentences, Workers workers, Progress progress) {
        return workers.map(count, 32, sentence -> parse(sentences.apply(sentence)), progress);
    }
}
