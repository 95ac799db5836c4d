package rfcheck.report.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import rfcheck.audit.replay.CheckRecord;
import rfcheck.audit.replay.IssuedExhibit;
import rfcheck.audit.replay.Verification;
import rfcheck.audit.replay.Verification.Difference;
import rfcheck.audit.sign.SignatureCheck;
import rfcheck.report.Ink;
import rfcheck.report.Json;
import rfcheck.report.Shown;
import rfcheck.report.TextLines;
import rfcheck.report.TextTable;
import rfcheck.rulebook.Basis;
import rfcheck.source.Product;
import rfcheck.source.wording.English;

/** What came of verifying a record, as text or JSON. */
public final class VerificationReport {
    private VerificationReport() {}

    public static String text(Verification verification, Ink ink) {
        CheckRecord record = verification.record();
        boolean unconfirmed = verification.basis().equals(Basis.UNCONFIRMED.label());
        TextLines out = new TextLines(ink)
                .line(record.name() + ": " + verification.device() + " on " + record.date() + ", by rfcheck "
                        + record.productVersion() + "; recorded verdict: " + verification.verdict()
                        + (unconfirmed ? " (unconfirmed: " + Shown.UNCONFIRMED + ")" : ""));
        if (!verification.settings().isEmpty()) {
            out.line("A what-if run, with " + String.join(", ", verification.settings()));
        }
        TextTable editions = new TextTable("Edition", "Rules", "Replay");
        for (Verification.EditionReplay edition : verification.editions()) {
            editions.row(List.of(edition.id(), edition.standing().label(), inWords(edition.replay())));
        }
        TextTable differences = new TextTable("Part", "Difference");
        verification.differences().forEach(found -> differences.row(List.of(found.part(), found.description())));
        out.line("Digest " + record.digest()).line("").rendered(editions.render("  "));
        out.rendered(differences.isEmpty() ? "" : "\n" + differences.render("  "));
        List<String> remarks = remarks(verification);
        out.rendered(remarks.isEmpty() ? "" : "\n").lines("", remarks);
        return out.line("").bold(conclusion(verification)).toString();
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
                .put("verified", verification.isVerified())
                .put("intact", verification.isIntact())
                .putPOJO("reservations", verification.reservations())
                .putPOJO("notes", verification.notes());
        putSignatures(root, verification.signatures());
        record.exhibit()
                .ifPresent(issued ->
                        root.putObject("exhibit").put("name", issued.name()).put("digest", issued.digest()));
        if (verification.offeredExhibit() != null) {
            root.put("is_issued_exhibit", verification.isIssuedExhibit());
        }
        ArrayNode editions = root.putPOJO("set", verification.settings()).putArray("editions");
        for (Verification.EditionReplay edition : verification.editions()) {
            editions.addObject()
                    .put("regulation", edition.id())
                    .put("digest", edition.digest())
                    .put("replay", edition.replay().label())
                    .put("rules", edition.standing().label());
        }
        ArrayNode differences = root.putArray("differences");
        for (Difference found : verification.differences()) {
            differences.addObject().put("part", found.part()).put("description", found.description());
        }
        return root;
    }

    /** Returns the approvals of a lock's revisions. */
    public static ObjectNode json(List<SignatureCheck> approvals) {
        return putSignatures(
                Json.document().put("verified", approvals.stream().allMatch(SignatureCheck::isGood)), approvals);
    }

    public static String text(List<SignatureCheck> approvals) {
        return approvals.stream()
                        .map(check -> Ink.inert(check.description()) + ".\n")
                        .collect(Collectors.joining())
                + (approvals.stream().allMatch(SignatureCheck::isGood)
                        ? "\nVERIFIED: every revision in the lock is approved.\n"
                        : "\nNOT VERIFIED: the lock has a revision that no allowed key has approved.\n");
    }

    private static ObjectNode putSignatures(ObjectNode root, List<SignatureCheck> signatures) {
        ArrayNode list = root.putArray("signatures");
        signatures.forEach(signature -> list.addObject()
                .put("file", signature.file())
                .put("result", signature.result().label())
                .put("signer", signature.signer())
                .put("key", signature.key())
                .put("description", signature.description()));
        return root;
    }

    private static List<String> remarks(Verification verification) {
        List<String> lines = new ArrayList<>();
        verification.signatures().stream()
                .filter(SignatureCheck::isGood)
                .forEach(good -> lines.add(good.description() + "."));
        IssuedExhibit offered = verification.offeredExhibit();
        verification.record().exhibit().ifPresent(issued -> {
            if (offered == null) {
                lines.add("Issued with the exhibit " + issued.name() + "; --exhibit FILE compares a file with it.");
            } else if (verification.isIssuedExhibit()) {
                lines.add(offered.name() + " is the very file that was issued as " + issued.name() + ".");
            }
        });
        verification.notes().forEach(note -> lines.add("Note: " + note + "."));
        return lines;
    }

    /** Says on what grounds an edition was run again, or why it was not. */
    public static String inWords(Verification.Replay replay) {
        return switch (replay) {
            case FROM_RULEBOOK -> "replayed; the rulebook has the same digest";
            case FROM_LOCK -> "replayed with the record's own rules, whose digest is in the lock";
            case TRUSTED -> "replayed on trust, with the record's own rules";
            case UNTRUSTED -> "not replayed; neither the rulebook nor its lock has this digest";
            case FAILED -> "could not be replayed";
        };
    }

    /** Returns the overall result of the verification as a sentence. */
    public static String conclusion(Verification verification) {
        if (verification.isVerified()) {
            return verification.reservations().isEmpty()
                    ? "VERIFIED: the record matches its digests, and the replay gives the same findings."
                    : "REPLAYED, WITH RESERVATIONS: the record matches its digests and gives the same findings, but "
                            + String.join("; ", verification.reservations()) + ".";
        }
        int count = verification.differences().size();
        if (count == 0) {
            return "NOT VERIFIED: the record matches its digests, but was not replayed in full.";
        }
        return "NOT VERIFIED: " + English.count(count, "difference") + ". " + blame(verification);
    }

    private static String blame(Verification verification) {
        if (!verification.isIntact()) {
            return "The record was altered or damaged.";
        }
        Set<String> parts =
                verification.differences().stream().map(Difference::part).collect(Collectors.toSet());
        if (!parts.contains("reading") && !parts.contains("finding")) {
            return "The record matches its own digests.";
        }
        if (verification.record().isFromThisRelease()) {
            return "The record matches its own digests, but what it states does not follow from its input and rules.";
        }
        return "The record is intact, but rfcheck " + Product.version()
                + (parts.contains("reading")
                        ? " reads its input differently."
                        : " reads or judges its input differently.");
    }
}
