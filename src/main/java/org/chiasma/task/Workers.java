package org.chiasma.task;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Runs a job over the items {@code 0..count} in shards on a fixed number of threads. Shards are cut the same way at any
 * thread count. A failure in one shard stops the others and is rethrown in the caller, as is a cancellation.
 */
public record Workers(int threads) {
    /** Work on the items {@code from} (inclusive) to {@code to} (exclusive), with a state that one thread owns. */
    @FunctionalInterface
    public interface ShardJob<S> {
        void run(S state, int from, int to);
    }

    public Workers {
        if (threads < 1) {
            throw new IllegalArgumentException("At least one thread is needed, not " + threads);
        }
    }

    /** One thread for each processor. */
    public static Workers available() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    /**
     * Runs every shard and returns the threads' states (at least one). Which state saw which shard is not defined, so
     * a repeatable result needs states that merge exactly, such as fixed-point counts.
     */
    public <S> List<S> accumulate(int count, int shardSize, Supplier<S> newState, ShardJob<S> job, Progress progress) {
        int shards = (int) ((count + (long) shardSize - 1) / shardSize);
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        List<S> states = new ArrayList<>();
        List<Runnable> loops = new ArrayList<>();
        progress.report(0);
        for (int worker = 0; worker < Math.max(1, Math.min(threads, shards)); worker++) {
            S state = newState.get();
            states.add(state);
            loops.add(() -> {
                try {
                    int shard = next.getAndIncrement();
                    while (shard < shards && failure.get() == null) {
                        int from = shard * shardSize;
                        job.run(state, from, (int) Math.min(count, (long) from + shardSize));
                        progress.report(done.incrementAndGet() / (double) shards);
                        shard = next.getAndIncrement();
                    }
                } catch (RuntimeException | Error thrown) {
                    failure.compareAndSet(null, thrown);
                }
            });
        }
        runAll(loops);
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        return states;
    }

    /** Runs {@code job} on every item; jobs must write to places of their own. */
    public void forEach(int count, int shardSize, IntConsumer job, Progress progress) {
        ShardJob<IntConsumer> loop = (each, from, to) -> {
            for (int item = from; item < to; item++) {
                progress.checkCancelled();
                each.accept(item);
            }
        };
        accumulate(count, shardSize, () -> job, loop, progress);
    }

    /** The results of {@code job}, in the items' order. */
    public <T> List<T> map(int count, int shardSize, IntFunction<T> job, Progress progress) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        forEach(count, shardSize, item -> results.set(item, job.apply(item)), progress);
        return results;
    }

    private static void runAll(List<Runnable> loops) {
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (Runnable loop : loops.subList(1, loops.size())) {
            others.add(CompletableFuture.runAsync(loop, Workers::startDaemon));
        }
        loops.get(0).run();
        others.forEach(CompletableFuture::join);
    }

    private static void startDaemon(Runnable work) {
        Thread thread = new Thread(work, "chiasma-worker");
        thread.setDaemon(true);
        thread.start();
    }
}
