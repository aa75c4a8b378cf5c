package org.chiasma.syntax.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** The orders in which an online learner meets its examples. */
public final class Shuffled {
    private Shuffled() {}

    public static <T> List<T> copyOf(List<T> items, SplittableRandom random) {
        List<T> shuffled = new ArrayList<>(items);
        Collections.shuffle(shuffled, new Random(random.nextLong()));
        return shuffled;
    }
}
