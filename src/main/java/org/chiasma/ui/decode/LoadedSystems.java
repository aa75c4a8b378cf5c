package org.chiasma.ui.decode;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.chiasma.project.Failure;
import org.chiasma.project.Run;
import org.chiasma.project.rules.SwitchedOff;
import org.chiasma.project.training.ProjectSystems;
import org.chiasma.translate.system.Decoder;
import org.chiasma.translate.system.TranslationSystem;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Session;

/** Reads a project's systems in the background, and keeps those that were used last. For the JavaFX thread. */
final class LoadedSystems {
    private static final int KEPT = 2;

    /** A system with all its rules and its own weights. */
    record Loaded(String run, TranslationSystem system, Decoder decoder) {
        Decoder without(SwitchedOff off) {
            return ProjectSystems.without(off, run, decoder);
        }
    }

    private final Session session;
    private final Map<String, Loaded> loaded = new LinkedHashMap<>(4, 1, true);
    private final Map<String, CompletableFuture<Loaded>> loading = new HashMap<>();

    LoadedSystems(Session session) {
        this.session = session;
    }

    /** Calls one of the two, perhaps at once. {@code failed} gets a sentence for the user. */
    void load(Run run, Consumer<Loaded> done, Consumer<String> failed) {
        Loaded known = loaded.get(run.id());
        if (known != null) {
            done.accept(known);
            return;
        }
        CompletableFuture<Void> unused = loading.computeIfAbsent(run.id(), id -> start(run))
                .thenAccept(done)
                .exceptionally(failure -> {
                    Throwable cause = requireNonNull(failure.getCause());
                    failed.accept(
                            cause instanceof CancellationException
                                    ? "Reading it was stopped."
                                    : Failure.of(cause).diagnostic().message());
                    return null;
                });
    }

    private CompletableFuture<Loaded> start(Run run) {
        CompletableFuture<Loaded> result = new CompletableFuture<>();
        BackgroundTask<Loaded> task = new BackgroundTask<>("Reading " + run.name(), progress -> {
            TranslationSystem system = new ProjectSystems(session.project()).system(run.id());
            return new Loaded(run.id(), system, system.decoder(progress).value());
        });
        Consumer<Throwable> fail = failure -> {
            loading.remove(run.id());
            result.completeExceptionally(failure);
        };
        task.setOnCancelled(event -> fail.accept(new CancellationException()));
        session.tasks()
                .start(
                        task,
                        system -> {
                            loading.remove(run.id());
                            loaded.put(run.id(), system);
                            loaded.keySet().stream()
                                    .limit(Math.max(0, loaded.size() - KEPT))
                                    .toList()
                                    .forEach(loaded::remove);
                            result.complete(system);
                        },
                        fail);
        return result;
    }
}
