/** Experiments: grids of translation systems that are trained, tuned and tested one after another in a project. */
@NullMarked
package org.chiasma.project.experiment;

import org.jspecify.annotations.NullMarked;
