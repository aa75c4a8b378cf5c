package org.chiasma.project.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.chiasma.project.Manifest;
import org.chiasma.project.Operation;
import org.chiasma.project.Run;
import org.chiasma.project.training.ProjectSystems;
import org.chiasma.project.training.TrainSystem;
import org.chiasma.project.training.TranslateCorpus;
import org.chiasma.text.InputException;

/**
 * How far an experiment has come. It follows from the project's runs alone, so nothing is lost when a process ends.
 *
 * @param run the run that planned it
 */
public record ExperimentState(Run run, Experiment experiment, List<TrialState> trials) {
    /** A trial with the run that trained its system and the one that translated the test set, as far as they exist. */
    public record TrialState(Trial trial, Optional<Run> system, Optional<Run> translation) {}

    /** The share of a trial's time that goes to training. */
    private static final double TRAINING_SHARE = 0.85;

    public ExperimentState {
        trials = List.copyOf(trials);
    }

    static ExperimentState of(Run run, Experiment experiment, Manifest manifest) throws InputException {
        List<Run> later = manifest.runs()
                .subList(manifest.runs().indexOf(run), manifest.runs().size());
        List<TrialState> trials = new ArrayList<>();
        for (Trial trial : experiment.design().trials()) {
            Optional<Run> system = ProjectSystems.runs(manifest).stream()
                    .filter(each -> each.name().equals(experiment.systemName(trial)) && later.contains(each))
                    .findFirst();
            Optional<Run> translation = system.flatMap(trained -> later.stream()
                    .filter(each -> each.corpus().equals(experiment.data().test())
                            && Experiments.setting(each, "system").equals(trained.id()))
                    .findFirst());
            trials.add(new TrialState(trial, system, translation));
        }
        return new ExperimentState(run, experiment, trials);
    }

    /** How many trials have translated the test set. */
    public int finished() {
        return (int)
                trials.stream().filter(trial -> trial.translation().isPresent()).count();
    }

    /** How much of the experiment is done when this fraction of the {@link #next} operation is. */
    public double fraction(double ofNext) {
        double ofTrial = next().map(operation -> operation instanceof TrainSystem
                        ? TRAINING_SHARE * ofNext
                        : TRAINING_SHARE + (1 - TRAINING_SHARE) * ofNext)
                .orElse(0.0);
        return (finished() + ofTrial) / trials.size();
    }

    /** The next thing to do; none when the experiment is finished. */
    public Optional<Operation> next() {
        return next(Set.of());
    }

    /** The same, passing over operations that have failed, so that one system does not hold up the others. */
    public Optional<Operation> next(Set<Operation> failed) {
        return trials.stream()
                .filter(trial -> trial.translation().isEmpty())
                .map(this::operation)
                .filter(operation -> !failed.contains(operation))
                .findFirst();
    }

    private Operation operation(TrialState state) {
        Experiment.Data data = experiment.data();
        if (state.system().isPresent()) {
            return new TranslateCorpus(data.test(), state.system().get().id());
        }
        return new TrainSystem(
                data.corpus(),
                experiment.systemName(state.trial()),
                state.trial().recipe(),
                data.dev(),
                "",
                data.sourceParser(),
                "");
    }
}
