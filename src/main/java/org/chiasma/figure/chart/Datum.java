package org.chiasma.figure.chart;

/** One bar or point of a chart: its series and its place in that series, both from 0. */
public record Datum(int series, int item) {}
