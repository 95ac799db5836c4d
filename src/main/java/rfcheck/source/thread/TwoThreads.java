package rfcheck.source.thread;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs tasks on the caller's thread and one more. Results and exceptions come in the order of the tasks. */
public final class TwoThreads {
    private TwoThreads() {}

    public static <T> List<T> run(List<Supplier<T>> work) {
        List<FutureTask<T>> tasks =
                work.stream().map(step -> new FutureTask<T>(step::get)).toList();
        if (tasks.size() > 1) {
            start(() -> tasks.subList(1, tasks.size()).forEach(FutureTask::run));
        }
        tasks.forEach(FutureTask::run);
        return tasks.stream().map(TwoThreads::finish).toList();
    }

    /** Runs work on a new thread, which does not keep the process alive. */
    public static void start(Runnable work) {
        Thread second = new Thread(work, "rfcheck");
        second.setDaemon(true);
        second.start();
    }

    /** Runs a task unless another thread has begun it, and returns its result. */
    public static <T> T finish(FutureTask<T> task) {
        task.run();
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        }
    }
}
