package org.chiasma.text;

import java.util.List;

/** What the reader of one format understood: the parts of {@link ReadCorpus} that do not follow from the pairs. */
record Layout(CorpusFormat format, String description, List<String> fields) {}
