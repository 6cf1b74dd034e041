package org.oblate.core.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import org.oblate.core.text.InputException;

/** A fixed set of threads for all the work of a run, Java and BLAS alike, so that the two never compete. */
public final class Workers implements AutoCloseable {
    private static final int MOST = 4096;

    private final int count;
    private final ExecutorService pool;

    public Workers(int count) {
        InputException.require(
                count >= 1 && count <= MOST,
                "the number of threads must be at least 1 and at most " + MOST + ", not " + count);
        this.count = count;
        this.pool = Executors.newFixedThreadPool(count, task -> {
            Thread thread = new Thread(task, "oblate-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    public static Workers onAllCores() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    public int count() {
        return count;
    }

    /**
     * Applies the function to every item and returns the results in the items' order. If any fail, the first item's
     * failure is thrown once all have ended. The function must not use these workers itself.
     */
    public <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> function) {
        List<Callable<R>> tasks = new ArrayList<>();
        for (T item : items) {
            tasks.add(() -> function.apply(item));
        }
        try {
            List<R> results = new ArrayList<>();
            for (Future<R> future : pool.invokeAll(tasks)) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e);
        }
    }

    /** As {@link #map}, for actions without a result. */
    public <T> void forEach(List<T> items, Consumer<? super T> action) {
        map(items, item -> {
            action.accept(item);
            return item;
        });
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
