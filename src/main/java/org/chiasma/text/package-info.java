/** Sentences, vocabularies and corpora, and the one layer through which every file is read and written. */
@NullMarked
package org.chiasma.text;

import org.jspecify.annotations.NullMarked;
