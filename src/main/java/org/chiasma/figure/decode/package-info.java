/** Pictures and words for what a decoder did: derivations, its search, and differences between translations. */
@NullMarked
package org.chiasma.figure.decode;

import org.jspecify.annotations.NullMarked;
