package rfcheck.engine.drl;

import java.net.URL;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which classes do not exist. Drools and MVEL try each name in a rule as a class of each imported package,
 * and searching the class path for those would take a third of a compilation.
 */
public final class RuleClassLoader extends ClassLoader {
    static {
        registerAsParallelCapable();
    }

    private static final RuleClassLoader SHARED = new RuleClassLoader();

    private final Set<String> missing = ConcurrentHashMap.newKeySet();

    private RuleClassLoader() {
        super(RuleClassLoader.class.getClassLoader());
    }

    /** Returns the loader for rules: the thread's own if an embedding program has set one. */
    public static ClassLoader current() {
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        return own == null || own.equals(SHARED.getParent()) ? SHARED : own;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (missing.contains(name)) {
            throw new ClassNotFoundException(name);
        }
        try {
            return getParent().loadClass(name);
        } catch (ClassNotFoundException absent) {
            missing.add(name);
            throw absent;
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL found = missing.contains(name) ? null : getParent().getResource(name);
        if (found == null) {
            missing.add(name);
        }
        return found;
    }
}
