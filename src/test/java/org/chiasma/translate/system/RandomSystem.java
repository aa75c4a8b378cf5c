package org.chiasma.translate.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.lm.ArpaWriter;
import org.chiasma.lm.KneserNey;
import org.chiasma.lm.LanguageModel;
import org.chiasma.task.Progress;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Sentences;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Search;
import org.chiasma.translate.Span;
import org.chiasma.translate.internal.ini.SystemFile;
import org.chiasma.translate.rules.RuleOptions;
import org.chiasma.translate.rules.Spelling;
import org.jspecify.annotations.Nullable;

/** A tiny random system on disk, and every translation that it allows, scored without the product's features. */
final class RandomSystem {
    private static final List<String> SOURCE = List.of("p", "q", "r");
    private static final List<String> TARGET = List.of("a", "b", "c", "d");

    /** On the source side a gap is "1" or "2"; the target side names them likewise. */
    private record Entry(
            int table, List<String> source, List<String> target, double score, List<Double> orientations) {}

    private record Piece(List<String> words, double score) {
        Piece then(List<String> more, double added) {
            return new Piece(Stream.concat(words.stream(), more.stream()).toList(), score + added);
        }
    }

    private final Random random;
    private final DecoderKind kind;
    private final List<Entry> entries = new ArrayList<>();
    private final LanguageModel model;
    private final Map<String, List<Double>> weights = new LinkedHashMap<>();
    final List<String> sentence;
    final Decoder decoder;

    RandomSystem(DecoderKind kind, long seed, Path folder) throws IOException {
        this.kind = kind;
        this.random = new Random(seed);
        Sentences.Builder text = new Sentences.Builder();
        IntStream.range(0, 15).forEach(line -> text.add(words(List.of("a", "b", "c", "p"), 6)));
        model = KneserNey.train(text.build(), 1 + random.nextInt(4), Progress.silent())
                .model();
        AtomicFile.writeText(folder.resolve("lm"), out -> ArpaWriter.write(model, out, Progress.silent()));
        sentence = words(List.of("p", "q", "r", "p", "q", "new"), 4);
        StringBuilder features = new StringBuilder(feature("KENLM", 1, "path=lm") + feature("WordPenalty", 1, "")
                + feature("PhrasePenalty", 1, "") + "UnknownWordPenalty\n");
        Map<String, String> reordering = new TreeMap<>();
        for (int table = 0; table < 2; table++) {
            Files.writeString(folder.resolve("t" + table), table(table, reordering));
            features.append(feature("PhraseDictionaryMemory", 1, "table-limit=0 path=t" + table));
        }
        if (kind == DecoderKind.PHRASE) {
            Files.write(
                    folder.resolve("reordering"),
                    reordering.entrySet().stream()
                            .map(line -> line.getKey() + " ||| " + line.getValue())
                            .toList());
            features.append(feature("Distortion", 1, "")).append(feature("LexicalReordering", 6, "path=reordering"));
        } else {
            Files.writeString(folder.resolve("glue"), SystemFile.GLUE_GRAMMAR);
            features.append(feature("PhraseDictionaryMemory", 1, "path=glue"));
            features.append(kind == DecoderKind.ITG ? feature("InversionTransduction", 3, "") : "");
        }
        String weighted = weights.entrySet().stream()
                .map(each -> each.getKey() + "= " + each.getValue().toString().replaceAll("[\\[\\],]", ""))
                .collect(Collectors.joining("\n"));
        Path ini = Files.writeString(
                folder.resolve("moses.ini"),
                "[search-algorithm]\n" + (kind == DecoderKind.PHRASE ? 0 : 3) + "\n[feature]\n" + features
                        + "[weight]\n" + weighted);
        decoder = Decoder.load(ini, RuleOptions.of(Spelling.VERBATIM), Progress.silent())
                .value();
    }

    /** The best score of each translation. */
    Map<List<String>, Double> translations(Search search) {
        List<Piece> all = new ArrayList<>();
        if (kind == DecoderKind.PHRASE) {
            phrases(
                    new Piece(List.of(), 0),
                    new TreeSet<>(IntStream.range(0, sentence.size()).boxed().toList()),
                    null,
                    new Span(0, 0),
                    search,
                    all);
        } else {
            glue(new Piece(List.of(), 2 * (weight("PhrasePenalty0", 0) - weight("WordPenalty0", 0))), 0, search, all);
        }
        return all.stream()
                .collect(Collectors.toMap(
                        Piece::words,
                        piece -> piece.score
                                - weight("WordPenalty0", 0) * piece.words.size()
                                + weight("KENLM0", 0)
                                        * Math.log(10)
                                        * Arrays.stream(model.logProbabilities(piece.words))
                                                .sum(),
                        Math::max));
    }

    private void phrases(
            Piece soFar,
            NavigableSet<Integer> open,
            @Nullable Entry last,
            Span before,
            Search search,
            List<Piece> all) {
        if (open.isEmpty()) {
            all.add(soFar);
        }
        for (int start : open) {
            for (int end = start + 1; open.contains(end - 1); end++) {
                int jump = Math.abs(start - before.end());
                if (!search.allows(jump) || (start > open.first() && !search.allows(end - open.first()))) {
                    continue;
                }
                int orientation = jump == 0 ? 0 : end == before.start() ? 1 : 2;
                NavigableSet<Integer> left = new TreeSet<>(open);
                left.subSet(start, end).clear();
                for (Entry entry : entries(start, end)) {
                    if (entry.source.equals(sentence.subList(start, end))) {
                        double score = entry.score
                                - jump * weight("Distortion0", 0)
                                + orientation(entry, orientation)
                                + (last == null ? 0 : orientation(last, 3 + orientation));
                        phrases(soFar.then(entry.target, score), left, entry, new Span(start, end), search, all);
                    }
                }
            }
        }
    }

    private double orientation(Entry entry, int column) {
        return entry.orientations.isEmpty()
                ? 0
                : weight("LexicalReordering0", column) * Math.log(entry.orientations.get(column));
    }

    private void glue(Piece soFar, int start, Search search, List<Piece> all) {
        if (start == sentence.size()) {
            all.add(soFar);
        }
        for (int end = start + 1; end <= sentence.size() && (end == start + 1 || search.allows(end - start)); end++) {
            for (Piece piece : trees(start, end)) {
                glue(
                        soFar.then(
                                piece.words,
                                piece.score
                                        + weight("PhrasePenalty0", 0)
                                        + weight("PhraseDictionaryMemory2", 0) * Math.log(2.718)),
                        end,
                        search,
                        all);
            }
        }
    }

    private List<Piece> trees(int start, int end) {
        List<Piece> found = new ArrayList<>();
        entries(start, end).forEach(entry -> match(entry, 0, start, end, List.of(), found));
        return found;
    }

    private void match(Entry entry, int place, int position, int end, List<Piece> gaps, List<Piece> found) {
        if (place == entry.source.size() && position == end) {
            Piece piece = new Piece(List.of(), entry.score);
            for (String symbol : entry.target) {
                Piece part =
                        symbol.matches("[12]") ? gaps.get(Integer.parseInt(symbol) - 1) : new Piece(List.of(symbol), 0);
                piece = piece.then(part.words, part.score);
            }
            found.add(piece);
        } else if (place < entry.source.size() && entry.source.get(place).matches("[12]")) {
            for (int to = position + 1; to <= end - (entry.source.size() - place - 1); to++) {
                for (Piece gap : trees(position, to)) {
                    match(
                            entry,
                            place + 1,
                            to,
                            end,
                            Stream.concat(gaps.stream(), Stream.of(gap)).toList(),
                            found);
                }
            }
        } else if (place < entry.source.size()
                && position < end
                && entry.source.get(place).equals(sentence.get(position))) {
            match(entry, place + 1, position + 1, end, gaps, found);
        }
    }

    /** The tables' rules, and those that the span adds. */
    private List<Entry> entries(int start, int end) {
        List<Entry> all = new ArrayList<>(entries);
        List<String> words = sentence.subList(start, end);
        if (words.size() == 1 && entries.stream().noneMatch(entry -> entry.source.equals(words))) {
            all.add(new Entry(-1, words, words, weight("PhrasePenalty0", 0) - 100, List.of()));
        }
        if (kind == DecoderKind.ITG) {
            String name = "InversionTransduction0";
            all.add(new Entry(-1, List.of("1", "2"), List.of("1", "2"), weight(name, 0), List.of()));
            all.add(new Entry(
                    -1,
                    List.of("1", "2"),
                    List.of("2", "1"),
                    weight(name, 1) + weight(name, 2) * words.size(),
                    List.of()));
        }
        return all;
    }

    private String table(int table, Map<String, String> reordering) {
        String name = "PhraseDictionaryMemory" + table;
        weights.put(name, List.of(random.nextDouble()));
        StringBuilder lines = new StringBuilder();
        for (int rule = 0; rule < 5; rule++) {
            List<String> source = new ArrayList<>(words(SOURCE, 2));
            List<String> target = new ArrayList<>(words(TARGET, 2));
            int gaps = kind == DecoderKind.HIERO ? random.nextInt(3) : 0;
            for (int gap = 1; gap <= gaps; gap++) {
                source.add(gap == 1 ? random.nextInt(source.size() + 1) : source.size(), "" + gap);
                target.add(random.nextInt(target.size() + 1), "" + gap);
            }
            if (entries.stream()
                    .anyMatch(entry ->
                            entry.table == table && entry.source.equals(source) && entry.target.equals(target))) {
                continue;
            }
            String sides = String.join(" ", source) + " ||| " + String.join(" ", target);
            String orientations = reordering.computeIfAbsent(
                    sides,
                    key -> random.ints(6, 1, 9)
                            .mapToObj(eighths -> "" + eighths / 8.0)
                            .collect(Collectors.joining(" ")));
            double probability = (1 + random.nextInt(16)) / 16.0;
            entries.add(new Entry(
                    table,
                    source,
                    target,
                    weight(name, 0) * Math.log(probability) + weight("PhrasePenalty0", 0),
                    Arrays.stream(orientations.split(" ", -1))
                            .map(Double::valueOf)
                            .toList()));
            String links = IntStream.rangeClosed(1, gaps)
                    .mapToObj(gap -> source.indexOf("" + gap) + "-" + target.indexOf("" + gap))
                    .collect(Collectors.joining(" "));
            String written = kind == DecoderKind.HIERO
                    ? sides.replaceAll("[12]", "[X][X]").replace(" |||", " [X] |||") + " [X]"
                    : sides;
            lines.append(written + " ||| " + probability + " ||| " + links + "\n");
        }
        return lines.toString();
    }

    private String feature(String type, int size, String arguments) {
        String name = type + (arguments.endsWith("glue") ? 2 : arguments.endsWith("t1") ? 1 : 0);
        weights.computeIfAbsent(
                name, key -> random.doubles(size, -0.5, 1).boxed().toList());
        return type + " " + arguments + "\n";
    }

    private double weight(String name, int index) {
        return weights.get(name).get(index);
    }

    private List<String> words(List<String> choice, int most) {
        return random.ints(1 + random.nextInt(most), 0, choice.size())
                .mapToObj(choice::get)
                .toList();
    }
}
