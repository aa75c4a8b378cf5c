/** The Metrics view: scores of alignments and translations, each of which leads to its sentences. */
@NullMarked
package org.chiasma.ui.metrics;

import org.jspecify.annotations.NullMarked;
