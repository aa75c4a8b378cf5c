package org.chiasma.translate.internal.ini;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.chiasma.lm.ArpaReader;
import org.chiasma.lm.LanguageModel;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.syntax.parser.TrainedParser;
import org.chiasma.task.Progress;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.FeatureGroup;
import org.chiasma.translate.FeatureValues;
import org.chiasma.translate.Weights;
import org.chiasma.translate.induced.InducedTable;
import org.chiasma.translate.internal.Distortion;
import org.chiasma.translate.internal.Feature;
import org.chiasma.translate.internal.Fluency;
import org.chiasma.translate.internal.Grammar;
import org.chiasma.translate.internal.Inversions;
import org.chiasma.translate.internal.LexicalReordering;
import org.chiasma.translate.internal.Model;
import org.chiasma.translate.internal.Penalty;
import org.chiasma.translate.internal.SourceDependencies;
import org.chiasma.translate.internal.TableScores;
import org.chiasma.translate.internal.TargetWords;
import org.chiasma.translate.internal.order.OrderModel;
import org.chiasma.translate.rules.Label;
import org.chiasma.translate.rules.ReadRules;
import org.chiasma.translate.rules.ReorderingTable;
import org.chiasma.translate.rules.RuleOptions;
import org.chiasma.translate.rules.RuleReader;
import org.chiasma.translate.rules.RuleTable;

/** Reads the files of a {@link SystemFile}, and makes its model. */
public final class Assembly {
    private static final int USUAL_TABLE_LIMIT = 20;

    private final Path ini;
    private final SystemFile system;
    private final RuleOptions options;
    private final Progress progress;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Map<FeatureLine, Path> files = new HashMap<>();
    private final List<FeatureLine> tableLines;
    private final List<RuleTable> tables = new ArrayList<>();
    private double bytes = 1;
    private double bytesRead;
    private int glue = -1;

    private Assembly(Path ini, SystemFile system, RuleOptions options, Progress progress) {
        this.ini = ini;
        this.system = system;
        this.options = options;
        this.progress = progress;
        this.tableLines = system.features(FeatureType.TABLE);
    }

    /** {@code ini} is the file from whose folder paths start, and which errors name. */
    public static Parsed<Model> model(Path ini, SystemFile system, RuleOptions options, Progress progress)
            throws IOException {
        return new Assembly(ini, system, options, progress).model();
    }

    private Parsed<Model> model() throws IOException {
        for (FeatureLine line : system.features()) {
            checkKind(line);
            if (line.type().takes("path")) {
                Path file = ModelPaths.find(ini, line, diagnostics);
                files.put(line, file);
                bytes += Files.size(file) * (line.type() == FeatureType.LEXICAL_REORDERING ? tableLines.size() : 1);
            }
        }
        for (FeatureLine line : tableLines) {
            tables.add(table(line));
        }
        if (system.kind() != DecoderKind.PHRASE && glue != tables.size() - 1) {
            throw error(
                    tableLines.get(tables.size() - 1),
                    "The last table is not the glue grammar.",
                    "Name a table with Moses' three glue rules last, also in [max-chart-span].");
        }
        TargetWords words = new TargetWords(tables);
        List<Feature> features = new ArrayList<>();
        List<FeatureGroup> groups = new ArrayList<>();
        List<FeatureLine> ordered = system.features().stream()
                .sorted(Comparator.comparing(line -> !line.type().isStateful()))
                .toList();
        for (FeatureLine line : ordered) {
            Feature feature = feature(line, words);
            if (line.weights().size() != feature.labels().size()) {
                throw error(
                        line,
                        line.name() + " has " + Wording.count(feature.labels().size(), "value") + " but "
                                + Wording.count(line.weights().size(), "weight") + ".",
                        "Give one weight for each.");
            }
            features.add(feature);
            groups.add(new FeatureGroup(line.name(), feature.labels(), line.isTuned()));
        }
        double[] weights = ordered.stream()
                .flatMap(line -> line.weights().stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        List<Integer> limits = tableLines.stream()
                .map(line -> number(line, "table-limit", USUAL_TABLE_LIMIT))
                .toList();
        Grammar grammar = new Grammar(
                system.kind(), List.copyOf(tables), words, limits, glue, Collections.nCopies(tables.size(), Set.of()));
        return new Parsed<>(new Model(grammar, features, new Weights(groups, FeatureValues.of(weights))), diagnostics);
    }

    private void checkKind(FeatureLine line) throws InputException {
        boolean phrases = system.kind() == DecoderKind.PHRASE;
        boolean fits = switch (line.type()) {
            case LEXICAL_REORDERING -> phrases && tableLines.size() <= LexicalReordering.MOST_TABLES;
            case DISTORTION, DEPENDENCIES -> phrases;
            case INVERSIONS -> !phrases;
            case ORDER_MODEL -> system.kind() == DecoderKind.HIERO;
            default -> true;
        };
        if (!fits) {
            throw error(
                    line,
                    "Unsupported with this search algorithm and these tables: " + line.name() + ".",
                    "Remove it, or change [search-algorithm].");
        }
    }

    private Feature feature(FeatureLine line, TargetWords words) throws IOException {
        return switch (line.type()) {
            case UNKNOWN_WORD_PENALTY -> Penalty.UNKNOWN_WORD;
            case WORD_PENALTY -> Penalty.WORD;
            case PHRASE_PENALTY -> Penalty.PHRASE;
            case DISTORTION -> new Distortion();
            case INVERSIONS -> new Inversions();
            case DEPENDENCIES -> new SourceDependencies(parser(line));
            case ORDER_MODEL -> OrderModel.read(file(line), reading(line)).feature(tables);
            case TABLE -> scores(tableLines.indexOf(line));
            case LANGUAGE_MODEL -> new Fluency(languageModel(line), words);
            case LEXICAL_REORDERING -> reordering(line);
        };
    }

    private Parser parser(FeatureLine line) throws IOException {
        String name = line.arguments().getOrDefault("parser", "japanese");
        Optional<BuiltInParser> builtIn = Arrays.stream(BuiltInParser.values())
                .filter(language -> language.name().equalsIgnoreCase(name))
                .findFirst();
        return builtIn.isPresent() ? builtIn.get().load() : TrainedParser.read(ini.resolveSibling(name));
    }

    private Feature scores(int index) {
        RuleTable table = tables.get(index);
        // A table file names no scores, but only an induced grammar brings the ITG decoder this many.
        boolean induced = system.kind() == DecoderKind.ITG && table.scoreCount() == InducedTable.DECODER_SCORES.size();
        List<String> names = induced ? InducedTable.DECODER_SCORES : table.scoreNames();
        return new TableScores(index, table, index == glue && table.scoreCount() == 1 ? List.of("glue") : names);
    }

    private Feature reordering(FeatureLine line) throws IOException {
        List<RuleTable> joined = new ArrayList<>();
        for (RuleTable table : tables) {
            joined.add(accept(ReorderingTable.join(table, file(line), options, reading(line))));
        }
        return new LexicalReordering(joined);
    }

    private LanguageModel languageModel(FeatureLine line) throws IOException {
        LanguageModel model = accept(ArpaReader.read(file(line), options.encoding(), reading(line)));
        if (number(line, "order", model.order()) < model.order()) {
            throw error(
                    line,
                    "Unsupported: an order below that of the file, which is " + model.order() + ".",
                    "Train a model of that order.");
        }
        return model;
    }

    private RuleTable table(FeatureLine line) throws IOException {
        boolean mayBeGlue = system.kind() != DecoderKind.PHRASE && Files.size(file(line)) < 4096;
        RuleOptions whole = RuleOptions.of(options.spelling()).withEncoding(options.encoding());
        ReadRules read = accept(RuleReader.read(file(line), mayBeGlue ? whole : options, reading(line)));
        if (read.total() == 0) {
            throw new InputException(
                    file(line).toString(), 0, "The file has no data.", "Restore the table, or train the system again.");
        }
        RuleTable table = read.table();
        if (mayBeGlue && glue < 0 && isGlue(table)) {
            glue = tables.size();
        } else if (system.kind() == DecoderKind.PHRASE && table.isHierarchical()) {
            throw error(
                    line,
                    "The rules of " + line.name() + " have gaps or labels, but the search is phrase-based.",
                    "Set [search-algorithm] to 3.");
        } else if (table.labels().size() > 1) {
            throw error(
                    line,
                    "Unsupported: the nonterminals of " + line.name() + ", "
                            + Wording.list(
                                    table.labels().stream().map(Label::name).toList()) + ".",
                    "Only X, and Moses' three glue rules in a table of their own, are supported.");
        } else if (IntStream.of(RuleTable.ROOT, table.child(RuleTable.ROOT, RuleTable.GAP))
                .anyMatch(node -> node >= 0 && table.endRule(node) > table.firstRule(node))) {
            diagnostics.add(Diagnostic.warning(
                    file(line).toString(), 0, "The rules whose source side is empty or a lone gap are not used.", ""));
        }
        if (table.scoreCount() != number(line, "num-features", table.scoreCount())) {
            throw error(
                    line,
                    "The rules of " + line.name() + " have " + Wording.count(table.scoreCount(), "score")
                            + ", which is not its num-features.",
                    "Correct num-features.");
        }
        return table;
    }

    private static boolean isGlue(RuleTable table) {
        return table.size() == Grammar.GLUE_SIDES.size()
                && table.labels().size() > 1
                && Grammar.GLUE_SIDES.keySet().stream().allMatch(kind -> Grammar.findGlue(table, kind).length == 1);
    }

    private Progress reading(FeatureLine line) throws IOException {
        double from = bytesRead / bytes;
        bytesRead += Files.size(file(line));
        return progress.part("Reading " + file(line).getFileName(), from, bytesRead / bytes);
    }

    private Path file(FeatureLine line) {
        return requireNonNull(files.get(line));
    }

    private static int number(FeatureLine line, String key, int usual) {
        return Integer.parseInt(line.arguments().getOrDefault(key, String.valueOf(usual)));
    }

    private <T> T accept(Parsed<T> parsed) {
        diagnostics.addAll(parsed.diagnostics());
        return parsed.value();
    }

    private InputException error(FeatureLine line, String cause, String remedy) {
        return new InputException(ini.toString(), line.line(), cause, remedy);
    }
}
