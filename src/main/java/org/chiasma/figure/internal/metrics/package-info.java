/** The pages of the metrics dashboard, for alignments and for translations, as the window and the report show them. Not API. */
@NullMarked
package org.chiasma.figure.internal.metrics;

import org.jspecify.annotations.NullMarked;
