package org.chiasma.cli;

import java.util.ArrayList;
import java.util.List;
import org.chiasma.reorder.Preordering;
import picocli.CommandLine.Option;

/** The options that turn the switches of a reordering method on and off. */
final class ReorderSwitches {
    @Option(
            names = "--with",
            split = ",",
            paramLabel = "SWITCH",
            description = "Turns on switches of the reordering method; 'reorder --help' lists them.")
    List<String> with = new ArrayList<>();

    @Option(names = "--without", split = ",", paramLabel = "SWITCH", description = "Turns switches off.")
    List<String> without = new ArrayList<>();

    boolean areGiven() {
        return !with.isEmpty() || !without.isEmpty();
    }

    Preordering applyTo(String method, Terminal terminal) {
        try {
            Preordering preordering = Preordering.of(method);
            for (String name : with) {
                if (without.contains(name)) {
                    throw terminal.wrongUsage("The switch " + name + " is given to both --with and --without.");
                }
                preordering = preordering.with(name, true);
            }
            for (String name : without) {
                preordering = preordering.with(name, false);
            }
            return preordering;
        } catch (IllegalArgumentException unknown) {
            throw terminal.wrongUsage(String.valueOf(unknown.getMessage()));
        }
    }
}
