/** The subjects that Japanese leaves out: restoring them by rule, and scoring their translation (Taira and others 2012). */
@NullMarked
package org.chiasma.reorder.pronouns;

import org.jspecify.annotations.NullMarked;
