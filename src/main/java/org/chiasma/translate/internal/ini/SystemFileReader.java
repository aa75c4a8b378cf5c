package org.chiasma.translate.internal.ini;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Search;

/** Reads a moses.ini. A section is used, or noted as changing no score, or refused by name. */
public final class SystemFileReader {
    private static final int CHART = 3;

    /** A stack of Moses' plain search holds hypotheses after recombination; cube pruning counts them before. */
    private static final int POPS_A_STACK_ENTRY = 5;

    private static final Set<String> USED = Set.of(
            "feature",
            "weight",
            "mapping",
            "input-factors",
            "output-factors",
            "distortion-limit",
            "search-algorithm",
            "cube-pruning-pop-limit",
            "stack",
            "max-chart-span",
            "non-terminals",
            "inputtype");
    private static final Set<String> WITHOUT_EFFECT = Set.of(
            "verbose",
            "v",
            "threads",
            "beam-threshold",
            "early-discarding-threshold",
            "translation-option-threshold",
            "max-trans-opt-per-coverage",
            "max-partial-trans-opt",
            "cube-pruning-diversity",
            "cube-pruning-lazy-scoring",
            "n-best-list",
            "n-best-factor",
            "rule-limit",
            "use-persistent-cache",
            "description");

    private SystemFileReader() {}

    public static Parsed<SystemFile> read(Path file) throws InputException {
        Sections sections = new Sections(file);
        checkSections(sections);
        List<FeatureLine> features = FeatureSection.read(sections);
        int algorithm = sections.number("search-algorithm", 0);
        if (!Set.of(0, 1, CHART).contains(algorithm)) {
            throw sections.error(
                    sections.heading("search-algorithm"),
                    "Unsupported search algorithm: " + algorithm + ".",
                    "Use 0, 1 or 3.");
        }
        boolean inverts = features.stream().anyMatch(feature -> feature.type() == FeatureType.INVERSIONS);
        DecoderKind kind = algorithm != CHART ? DecoderKind.PHRASE : inverts ? DecoderKind.ITG : DecoderKind.HIERO;
        SystemFile system = new SystemFile(kind, features, search(sections, kind));
        checkMapping(sections, system.features(FeatureType.TABLE).size());
        return new Parsed<>(system, sections.diagnostics);
    }

    private static void checkSections(Sections sections) throws InputException {
        if (sections.names().contains("ttable-file")) {
            throw sections.error(
                    sections.heading("ttable-file"),
                    "This is the format of Moses before version 2, with [ttable-file] and [weight-t].",
                    "Convert it with Moses' convert-moses-ini-to-v2.perl.");
        }
        if (sections.of("feature").isEmpty()) {
            throw sections.error(
                    0,
                    sections.names().isEmpty() ? "The file has no data." : "There is no [feature] section.",
                    "Name a system's folder, or its moses.ini.");
        }
        for (String name : sections.names()) {
            if (WITHOUT_EFFECT.contains(name)) {
                sections.note(sections.heading(name), "[" + name + "] is not used; it changes no score.");
            } else if (!USED.contains(name)) {
                throw sections.error(
                        sections.heading(name),
                        "Unsupported section: " + Wording.quote("[" + name + "]") + ".",
                        "Remove it to translate without it.");
            }
        }
        only(sections, "input-factors", "0");
        only(sections, "output-factors", "0");
        only(sections, "inputtype", "0", "3");
        only(sections, "non-terminals", "X");
    }

    private static void only(Sections sections, String name, String... supported) throws InputException {
        for (Sections.Line line : sections.of(name)) {
            if (!List.of(supported).contains(line.text())) {
                throw sections.error(
                        line.number(),
                        "Unsupported in [" + name + "]: " + Wording.quote(line.text()) + ".",
                        "Only " + String.join(" or ", supported) + " is supported.");
            }
        }
    }

    private static Search search(Sections sections, DecoderKind kind) throws InputException {
        Search usual = Search.usual(kind);
        long stack = (long) POPS_A_STACK_ENTRY * sections.number("stack", 0);
        int beam = sections.number(
                "cube-pruning-pop-limit", stack > 0 ? (int) Math.min(stack, Integer.MAX_VALUE) : usual.beam());
        if (beam < 1) {
            throw sections.error(sections.heading("cube-pruning-pop-limit"), "The pop limit is below 1.", "Raise it.");
        }
        if (kind == DecoderKind.PHRASE) {
            return new Search(beam, sections.number("distortion-limit", Search.UNLIMITED));
        }
        // The glue grammar's span is the last, and is taken as unlimited.
        List<Sections.Line> spans = sections.of("max-chart-span");
        if (spans.stream()
                        .limit(Math.max(0, spans.size() - 1))
                        .map(Sections.Line::text)
                        .distinct()
                        .count()
                > 1) {
            throw sections.error(
                    sections.heading("max-chart-span"),
                    "Unsupported: a different span limit for each rule table.",
                    "Give all but the glue grammar the same.");
        }
        return new Search(beam, sections.number("max-chart-span", usual.reorderingLimit()));
    }

    /** Each table must be a path of its own, which makes the tables alternatives. */
    private static void checkMapping(Sections sections, int tables) throws InputException {
        if (tables == 0) {
            throw sections.error(
                    sections.heading("feature"), "There is no phrase or rule table.", "Add a PhraseDictionaryMemory.");
        }
        Set<Integer> paths = new HashSet<>();
        Set<Integer> used = new HashSet<>();
        for (Sections.Line line : sections.of("mapping")) {
            if (!line.text().matches("([0-9]+ )?T [0-9]+")
                    || !paths.add(
                            line.words().size() == 2
                                    ? 0
                                    : sections.whole(line.words().get(0), line.number()))) {
                throw sections.error(
                        line.number(),
                        "Unsupported mapping step: " + Wording.quote(line.text()) + ".",
                        "Each path must be one translation step, as in \"0 T 0\" and \"1 T 1\".");
            }
            used.add(sections.whole(line.words().get(line.words().size() - 1), line.number()));
        }
        if (!used.isEmpty() && !used.equals(IntStream.range(0, tables).boxed().collect(Collectors.toSet()))) {
            throw sections.error(
                    sections.heading("mapping"),
                    "The mapping does not name each of the " + Wording.count(tables, "table") + ", from 0.",
                    "Give each a line such as \"1 T 1\".");
        }
    }
}
