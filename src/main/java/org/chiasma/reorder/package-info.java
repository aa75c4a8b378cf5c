/**
 * Pre-ordering: rules that put a sentence into the word order of another language, with the reason for every move, and
 * Kendall's tau to tell how well they did. {@link org.chiasma.reorder.Preordering} is the way in.
 */
@NullMarked
package org.chiasma.reorder;

import org.jspecify.annotations.NullMarked;
