package rfcheck.audit.sign;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import rfcheck.audit.sign.SignatureCheck.Result;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.lock.Revision;
import rfcheck.source.InputFiles;
import rfcheck.source.Problem;

/**
 * Finds who approved each revision. An approval is a signature on a whole lock, or on a short text that names one
 * revision and its digest. A lock is append-only, so its signature still approves the entries that it had when signed,
 * but no later entry.
 */
public final class Approvals {
    /** The most lines that may follow a lock's signed part. Finding that part takes one signature check per line. */
    private static final int MOST_LINES_ADDED = 1000;

    private final List<Path> folders;
    private final AllowedSigners signers;
    private final List<SignedLock> locks;

    /**
     * A lock file and the checks of its signature.
     *
     * @param whole the check against the whole file
     * @param part the check against the signed prefix, if the file has grown since; else the same as {@code whole}
     */
    private record SignedLock(Lock lock, SignatureCheck whole, Lock signed, SignatureCheck part) {
        Stream<SignatureCheck> of(String digest) {
            return holds(signed, digest) ? Stream.of(part) : holds(lock, digest) ? Stream.of(whole) : Stream.empty();
        }

        private static boolean holds(Lock lock, String digest) {
            return lock.entries().stream().anyMatch(entry -> entry.digest().equals(digest));
        }
    }

    /** Reads the locks of these rulebook and lab folders. */
    public Approvals(List<Path> folders, AllowedSigners signers) {
        this.folders = List.copyOf(folders);
        this.signers = signers;
        this.locks = folders.stream()
                .map(folder -> folder.resolve(Lock.PATH))
                .filter(Files::isRegularFile)
                .map(this::read)
                .toList();
    }

    /**
     * Returns a good signature for each key that approved a revision. If there is none, returns one failed check: the
     * first broken or foreign signature, or else a missing one.
     */
    public List<SignatureCheck> of(Lock.Entry revision) {
        List<SignatureCheck> all = Stream.concat(
                        locks.stream().flatMap(lock -> lock.of(revision.digest())),
                        folders.stream().map(folder -> signers.check(fileOf(revision, folder), textOf(revision))))
                .toList();
        Set<String> keys = new HashSet<>();
        List<SignatureCheck> good = all.stream()
                .filter(check -> check.isGood() && keys.add(check.key()))
                .map(check -> check.saying(named(revision) + " is approved: " + check.description()))
                .toList();
        if (!good.isEmpty()) {
            return good;
        }
        return List.of(all.stream()
                .filter(check -> check.result() != Result.MISSING)
                .findFirst()
                .map(check -> check.saying(named(revision) + " is not approved: " + check.description()))
                .orElse(SignatureCheck.missing(
                        Lock.PATH, named(revision) + " is not approved: no signature covers it")));
    }

    public List<SignatureCheck> of(Revision revision) {
        return of(entryOf(revision));
    }

    /** Returns who approved a revision, as the allowed signers name them; nobody if it is not approved. */
    public List<String> signersOf(Revision revision) {
        return of(revision).stream()
                .filter(SignatureCheck::isGood)
                .map(SignatureCheck::signer)
                .toList();
    }

    /** Returns a problem, with the reason, for each of an edition's {@link Rulebook#revisions} that is not approved. */
    public List<Problem> faults(List<Revision> revisions) {
        return revisions.stream()
                .flatMap(revision -> of(revision).stream()
                        .filter(check -> !check.isGood())
                        .map(check -> new Problem(
                                revision.position(),
                                check.description() + "; review it, then approve it with 'rfcheck rules lock "
                                        + revision.id() + " --sign KEY'")))
                .toList();
    }

    /** Reads the bytes of a lock's file. */
    public static Lock lockIn(Path file, byte[] content) {
        return Lock.of(
                new RulebookFiles(file.toString(), new TreeMap<>(Map.of(Lock.PATH, InputFiles.decode(content)))));
    }

    static Lock.Entry entryOf(Revision revision) {
        return new Lock.Entry(revision.id(), revision.number(), revision.digest(), revision.position());
    }

    static String named(Lock.Entry revision) {
        return revision.edition() + " revision " + revision.revision();
    }

    /** Returns the path of an approval. The id may come from a record, so it is encoded to prevent path traversal. */
    static Path fileOf(Lock.Entry revision, Path folder) {
        String name = URLEncoder.encode(revision.edition().replace('/', ' '), StandardCharsets.UTF_8);
        return folder.resolve("regulations/approvals/" + name + "-r" + revision.revision() + ".txt");
    }

    static byte[] textOf(Lock.Entry revision) {
        return ("rfcheck approval of " + named(revision) + ", " + revision.digest() + "\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    private SignedLock read(Path file) {
        byte[] content = InputFiles.read(file);
        Lock lock = lockIn(file, content);
        SignatureCheck whole = signers.check(file, content);
        int tried = 0;
        for (int end = content.length - 1;
                whole.result() == Result.BROKEN && end > 0 && tried < MOST_LINES_ADDED;
                end--) {
            if (content[end - 1] == '\n') {
                tried++;
                byte[] beginning = Arrays.copyOf(content, end);
                SignatureCheck part = signers.check(file, beginning);
                if (part.result() != Result.BROKEN) {
                    return new SignedLock(
                            lock,
                            whole.saying("it was added to " + file + " after that was signed"),
                            lockIn(file, beginning),
                            part);
                }
            }
        }
        return new SignedLock(lock, whole, lock, whole);
    }
}
