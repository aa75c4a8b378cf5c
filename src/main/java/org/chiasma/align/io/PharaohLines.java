package org.chiasma.align.io;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Links;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.internal.LinkSyntax;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/** Parses Pharaoh lines, alone or as a field of a {@code |||} or tab-separated corpus. */
final class PharaohLines {
    private static final Pattern BARS = Pattern.compile("\\|\\|\\|");
    private static final Pattern TAB = Pattern.compile("\t");
    private static final int MAX_FIELDS = 20;

    private final String file;
    private final List<@Nullable Links> pairs = new ArrayList<>();
    private final IntList lines = new IntArrayList();

    PharaohLines(String file) {
        this.file = file;
    }

    /** Reads the rest of {@code reader}, whose next lines are {@code sample}. */
    static WrittenLinks read(LineReader reader, List<String> sample) throws InputException {
        Field field = Stream.of(BARS, TAB)
                .flatMap(separator -> Field.find(sample, separator).stream())
                .findFirst()
                .orElse(null);
        if (field != null && field.isHeader(sample.get(0))) {
            reader.readLine();
        }
        PharaohLines parsed = new PharaohLines(reader.name());
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
            parsed.add(field == null ? line : field.of(line), reader.lineNumber());
        }
        return parsed.written();
    }

    void add(String line, int number) throws InputException {
        pairs.add(parse(line, file, number));
        lines.add(number);
    }

    WrittenLinks written() {
        return new WrittenLinks(file, LinkFormat.PHARAOH, pairs, lines, LinkOptions.Order.AUTO, 1);
    }

    /** The links of a line, or null if it marks a missing pair. */
    static @Nullable Links parse(String line, String file, int number) throws InputException {
        Links.Builder links = new Links.Builder();
        String stray;
        try {
            stray = LinkSyntax.scan(line, links::add);
        } catch (IllegalArgumentException e) {
            throw WrittenLinks.positionTooLarge(file, number);
        }
        if (stray == null) {
            return links.build();
        }
        if (line.strip().equals(LinkSyntax.MISSING)) {
            return null;
        }
        throw new InputException(
                file,
                number,
                Wording.quote(stray) + " is not a link.",
                "Write links as 0-1, or as 0p1 if only possible, with spaces between them; NAACL and A3 files are read too.");
    }

    /** The field of a line that holds its links. */
    private record Field(Pattern separator, int index) {
        /** The last field that holds links, unless the lines are nothing but links, which tabs may separate too. */
        static Optional<Field> find(List<String> sample, Pattern separator) {
            if (sample.stream().filter(line -> separator.matcher(line).find()).allMatch(Field::isLinksOrNone)) {
                return Optional.empty();
            }
            List<Field> found = IntStream.range(0, MAX_FIELDS)
                    .mapToObj(index -> new Field(separator, index))
                    .filter(field -> field.holdsLinks(sample))
                    .toList();
            boolean justLinks = found.size() > 1 && found.get(0).index() == 0;
            return found.isEmpty() || justLinks ? Optional.empty() : Optional.of(found.get(found.size() - 1));
        }

        /** The field without a spreadsheet's quotation marks; a line that stops before it is a missing pair. */
        String of(String line) {
            String[] fields = separator.split(line, index + 2);
            return index < fields.length ? fields[index].replace('"', ' ').strip() : LinkSyntax.MISSING;
        }

        boolean isHeader(String line) {
            return of(line).matches("[\\p{L}_ ]+");
        }

        private boolean holdsLinks(List<String> sample) {
            List<String> texts = sample.stream().map(this::of).toList();
            long links = texts.stream().filter(LinkSyntax::isLinks).count();
            return links > 0
                    && links
                            >= texts.stream()
                                    .filter(text -> !isLinksOrNone(text))
                                    .count();
        }

        private static boolean isLinksOrNone(String text) {
            return text.isBlank() || text.equals(LinkSyntax.MISSING) || LinkSyntax.isLinks(text);
        }
    }
}
