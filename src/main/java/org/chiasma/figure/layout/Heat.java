package org.chiasma.figure.layout;

/** A value from 0 to 1 for every pair of words, shown as shading. */
@FunctionalInterface
public interface Heat {
    double at(int source, int target);
}
