/** A whole system at work on a text: all that it does before and after decoding too. */
@NullMarked
package org.chiasma.translate.pipeline;

import org.jspecify.annotations.NullMarked;
