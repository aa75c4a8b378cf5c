/** The Rules view: tables of rules, their training pairs, and the rules of a sentence pair. */
@NullMarked
package org.chiasma.ui.rules;

import org.jspecify.annotations.NullMarked;
