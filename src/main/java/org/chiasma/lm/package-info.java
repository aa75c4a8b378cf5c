/** Back-off n-gram language models: estimation, the ARPA format and queries. All logarithms here are to base 10. */
@NullMarked
package org.chiasma.lm;

import org.jspecify.annotations.NullMarked;
