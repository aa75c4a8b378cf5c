/** Finding and ordering the sentence pairs of a corpus. */
@NullMarked
package org.chiasma.project.query;

import org.jspecify.annotations.NullMarked;
