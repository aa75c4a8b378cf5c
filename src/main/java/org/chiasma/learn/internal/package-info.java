/** A sparse linear learner. Not API: it may change in any release. */
@NullMarked
package org.chiasma.learn.internal;

import org.jspecify.annotations.NullMarked;
