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
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.KiePackage;
import rfcheck.rulebook.RuleFile;
import rfcheck.source.Digests;
import rfcheck.source.Position;
import rfcheck.source.Product;

/** Keeps compiled rules by the digest of their text: in memory, and on disk if given a folder. */
final class RuleCache {
    private static final int MOST_IN_MEMORY = 32;

    private final Map<String, CompiledRules> inMemory = new ConcurrentHashMap<>();
    private final @Nullable CacheFolder folder;

    RuleCache(@Nullable Path folder) {
        this.folder = folder == null ? null : new CacheFolder(folder);
    }

    CompiledRules get(List<RuleFile> files) {
        List<String> texts = new ArrayList<>(List.of(build()));
        files.forEach(file -> texts.addAll(List.of(file.path(), file.text())));
        if (inMemory.size() > MOST_IN_MEMORY) {
            inMemory.clear();
        }
        return inMemory.computeIfAbsent(Digests.ofTexts(texts), key -> fromDiskOrSource(key, files));
    }

    private CompiledRules fromDiskOrSource(String key, List<RuleFile> files) {
        if (folder == null) {
            return CompiledRules.compile(files);
        }
        byte[] stored = folder.read(key).orElse(null);
        if (stored != null) {
            try {
                return deserialize(stored);
            } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError unusable) {
                // Rules that declare a type cannot be read back. Compiling again is always right.
            }
        }
        CompiledRules compiled = CompiledRules.compile(files);
        if (folder.prepare()) {
            try {
                folder.write(key, serialize(compiled));
            } catch (IOException | RuntimeException unserializable) {
                // The cache only saves time.
            }
        }
        return compiled;
    }

    /** Compiled rules are tied to the Java that compiled them, and to fact classes that can change within a version. */
    private String build() {
        if (folder == null) {
            return "";
        }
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

    private static CompiledRules deserialize(byte[] stored) throws IOException, ClassNotFoundException {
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
