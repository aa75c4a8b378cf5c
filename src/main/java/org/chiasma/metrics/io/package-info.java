/** Reads the files of a test set, and warns of text that a metric would misjudge. */
@NullMarked
package org.chiasma.metrics.io;

import org.jspecify.annotations.NullMarked;
