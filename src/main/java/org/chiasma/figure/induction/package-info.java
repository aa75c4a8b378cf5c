/** The pictures and tables of an induction: its rounds, its cuts, and the families of its rules. */
@NullMarked
package org.chiasma.figure.induction;

import org.jspecify.annotations.NullMarked;
