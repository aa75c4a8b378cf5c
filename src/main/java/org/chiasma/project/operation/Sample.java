package org.chiasma.project.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.align.Alignment;
import org.chiasma.align.io.AlignmentReader;
import org.chiasma.align.io.LinkOptions;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;

/** The corpora that come with Chiasma. Their text is model-written and their gold model-labelled. */
public enum Sample {
    JAPANESE("ja-en", "Japanese – English"),
    GERMAN("de-en", "German – English"),
    ARABIC("ar-en", "Arabic – English"),
    CHINESE("zh-ja", "Chinese – Japanese");

    private final String folder;
    private final String title;

    Sample(String folder, String title) {
        this.folder = folder;
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Its folder under {@code sample-corpora}. */
    public String folder() {
        return folder;
    }

    public Corpus corpus() throws IOException {
        List<String> source = lines("source.txt");
        List<String> target = lines("target.txt");
        return Corpus.of(IntStream.range(0, source.size())
                .mapToObj(line -> SentencePair.of(source.get(line), target.get(line)))
                .toList());
    }

    /** Links for the first pairs. */
    public Alignment gold() throws IOException {
        LinkOptions options = new LinkOptions(LinkOptions.Base.ZERO, LinkOptions.Order.SOURCE_TARGET, "gold");
        return AlignmentReader.fromLines(folder + "/gold.txt", lines("gold.txt"), options, corpus())
                .value()
                .alignment();
    }

    private List<String> lines(String file) throws IOException {
        String resource = "/org/chiasma/samples/" + folder + "/" + file;
        try (InputStream in = requireNonNull(Sample.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8).lines().toList();
        }
    }
}
