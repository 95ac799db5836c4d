package rfcheck.cli;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import rfcheck.finding.Evaluation;
import rfcheck.report.exhibit.document.WritingProgress;

/**
 * Shows how far a long exhibit has got, and ends it when the heap is too small. Left alone, Java would collect garbage
 * for minutes before it gave up.
 */
final class ReportProgress implements WritingProgress, AutoCloseable {
    /** A smaller exhibit is written before anyone wonders. */
    private static final int FEWEST_SUBJECTS = 100;

    private static final long WINDOW_MILLISECONDS = 2_000;
    private static final double MOST_TIME_COLLECTING = 0.85;
    private static final double FULL = 0.8;

    private final Progress bar;
    private final boolean large;
    private int shown = -1;
    private long windowStart;
    private long collectedBefore;

    ReportProgress(Console console, Evaluation evaluation) {
        large = evaluation.results().get(0).subjects().size() >= FEWEST_SUBJECTS;
        bar = new Progress(console, 100);
        reached(0);
    }

    @Override
    public void reached(int percent) {
        if (!large) {
            return;
        }
        if (percent != shown) {
            shown = percent;
            bar.show(percent);
        }
        long now = TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
        if (windowStart == 0 || now - windowStart > WINDOW_MILLISECONDS) {
            long collected = ManagementFactory.getGarbageCollectorMXBeans().stream()
                    .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                    .sum();
            Runtime heap = Runtime.getRuntime();
            if (windowStart != 0
                    && collected - collectedBefore > MOST_TIME_COLLECTING * (now - windowStart)
                    && heap.totalMemory() - heap.freeMemory() > FULL * heap.maxMemory()) {
                throw new OutOfMemoryError("the heap is too small for this exhibit");
            }
            windowStart = now;
            collectedBefore = collected;
        }
    }

    @Override
    public void close() {
        bar.hide();
    }
}
