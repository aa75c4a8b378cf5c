package org.chiasma.syntax;

import java.util.List;
import java.util.function.IntFunction;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/** Tags and parses sentences. Safe on several threads. */
public interface Parser {
    /** One line that tells a user which model this is and what it learned from. */
    String description();

    /** A tree whose forms are exactly {@code tokens}, with one root; the empty tree for no tokens. */
    DependencyTree parse(List<String> tokens);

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
