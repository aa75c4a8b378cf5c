/** What the readers in several packages share. Not API: it may change in any release. */
@NullMarked
package org.chiasma.text.internal;

import org.jspecify.annotations.NullMarked;
