package org.chiasma.itg.induction;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chiasma.align.Aligner;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.Parameter;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.ModelInput;

/** Aligns by the best biparse under an induced phrasal ITG. Its parameters are those of every {@link Induction}. */
public final class InducedAligner implements Aligner {
    public static final String NAME = "induced";

    /**
     * The settings for a method's name, or for two that are joined by a plus sign, with other parameters by name.
     *
     * @throws InputException if a name or a value is unknown
     */
    public static AlignerSettings settings(String methods, Map<String, String> others) throws InputException {
        List<String> names = List.of(methods.split("\\+", -1));
        if (names.size() > 2
                || Set.copyOf(names).size() < names.size()
                || !names.stream().allMatch(InductionSettings.METHOD::accepts)) {
            throw new InputException(
                    "",
                    0,
                    "There is no method of induction \"" + methods + "\".",
                    "It must be " + InductionSettings.METHOD.allowed() + ", or two of them as in affix+chunk.");
        }
        if (others.containsKey(InductionSettings.METHOD.name()) || others.containsKey(InductionSettings.WITH.name())) {
            throw new InputException(
                    "", 0, "The methods are not settings here.", "Name them as the method, as in affix+chunk.");
        }
        AlignerSettings settings =
                new AlignerSettings(others, List.of(), 1).with(InductionSettings.METHOD.name(), names.get(0));
        settings = names.size() > 1 ? settings.with(InductionSettings.WITH.name(), names.get(1)) : settings;
        settings.check(new InducedAligner());
        return settings;
    }

    /** The names of those given settings that none of the chosen methods reads. */
    public static List<String> unread(AlignerSettings settings) {
        return new InductionSettings(settings).unread();
    }

    /** The parameters besides those that name the methods. */
    public static List<Parameter> furtherParameters() {
        return InductionSettings.PARAMETERS.stream()
                .filter(each -> !each.equals(InductionSettings.METHOD) && !each.equals(InductionSettings.WITH))
                .toList();
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String title() {
        return "Induced ITG";
    }

    @Override
    public String description() {
        return "A phrasal ITG, found by cutting the sentence pairs up for as long as that shortens their description.";
    }

    @Override
    public List<Parameter> parameters() {
        return InductionSettings.PARAMETERS;
    }

    @Override
    public int lengthLimit() {
        return Induction.LENGTH_LIMIT;
    }

    @Override
    public InducedGrammar train(Corpus corpus, AlignerSettings settings, Workers workers, Progress progress) {
        return new Induction(corpus, settings, workers).run((method, round) -> {}, progress);
    }

    @Override
    public InducedGrammar read(ModelInput in) throws IOException {
        return InducedGrammar.read(in);
    }
}
