/** From head-final English back to English: trees with straight and swapped nodes, their parsers, and articles. */
@NullMarked
package org.chiasma.reorder.post;

import org.jspecify.annotations.NullMarked;
