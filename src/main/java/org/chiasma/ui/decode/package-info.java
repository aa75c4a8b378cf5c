/** The Decode view: a sentence's translations, how they were built and found, and why not another. */
@NullMarked
package org.chiasma.ui.decode;

import org.jspecify.annotations.NullMarked;
