package org.chiasma.ui.metrics;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.project.Run;

/**
 * Where a listed sentence leads.
 *
 * @param explain to its word order
 * @param maker the project's own system behind an output's name, if there is one
 * @param decode to such a system's derivation of a pair
 */
record SentenceWays(
        Consumer<Evidence.Case> explain, Function<String, Optional<Run>> maker, ObjIntConsumer<Run> decode) {}
