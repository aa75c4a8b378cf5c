/** Charts in the colours of a palette: JFreeCharts for the screen, which are recorded as figures for export. */
@NullMarked
package org.chiasma.figure.chart;

import org.jspecify.annotations.NullMarked;
