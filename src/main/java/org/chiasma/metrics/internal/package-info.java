/** Takes scores apart: which words, links and sentences they come from. Not API: it may change in any release. */
@NullMarked
package org.chiasma.metrics.internal;

import org.jspecify.annotations.NullMarked;
