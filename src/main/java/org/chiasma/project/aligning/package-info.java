/** Training, saving and running any aligner by name, for the window, the command line and other programs. */
@NullMarked
package org.chiasma.project.aligning;

import org.jspecify.annotations.NullMarked;
