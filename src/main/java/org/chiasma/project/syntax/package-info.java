/** The parses of a project's corpora, their corrections, and the operations that parse and reorder a side. */
@NullMarked
package org.chiasma.project.syntax;

import org.jspecify.annotations.NullMarked;
