package rfcheck.engine;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.KiePackage;
import rfcheck.rulebook.RuleFile;
import rfcheck.source.BadInputException;
import rfcheck.source.Digests;
import rfcheck.source.OutputFiles;
import rfcheck.source.Position;
import rfcheck.source.Product;

/** Keeps compiled rules by the digest of their text: in memory, and on disk if given a folder. */
final class RuleCache {
    private static final int MOST_IN_MEMORY = 32;
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rwx------");

    private final Map<String, CompiledRules> inMemory = new ConcurrentHashMap<>();
    private final @Nullable Path folder;

    RuleCache(@Nullable Path folder) {
        this.folder = folder;
    }

    CompiledRules get(List<RuleFile> files) {
        String key = Digests.ofTexts(files.stream()
                .flatMap(file -> Stream.of(file.path(), file.text()))
                .toList());
        if (inMemory.size() > MOST_IN_MEMORY) {
            inMemory.clear();
        }
        return inMemory.computeIfAbsent(key, unused -> fromDiskOrSource(key, files));
    }

    private CompiledRules fromDiskOrSource(String key, List<RuleFile> files) {
        Path file = fileFor(key).orElse(null);
        if (file != null && Files.exists(file)) {
            try {
                return read(file);
            } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError unusable) {
                // A truncated file, or rules that declare a type: compiling again is always right.
            }
        }
        CompiledRules compiled = CompiledRules.compile(files);
        if (file != null) {
            try {
                OutputFiles.write(file, serialize(compiled));
            } catch (IOException | BadInputException unwritable) {
                // The cache only saves time.
            }
        }
        return compiled;
    }

    /** The cache holds bytecode, so it is used only in a folder of the user's own that nobody else can write to. */
    private Optional<Path> fileFor(String key) {
        if (folder == null) {
            return Optional.empty();
        }
        try {
            Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
            if (!Files.getPosixFilePermissions(folder).equals(OWNER_ONLY)
                    || !Files.getOwner(folder).getName().equals(System.getProperty("user.name"))) {
                return Optional.empty();
            }
            // Compiled rules are tied to the fact classes, which can change while the version does not.
            Path code = Path.of(RuleCache.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            String build = Product.version() + " " + Files.size(code) + " " + Files.getLastModifiedTime(code);
            return Optional.of(
                    folder.resolve(Digests.ofTexts(List.of(key, build)).replace(':', '-') + ".rules"));
        } catch (IOException | java.net.URISyntaxException | UnsupportedOperationException unavailable) {
            return Optional.empty();
        }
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

    private static CompiledRules read(Path file) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new DroolsObjectInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            List<DrlRule> rules = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                rules.add(
                        new DrlRule(in.readUTF(), Position.of(in.readUTF(), in.readInt()), in.readUTF(), in.readInt()));
            }
            return new CompiledRules(rules, List.of((KiePackage[]) in.readObject()));
        }
    }
}
