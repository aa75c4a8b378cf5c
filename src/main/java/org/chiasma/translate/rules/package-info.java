/** Phrase tables, synchronous grammars and word lexicons as one type, with their file formats and ways to search them. */
@NullMarked
package org.chiasma.translate.rules;

import org.jspecify.annotations.NullMarked;
