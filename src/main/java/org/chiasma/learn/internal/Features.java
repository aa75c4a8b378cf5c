package org.chiasma.learn.internal;

/** Receives the features of one example. A key given twice has the sum of its values. */
@FunctionalInterface
public interface Features {
    void add(long key, float value);
}
