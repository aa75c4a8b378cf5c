package org.chiasma.text;

import java.util.List;

/**
 * A corpus, and what was understood of its files.
 *
 * @param format never {@link CorpusFormat#AUTO}
 * @param description one line for an import preview, such as "Table, semicolons, header row, UTF-8"
 * @param fields the columns or languages to choose from; empty in other formats
 * @param suggestedSource what the source text appears to need; SPACES if it looks tokenised
 * @param linkLines a Pharaoh line for each pair if the file has a field of links, else empty
 * @param sentenceNumbers each pair's {@code snum} if the files have NAACL markup, else empty
 */
public record ReadCorpus(
        Corpus corpus,
        CorpusFormat format,
        String description,
        List<String> fields,
        Tokenization suggestedSource,
        Tokenization suggestedTarget,
        List<String> linkLines,
        List<Integer> sentenceNumbers) {
    public ReadCorpus {
        fields = List.copyOf(fields);
        linkLines = List.copyOf(linkLines);
        sentenceNumbers = List.copyOf(sentenceNumbers);
    }
}
