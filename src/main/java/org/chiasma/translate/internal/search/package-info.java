/** The searches of the three decoders, free and forced, and the way from their items to derivations. Not API. */
@NullMarked
package org.chiasma.translate.internal.search;

import org.jspecify.annotations.NullMarked;
