package org.chiasma.syntax.builtin;

import java.util.List;

/** Gives UPOS to the words of one language, with more knowledge of its words than a small treebank holds. */
interface UniversalTagger {
    /** The language and the source of that knowledge, as in "English: OpenNLP's tagger". */
    String description();

    /** The words as the tagger and the parser should see them; as many as there are tokens. */
    List<String> spellings(List<String> tokens);

    List<String> tags(List<String> spellings);
}
