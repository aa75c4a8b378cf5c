/** What the Reorder view measures and writes of a whole side. Not API: it may change in any release. */
@NullMarked
package org.chiasma.project.syntax.internal;

import org.jspecify.annotations.NullMarked;
