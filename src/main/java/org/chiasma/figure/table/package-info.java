/** Tables of text and numbers, written for spreadsheets and for LaTeX. */
@NullMarked
package org.chiasma.figure.table;

import org.jspecify.annotations.NullMarked;
