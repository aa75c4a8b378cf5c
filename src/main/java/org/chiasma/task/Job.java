package org.chiasma.task;

import java.io.IOException;

/** Work that reports its progress and can be cancelled. */
@FunctionalInterface
public interface Job<T> {
    T run(Progress progress) throws IOException;
}
