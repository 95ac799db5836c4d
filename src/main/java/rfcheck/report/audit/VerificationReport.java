package rfcheck.report.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import rfcheck.audit.replay.CheckRecord;
import rfcheck.audit.replay.Verification;
import rfcheck.report.Ink;
import rfcheck.report.Json;
import rfcheck.report.Shown;
import rfcheck.report.TextTable;
import rfcheck.rulebook.Basis;

/** What came of verifying a record, as text or JSON. */
public final class VerificationReport {
    private VerificationReport() {}

    public static String text(Verification verification, Ink ink) {
        CheckRecord record = verification.record();
        TextTable editions = new TextTable("Edition", "Replay");
        verification.editions().forEach(edition -> editions.row(List.of(edition.id(), inWords(edition.replay()))));
        TextTable differences = new TextTable("Part", "Difference");
        verification
                .differences()
                .forEach(difference -> differences.row(List.of(difference.part(), difference.description())));
        return Ink.inert("%s: %s on %s, by rfcheck %s; recorded verdict: %s"
                        .formatted(
                                record.name(),
                                verification.device(),
                                record.date(),
                                record.productVersion(),
                                verification.verdict()))
                + (verification.basis().equals(Basis.UNCONFIRMED.label())
                        ? " (unconfirmed: " + Shown.UNCONFIRMED + ")"
                        : "")
                + (verification.settings().isEmpty()
                        ? ""
                        : "\nA what-if run, with " + Ink.inert(String.join(", ", verification.settings())))
                + "\nDigest " + record.digest() + "\n\n" + editions.render("  ")
                + (differences.isEmpty() ? "" : "\n" + differences.render("  "))
                + "\n" + ink.bold(conclusion(verification)) + "\n";
    }

    public static ObjectNode json(Verification verification) {
        CheckRecord record = verification.record();
        ObjectNode root = Json.document()
                .put("record", record.name())
                .put("digest", record.digest())
                .put("product_version", record.productVersion())
                .put("device", verification.device())
                .put("date", record.date().toString())
                .put("recorded_verdict", verification.verdict())
                .put("recorded_basis", verification.basis())
                .put("verified", verification.isVerified());
        Json.putTexts(root, "set", verification.settings());
        ArrayNode editions = root.putArray("editions");
        verification
                .editions()
                .forEach(edition -> editions.addObject()
                        .put("regulation", edition.id())
                        .put("digest", edition.digest())
                        .put("replay", edition.replay().label()));
        ArrayNode differences = root.putArray("differences");
        verification
                .differences()
                .forEach(difference -> differences
                        .addObject()
                        .put("part", difference.part())
                        .put("description", difference.description()));
        return root;
    }

    private static String inWords(Verification.Replay replay) {
        return switch (replay) {
            case FROM_RULEBOOK -> "replayed; the rulebook has the same digest";
            case FROM_LOCK -> "replayed with the record's own rules, whose digest is in the lock";
            case TRUSTED -> "replayed on trust, with the record's own rules";
            case UNTRUSTED -> "not replayed; neither the rulebook nor its lock has this digest";
            case FAILED -> "could not be replayed";
        };
    }

    private static String conclusion(Verification verification) {
        int count = verification.differences().size();
        if (verification.isVerified()) {
            return "VERIFIED: the record matches its digests, and the replay gives the same findings.";
        }
        return count == 0
                ? "NOT VERIFIED: the record matches its digests, but was not replayed in full."
                : "NOT VERIFIED: " + count + (count == 1 ? " difference." : " differences.");
    }
}
