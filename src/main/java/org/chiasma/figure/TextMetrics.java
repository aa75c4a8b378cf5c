package org.chiasma.figure;

/** Measures text in the font that will draw it, which differs between the screen and the exports. */
@FunctionalInterface
public interface TextMetrics {
    double width(String text, Lettering lettering);
}
