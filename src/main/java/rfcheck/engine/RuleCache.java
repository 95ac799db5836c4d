package rfcheck.engine;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.KiePackage;
import rfcheck.rulebook.RuleFile;
import rfcheck.source.Digests;
import rfcheck.source.Position;
import rfcheck.source.Product;
import rfcheck.source.thread.TwoThreads;

/** Keeps compiled rules by their text: in memory, and on disk if given a folder. */
final class RuleCache {
    private static final int MOST_IN_MEMORY = 32;
    /** How many cache entries to preload: a check runs two editions by default. */
    private static final int READ_AHEAD = 2;

    private static final Map<String, FutureTask<Optional<CompiledRules>>> readAhead = new ConcurrentHashMap<>();

    /** The least recently used first. */
    private final Map<List<RuleFile>, CompiledRules> inMemory = new LinkedHashMap<>(MOST_IN_MEMORY, 0.75f, true);

    private final @Nullable CacheFolder folder;

    RuleCache(@Nullable Path folder) {
        this.folder = folder == null ? null : new CacheFolder(folder);
    }

    /** Preloads the most recently used rules. They are run only if a later look-up has exactly their key. */
    static void readAhead(Path path) {
        CacheFolder folder = new CacheFolder(path);
        List<FutureTask<Optional<CompiledRules>>> tasks = new ArrayList<>();
        for (String key : folder.newestKeys(READ_AHEAD)) {
            FutureTask<Optional<CompiledRules>> task = new FutureTask<>(() -> read(folder, key));
            readAhead.put(key, task);
            tasks.add(task);
        }
        tasks.forEach(FutureTask::run);
    }

    CompiledRules get(List<RuleFile> files) {
        synchronized (inMemory) {
            CompiledRules known = inMemory.get(files);
            if (known != null) {
                return known;
            }
        }
        CompiledRules rules = folder == null ? compile(files) : fromDiskOrSource(folder, files);
        synchronized (inMemory) {
            inMemory.put(List.copyOf(files), rules);
            if (inMemory.size() > MOST_IN_MEMORY) {
                inMemory.remove(inMemory.keySet().iterator().next());
            }
        }
        return rules;
    }

    private static CompiledRules fromDiskOrSource(CacheFolder folder, List<RuleFile> files) {
        List<String> texts = new ArrayList<>(List.of(build()));
        files.forEach(file -> texts.addAll(List.of(file.path(), file.text())));
        String key = Digests.ofTexts(texts);
        FutureTask<Optional<CompiledRules>> started = readAhead.remove(key);
        Optional<CompiledRules> stored = started == null ? read(folder, key) : TwoThreads.finish(started);
        if (stored.isPresent()) {
            folder.markUsed(key);
            return stored.get();
        }
        CompiledRules compiled = compile(files);
        if (folder.prepare()) {
            try {
                folder.write(key, serialize(compiled));
            } catch (IOException | RuntimeException unserializable) {
                // Ignore the failure: the cache only saves time.
            }
        }
        return compiled;
    }

    private static Optional<CompiledRules> read(CacheFolder folder, String key) {
        try {
            byte[] stored = folder.read(key).orElse(null);
            return stored == null ? Optional.empty() : Optional.of(deserialize(stored));
        } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError unusable) {
            // For example, rules that declare a type cannot be deserialized. Compiling again is always safe.
            return Optional.empty();
        }
    }

    /**
     * Identifies the build for the cache key. Compiled rules depend on the Java version and on the fact classes, which
     * can change without a new product version.
     */
    private static String build() {
        CodeSource code = RuleCache.class.getProtectionDomain().getCodeSource();
        String stamp;
        try {
            File jar = new File(code.getLocation().toURI());
            stamp = jar.length() + " " + jar.lastModified();
        } catch (URISyntaxException | IllegalArgumentException notAFile) {
            stamp = code.getLocation().toString();
        }
        return Product.version() + " " + Runtime.version().feature() + " " + stamp;
    }

    /** Synchronized, because two threads that initialise Drools' classes at the same time could deadlock. */
    private static synchronized CompiledRules compile(List<RuleFile> files) {
        return CompiledRules.compile(files);
    }

    private static byte[] serialize(CompiledRules compiled) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new DroolsObjectOutputStream(bytes)) {
            out.writeInt(compiled.rules.size());
            for (DrlRule rule : compiled.rules) {
                out.writeUTF(rule.name());
                out.writeUTF(rule.position().file());
                out.writeInt(rule.position().line());
                out.writeUTF(rule.text());
                out.writeInt(rule.offset());
            }
            out.writeObject(compiled.packages.toArray(new KiePackage[0]));
        }
        return bytes.toByteArray();
    }

    private static synchronized CompiledRules deserialize(byte[] stored) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new DroolsObjectInputStream(new ByteArrayInputStream(stored))) {
            List<DrlRule> rules = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                rules.add(
                        new DrlRule(in.readUTF(), Position.of(in.readUTF(), in.readInt()), in.readUTF(), in.readInt()));
            }
            return new CompiledRules(rules, List.of((KiePackage[]) in.readObject()));
        }
    }
}
