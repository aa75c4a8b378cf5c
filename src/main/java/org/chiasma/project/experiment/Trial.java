package org.chiasma.project.experiment;

import java.util.Optional;
import org.chiasma.project.training.Recipe;

/**
 * One system of an experiment.
 *
 * @param label the choices in which it differs from the others, such as "REV, limit 6"
 * @param baseline the label of the trial that it is tested against; none for the first
 */
public record Trial(String label, Recipe recipe, Optional<String> baseline) {}
