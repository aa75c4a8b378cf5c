package org.chiasma.text;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.chiasma.text.TmxUnits.Unit;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/** Two languages of a translation memory. Every unit is a pair, with an empty side if it lacks one of them. */
final class TmxCorpus {
    private static final int SAMPLE_UNITS = 1_000;

    /** The number of units so far in each language, in order of appearance. */
    private final Map<String, Integer> languages = new LinkedHashMap<>();

    private final LineReader file;
    private final TmxUnits units;

    private TmxCorpus(LineReader file) throws InputException {
        this.file = file;
        this.units = new TmxUnits(file);
    }

    static Layout read(LineReader file, CorpusSource choices, PairCollector pairs) throws InputException {
        return new TmxCorpus(file).read(choices, pairs);
    }

    private Layout read(CorpusSource choices, PairCollector pairs) throws InputException {
        Queue<Unit> sample = sample();
        String chosenTarget = TmxUnits.normalised(choices.targetField());
        String source = choices.sourceField().isBlank()
                ? likeliestSource(chosenTarget)
                : TmxUnits.normalised(choices.sourceField());
        String target = chosenTarget.isEmpty() ? commonestBesides(source) : chosenTarget;
        if (source.equals(target)) {
            throw error("Source and target are the same language.", "Choose another (--target-field).");
        }
        while (pairs.wantsMore()) {
            Unit unit = sample.isEmpty() ? nextUnit() : sample.remove();
            if (unit == null) {
                break;
            }
            pairs.add(segment(unit, source, target), segment(unit, target, source), unit.line());
        }
        checkFound(source, target, "--source-field");
        checkFound(target, source, "--target-field");
        if (languages.size() > 2 && (choices.sourceField().isBlank() || chosenTarget.isEmpty())) {
            pairs.report(Diagnostic.note(
                    file.name(),
                    0,
                    "The languages are " + Wording.list(found()) + "; " + source + " and " + target + " were read.",
                    "For others, choose the languages (--source-field, --target-field)."));
        }
        return new Layout(CorpusFormat.TMX, "TMX, " + source + " to " + target, found());
    }

    private Queue<Unit> sample() throws InputException {
        Queue<Unit> sample = new ArrayDeque<>();
        long characters = 0;
        while (sample.size() < SAMPLE_UNITS && characters < CorpusReader.SAMPLE_CHARACTERS) {
            Unit unit = nextUnit();
            if (unit == null) {
                break;
            }
            sample.add(unit);
            characters +=
                    unit.segments().values().stream().mapToLong(String::length).sum();
        }
        if (languages.isEmpty()) {
            throw error("The translation memory has no data.", "Choose a file with translation units.");
        }
        return sample;
    }

    private @Nullable Unit nextUnit() throws InputException {
        Unit unit = units.next();
        if (unit != null) {
            unit.segments().keySet().forEach(code -> languages.merge(code, 1, Integer::sum));
        }
        return unit;
    }

    private String likeliestSource(String target) throws InputException {
        String declared = units.sourceLanguage();
        if (languages.containsKey(declared) && !sameLanguage(declared, target)) {
            return declared;
        }
        for (String code : found()) {
            if (sameLanguage(code, declared) && !sameLanguage(code, target)) {
                return code;
            }
        }
        return target.isEmpty() ? found().get(0) : commonestBesides(target);
    }

    /** The commonest other language; a variant of the same one only if there is nothing else. */
    private String commonestBesides(String taken) throws InputException {
        return languages.entrySet().stream()
                .filter(language -> !language.getKey().equals(taken))
                .max(Comparator.comparing(
                                (Map.Entry<String, Integer> language) -> !sameLanguage(language.getKey(), taken))
                        .thenComparing(Map.Entry::getValue))
                .map(Map.Entry::getKey)
                .orElseThrow(() -> error(
                        "The first units have only one language, " + Wording.quote(taken) + ".",
                        "Choose a file with translations, or the other language (--target-field)."));
    }

    private void checkFound(String wanted, String other, String option) throws InputException {
        if (found().stream().noneMatch(code -> serves(code, wanted, other))) {
            throw error(
                    "No unit is in " + Wording.quote(wanted) + "; the languages are " + Wording.list(found()) + ".",
                    "Choose one of them (" + option + ").");
        }
    }

    private static String segment(Unit unit, String wanted, String other) {
        String exact = unit.segments().get(wanted);
        if (exact != null) {
            return exact;
        }
        return unit.segments().entrySet().stream()
                .filter(segment -> serves(segment.getKey(), wanted, other))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    /** Whether {@code code} is the wanted one, or that one with more or less detail: en for en-GB, but not en-US. */
    private static boolean serves(String code, String wanted, String other) {
        return !code.equals(other)
                && (code.equals(wanted) || code.startsWith(wanted + "-") || wanted.startsWith(code + "-"));
    }

    private static boolean sameLanguage(String one, String other) {
        return one.split("-", -1)[0].equals(other.split("-", -1)[0]);
    }

    private List<String> found() {
        return List.copyOf(languages.keySet());
    }

    private InputException error(String cause, String remedy) {
        return new InputException(file.name(), 0, cause, remedy);
    }
}
