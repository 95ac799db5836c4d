package rfcheck.rulebook.lock;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.errata.Erratum;
import rfcheck.rulebook.read.EditionHeader;
import rfcheck.source.Digests;
import rfcheck.source.Position;

/**
 * The current state of an edition or an erratum, for comparison with a lock entry.
 *
 * @param digest for an edition, its digest without errata; for an erratum, the digest of its text and of the numbers
 * that it replaces
 * @param own the digest of its own files alone
 * @param parent the revision that it extends or corrects, as "fcc-2021 revision 2"; else empty
 */
public record Revision(String id, int number, String digest, String own, String parent, Position position) {
    public static Revision of(Edition edition, RulebookFiles files, Map<String, EditionHeader> headers) {
        return new Revision(
                edition.id(),
                edition.revision(),
                edition.uncorrectedDigest(),
                ownDigest(edition, files),
                inWords(edition.parent() == null ? null : headers.get(edition.parent())),
                edition.position());
    }

    public static Revision of(Erratum erratum, RulebookFiles files, Map<String, EditionHeader> headers) {
        String text = files.text(erratum.path()).orElseThrow();
        return new Revision(
                erratum.id(),
                erratum.revision(),
                Digests.ofTexts(List.of(text, erratum.replaced())),
                Digests.ofTexts(List.of(text)),
                inWords(headers.get(erratum.corrects())),
                erratum.position());
    }

    /** Digests the edition's own file, and the lab's DRL that it uses. */
    public static String ownDigest(Edition edition, RulebookFiles files) {
        return Digests.ofTexts(edition.files().stream()
                .filter(path -> path.equals(edition.path()) || path.startsWith(RulebookFiles.LAB + "rules/"))
                .map(path -> files.text(path).orElseThrow())
                .toList());
    }

    public boolean inLab() {
        return RulebookFiles.isInLab(position.file());
    }

    public boolean isErratum() {
        return RulebookFiles.isErratum(position.file());
    }

    /** Returns the id of the edition that it extends or corrects; empty if there is none. */
    public String parentId() {
        return parent.replaceFirst(" .*", "");
    }

    public String text() {
        return id + " revision " + number;
    }

    private static String inWords(@Nullable EditionHeader header) {
        return header == null ? "" : header.id() + " revision " + header.revision();
    }
}
