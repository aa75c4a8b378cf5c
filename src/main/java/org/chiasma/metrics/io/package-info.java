/** Reads the files of a test set. */
@NullMarked
package org.chiasma.metrics.io;

import org.jspecify.annotations.NullMarked;
