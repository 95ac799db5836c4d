package rfcheck.report.exhibit.document;

/** Hears how far a long exhibit has got. It may throw, to stop the work. */
@FunctionalInterface
public interface WritingProgress {
    WritingProgress NONE = percent -> {};

    /** Is called often, on the thread that renders, with 0 to 100. */
    void reached(int percent);

    /** Returns something to call after each of {@code steps} steps, which together lead from one percentage to another. */
    default Runnable counter(int from, int to, long steps) {
        long[] done = {0};
        return () -> reached(from + (int) ((to - from) * Math.min(steps, ++done[0]) / Math.max(1, steps)));
    }
}
