package rfcheck.audit.sign;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.InputFiles;
import rfcheck.source.Problem;

/** A lock's signature, and the revisions that the signed bytes list. */
public record LockApproval(SignatureCheck signature, Lock lock) {
    /** Checks a lock's file against its signature. */
    public static LockApproval of(Path file, AllowedSigners signers) {
        byte[] content = InputFiles.read(file);
        RulebookFiles files =
                new RulebookFiles(file.toString(), new TreeMap<>(Map.of(Lock.PATH, InputFiles.decode(content))));
        return new LockApproval(signers.check(file, content), Lock.of(files));
    }

    /** Checks the lock of each rulebook or lab folder that has one. */
    public static List<LockApproval> in(List<Path> folders, AllowedSigners signers) {
        return folders.stream()
                .map(folder -> folder.resolve(Lock.PATH))
                .filter(Files::isRegularFile)
                .map(file -> of(file, signers))
                .toList();
    }

    /** Returns why each edition is not approved, which it is if a lock with a good signature holds its digest. */
    public static List<Problem> faults(List<Edition> editions, List<Path> folders, AllowedSigners signers) {
        List<LockApproval> locks = in(folders, signers);
        return editions.stream()
                .flatMap(edition -> fault(edition, signatureFor(edition.digest(), locks)).stream())
                .toList();
    }

    /** Returns the best signature among the locks that hold a digest; empty if none holds it. */
    public static Optional<SignatureCheck> signatureFor(String digest, List<LockApproval> locks) {
        return locks.stream()
                .filter(one -> one.lock.entries().stream()
                        .anyMatch(entry -> entry.digest().equals(digest)))
                .map(LockApproval::signature)
                .max(Comparator.comparing(SignatureCheck::isGood).thenComparing(SignatureCheck::result));
    }

    private static Optional<Problem> fault(Edition edition, Optional<SignatureCheck> signature) {
        if (signature.filter(SignatureCheck::isGood).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(new Problem(
                edition.position(),
                edition.id() + " is not approved: "
                        + signature.map(SignatureCheck::description).orElse("no signed lock holds its digest")
                        + "; review the lock, then approve it with 'rfcheck rules lock " + edition.id()
                        + " --sign KEY'"));
    }
}
