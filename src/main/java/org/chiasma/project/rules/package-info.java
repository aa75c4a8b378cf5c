/** A project's rule tables: the operations that add them, the one list of them all, and the rules that are switched off. */
@NullMarked
package org.chiasma.project.rules;

import org.jspecify.annotations.NullMarked;
