/** Training and inference for the two HMMs, shared with the guided ITG. Not API: it may change in any release. */
@NullMarked
package org.chiasma.align.hmm.internal;

import org.jspecify.annotations.NullMarked;
