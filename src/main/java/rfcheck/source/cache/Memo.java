package rfcheck.source.cache;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** Caches a function's results by text, since a report repeats its names and notes. Thread-safe. */
public final class Memo<T> {
    private static final int MOST_TEXTS = 5_000;
    private static final int MOST_CHARACTERS = 2_000_000;

    private final Function<String, T> function;
    private final Map<String, T> known = new ConcurrentHashMap<>();
    private final AtomicLong characters = new AtomicLong();

    /** The function's results must be immutable. */
    public Memo(Function<String, T> function) {
        this.function = function;
    }

    public T of(String text) {
        T result = known.get(text);
        if (result == null) {
            result = function.apply(text);
            known.put(text, result);
            if (characters.addAndGet(text.length()) > MOST_CHARACTERS || known.size() > MOST_TEXTS) {
                known.clear();
                characters.set(0);
            }
        }
        return result;
    }
}
