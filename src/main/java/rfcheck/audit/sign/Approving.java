package rfcheck.audit.sign;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.lock.Revision;
import rfcheck.source.InputFiles;
import rfcheck.source.OutputFiles;

/**
 * Signs approvals in a rulebook or lab folder. The revisions must already be in that folder's lock.
 *
 * <p>Each method returns the revisions that the key newly approved, as in "fcc-2021 revision 2".
 */
public record Approving(Path folder, SigningKey key) {
    /** Approves only these revisions. If the key has then approved every entry of the lock, also signs the lock. */
    public List<String> only(List<Revision> revisions) {
        byte[] lock = InputFiles.read(lockFile());
        List<Lock.Entry> named = revisions.stream().map(Approvals::entryOf).toList();
        Approvals before = ownApprovals();
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (Lock.Entry revision : named) {
            Path file = Approvals.fileOf(revision, folder);
            OutputFiles.makeFolderFor(file);
            files.put(file, Approvals.textOf(revision));
            files.put(SignatureCheck.beside(file), signatureOf(Approvals.textOf(revision)));
        }
        Set<String> digests = named.stream().map(Lock.Entry::digest).collect(Collectors.toSet());
        if (unapproved(Approvals.lockIn(lockFile(), lock).entries(), before)
                .allMatch(entry -> digests.contains(entry.digest()))) {
            files.put(SignatureCheck.beside(lockFile()), signatureOf(lock));
        }
        List<String> approved = unapproved(named, before).map(Approvals::named).toList();
        OutputFiles.writeAll(files);
        return approved;
    }

    /** Approves every revision in the lock. */
    public List<String> all() {
        byte[] lock = InputFiles.read(lockFile());
        List<String> approved = unapproved(Approvals.lockIn(lockFile(), lock).entries(), ownApprovals())
                .map(Approvals::named)
                .toList();
        OutputFiles.write(SignatureCheck.beside(lockFile()), signatureOf(lock));
        return approved;
    }

    /** Returns this key's approvals. Ignores the lab's list of signers, which anyone who edits the lab can change. */
    private Approvals ownApprovals() {
        return new Approvals(List.of(folder), AllowedSigners.parse("the key", "signer " + key.publicLine()));
    }

    private static Stream<Lock.Entry> unapproved(List<Lock.Entry> revisions, Approvals approvals) {
        return revisions.stream()
                .filter(revision -> !approvals.of(revision).get(0).isGood());
    }

    private byte[] signatureOf(byte[] content) {
        return key.signatureOf(content).getBytes(StandardCharsets.UTF_8);
    }

    private Path lockFile() {
        return folder.resolve(Lock.PATH);
    }
}
