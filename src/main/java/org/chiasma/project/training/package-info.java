/** From a parallel corpus to a tuned translation system, in steps that are kept and used again. */
@NullMarked
package org.chiasma.project.training;

import org.jspecify.annotations.NullMarked;
