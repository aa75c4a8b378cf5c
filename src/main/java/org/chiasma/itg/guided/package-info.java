/** The default aligner: an ITG biparse guided by HMM posteriors, which can also learn from gold links. */
@NullMarked
package org.chiasma.itg.guided;

import org.jspecify.annotations.NullMarked;
