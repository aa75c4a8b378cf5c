/** Scores, each computed from a sum of per-sentence statistics. */
@NullMarked
package org.chiasma.metrics;

import org.jspecify.annotations.NullMarked;
