package rfcheck.audit.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import rfcheck.audit.replay.Verification.Difference;
import rfcheck.audit.replay.Verification.EditionReplay;
import rfcheck.audit.replay.Verification.Standing;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.engine.CheckOptions;
import rfcheck.engine.Checker;
import rfcheck.finding.EvaluationJson;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.wording.English;

/** Checks a record against its digests, runs it again, and compares the findings. */
public final class Verifier {
    private final CheckRecord record;
    private final CheckOptions options;
    private final List<Difference> differences = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final JsonNode recorded;

    private Verifier(CheckRecord record) {
        this.record = record;
        this.options = record.checkOptions();
        this.recorded = record.part("findings");
    }

    /**
     * Verifies a record.
     *
     * @param chosen a checker on the user's rulebook, whose editions and lock decide which DRL may run
     * @param trust whether the record's DRL, which is code, may run even if that rulebook does not know it
     * @throws BadInputException if a part of the record is missing or malformed
     */
    public static Verification verify(CheckRecord record, Checker chosen, boolean trust) {
        return new Verifier(record).verify(new RecordedRules(record, chosen.rulebook(), trust));
    }

    private Verification verify(RecordedRules rules) {
        differences.addAll(Alterations.in(record));
        RulebookFiles files = new RulebookFiles(record.name(), record.texts());
        ReadOptions reading = record.readOptions();
        Optional<Rulebook> embedded = attempt(() -> Rulebook.of(files));
        embedded.ifPresent(rulebook -> differences.addAll(Alterations.inEditions(record, rulebook)));
        List<EditionReplay> editions = options.regulations().stream()
                .map(id -> embedded.flatMap(book -> attempt(() -> book.edition(id, Position.of(record.name())))
                                .map(edition -> rules.judge(edition, book.revisions(edition))))
                        .orElse(EditionReplay.unloaded(id)))
                .toList();
        List<String> runnable = editions.stream()
                .filter(edition -> edition.replay().ran())
                .map(EditionReplay::id)
                .toList();
        // Run the embedded rulebook, because it has the margin and confirmations that applied at the time.
        boolean replayed = embedded.flatMap(book -> attempt(() -> replay(new Checker(book), runnable, reading)))
                .orElse(false);
        editions.stream()
                .filter(edition -> edition.standing() == Standing.EDITED || edition.standing() == Standing.REBASED)
                .forEach(edition -> differences.add(
                        new Difference("lock", edition.standing().of(edition.id()))));
        noteLab();
        return new Verification(
                record,
                recorded.path("device").asText(),
                recorded.path("verdict").asText(),
                recorded.path("basis").asText(),
                reading.settings(),
                editions.stream()
                        .map(edition -> replayed || !edition.replay().ran() ? edition : edition.failed())
                        .toList(),
                differences,
                notes,
                List.of(),
                null);
    }

    /** Adds notes on the lab's margin, reading options, errata and confirmations, so that an auditor sees them. */
    private void noteLab() {
        if (options.margin() != null) {
            notes.add("it was checked with a margin of "
                    + Numbers.exact(options.margin().db()) + " dB");
        }
        List<String> document = record.readOptions().document().arguments();
        if (!document.isEmpty()) {
            notes.add("it was read with " + String.join(" ", document));
        }
        int accepted = record.readOptions().document().accepted().size();
        if (accepted > 0) {
            notes.add("the lab had accepted " + English.count(accepted, "item") + " that rfcheck did not read");
        }
        for (JsonNode result : recorded.path("results")) {
            String edition = result.path("regulation").asText();
            for (JsonNode erratum : result.path("errata")) {
                notes.add(edition + " was corrected by the lab: "
                        + erratum.path("id").asText() + ", "
                        + erratum.path("reason").asText());
            }
            for (JsonNode confirmation : result.path("confirmations")) {
                notes.add(edition + " uses values that the lab confirmed: " + confirmation.asText());
            }
        }
    }

    /** Reads the input again and runs it; returns false if it is refused. */
    private boolean replay(Checker checker, List<String> ids, ReadOptions reading) {
        boolean intact = differences.stream().noneMatch(Difference::altered);
        DeviceFile file;
        Device device;
        try {
            file = DeviceFile.of(record.inputName(), record.input(), reading);
            device = file.device();
        } catch (BadInputException refusal) {
            if (!intact || record.isFromThisRelease()) {
                throw refusal;
            }
            refusal.problems()
                    .forEach(problem -> differences.add(new Difference(
                            "reading",
                            "rfcheck " + record.productVersion() + " read the input, and this release refuses it: "
                                    + problem)));
            replayAsRead(checker, ids);
            return false;
        }
        JsonNode now = findings(checker, ids, device);
        List<Difference> inFindings = FindingsDiff.between(
                record, now, ids.size() == options.regulations().size());
        List<String> inReading = intact ? readingDifferences(file, now) : List.of();
        if (inReading.isEmpty()) {
            differences.addAll(inFindings);
        } else if (inFindings.isEmpty() && !record.isFromThisRelease()) {
            inReading.forEach(how -> notes.add("read differently, with no effect on the findings: " + how));
        } else {
            inReading.forEach(how -> differences.add(new Difference("reading", how)));
            // Report only changed verdicts. Listing every derived figure would hide the difference in the reading.
            differences.addAll(FindingsDiff.ofVerdicts(record, now));
            replayAsRead(checker, ids);
        }
        return true;
    }

    private List<String> readingDifferences(DeviceFile file, JsonNode now) {
        List<String> found = new ArrayList<>();
        record.deviceAsRead().ifPresent(then -> found.addAll(ReadingDiff.ofDevices(record, then, file)));
        if (!record.isFromThisRelease()) {
            if (record.deviceAsRead().isEmpty()) {
                found.addAll(ReadingDiff.ofFindings(record, recorded, now));
            }
            found.addAll(ReadingDiff.ofDoubts(recorded, now));
        }
        return found;
    }

    private void replayAsRead(Checker checker, List<String> ids) {
        record.deviceAsRead()
                .filter(any -> !ids.isEmpty())
                .map(DeviceFile::device)
                .ifPresent(device -> {
                    List<Difference> found = FindingsDiff.between(
                            record,
                            findings(checker, ids, device),
                            ids.size() == options.regulations().size());
                    notes.add("the recorded findings " + (found.isEmpty() ? "follow" : "do not follow")
                            + " from the device as it was read then");
                });
    }

    private JsonNode findings(Checker checker, List<String> ids, Device device) {
        // With no ids, the checker would choose editions itself, and could run untrusted DRL.
        return ids.isEmpty()
                ? JsonNodeFactory.instance.objectNode()
                : EvaluationJson.of(checker.check(device, options.under(ids)));
    }

    /** Runs the work, and records any input error as a difference: the input was accepted when it was recorded. */
    private <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (BadInputException refusal) {
            refusal.problems().forEach(problem -> differences.add(new Difference("replay", problem.toString())));
            return Optional.empty();
        }
    }
}
