/** What a decoder is given and what it gives back: weights, derivations, records of its search, and verdicts. */
@NullMarked
package org.chiasma.translate;

import org.jspecify.annotations.NullMarked;
