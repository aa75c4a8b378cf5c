/** Inducing a grammar as a run of a project, as a command, and as the rules of a translation system. */
@NullMarked
package org.chiasma.project.induction;

import org.jspecify.annotations.NullMarked;
