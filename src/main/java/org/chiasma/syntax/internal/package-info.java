/** What the syntax packages share. Not API: it may change in any release. */
@NullMarked
package org.chiasma.syntax.internal;

import org.jspecify.annotations.NullMarked;
