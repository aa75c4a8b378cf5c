/** Lexical tables and expected counts, shared by the aligners. Not API: it may change in any release. */
@NullMarked
package org.chiasma.align.internal;

import org.jspecify.annotations.NullMarked;
