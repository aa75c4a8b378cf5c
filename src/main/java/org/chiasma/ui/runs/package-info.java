/** The Project view: every run with its settings, notes, curves and command. */
@NullMarked
package org.chiasma.ui.runs;

import org.jspecify.annotations.NullMarked;
