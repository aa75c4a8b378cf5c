/** Reordering models that work inside the Hiero decoder, and their training from aligned text. Not API. */
@NullMarked
package org.chiasma.translate.internal.order;

import org.jspecify.annotations.NullMarked;
