/** Takes scores apart: which words, links and sentences they come from. */
@NullMarked
package org.chiasma.metrics.analysis;

import org.jspecify.annotations.NullMarked;
