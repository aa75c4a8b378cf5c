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
        return new WrittenLinks(file, LinkFormat.PHARAOH, pairs, lines, LinkOptions.Order.AUTO);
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
        /** The first field that is links in most of the lines in which it is filled, if the lines are not just links. */
        static Optional<Field> find(List<String> sample, Pattern separator) {
            if (sample.stream()
                    .noneMatch(
                            line -> separator.matcher(line).find() && !line.isBlank() && !LinkSyntax.isLinks(line))) {
                return Optional.empty();
            }
            // The third field is the usual one; the second follows a sentence number.
            return IntStream.concat(IntStream.range(2, MAX_FIELDS), IntStream.of(1))
                    .mapToObj(index -> new Field(separator, index))
                    .filter(field -> field.holdsLinks(sample))
                    .findFirst();
        }

        String of(String line) {
            String[] fields = separator.split(line, index + 2);
            return index < fields.length ? fields[index] : LinkSyntax.MISSING;
        }

        boolean isHeader(String line) {
            return of(line).strip().matches("[\\p{L}_ ]+");
        }

        private boolean holdsLinks(List<String> sample) {
            long links =
                    sample.stream().map(this::of).filter(LinkSyntax::isLinks).count();
            long filled = sample.stream()
                    .map(this::of)
                    .filter(text -> !text.isBlank() && !text.equals(LinkSyntax.MISSING))
                    .count();
            boolean followsLinks = sample.stream().anyMatch(line -> LinkSyntax.isLinks(line) && line.contains(" "));
            return links > 0 && 2 * links >= filled && !followsLinks;
        }
    }
}
