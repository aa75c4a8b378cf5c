/** Chiasma's entry point. */
@NullMarked
package org.chiasma;

import org.jspecify.annotations.NullMarked;
