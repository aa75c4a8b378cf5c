/** The Experiments view: planning grids of systems, their queue, their results and their tuning. */
@NullMarked
package org.chiasma.ui.experiment;

import org.jspecify.annotations.NullMarked;
