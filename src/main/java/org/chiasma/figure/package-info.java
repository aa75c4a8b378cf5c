/** A figure as plain outlines and text with colours by role, laid out once for the screen and for every export. */
@NullMarked
package org.chiasma.figure;

import org.jspecify.annotations.NullMarked;
