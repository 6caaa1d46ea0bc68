package io.hotspots.core.internal.work;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Runs tasks in parallel, and hands their results over in order, holding only a few at a time. */
public final class OrderedWork {
    private static final int QUEUE_PER_PROCESSOR = 4;

    private OrderedWork() {}

    /** The results are taken on the calling thread. A task's failure is thrown as it is, and cancels the rest. */
    public static <T> void run(Iterator<Callable<T>> tasks, ExecutorService executor, Consumer<T> results)
            throws InterruptedException {
        run(tasks, QUEUE_PER_PROCESSOR, executor, results);
    }

    /** The same with a longer queue, which keeps the other threads busy where a rare task takes far longer than most. */
    public static <T> void run(
            Iterator<Callable<T>> tasks, int perProcessor, ExecutorService executor, Consumer<T> results)
            throws InterruptedException {
        int most = perProcessor * Runtime.getRuntime().availableProcessors();
        Deque<Future<T>> queue = new ArrayDeque<>();
        try {
            while (tasks.hasNext() || !queue.isEmpty()) {
                if (tasks.hasNext() && queue.size() < most) {
                    queue.add(executor.submit(tasks.next()));
                } else {
                    results.accept(queue.remove().get());
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            queue.forEach(waiting -> waiting.cancel(true));
        }
    }
}
