/** Pages of charts and tables whose every number leads to its sentences, and their export as one HTML file. Not API. */
@NullMarked
package org.chiasma.figure.internal.report;

import org.jspecify.annotations.NullMarked;
