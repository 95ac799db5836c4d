package rfcheck.audit.replay;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import rfcheck.audit.replay.Verification.Difference;
import rfcheck.audit.replay.Verification.EditionReplay;
import rfcheck.audit.replay.Verification.Replay;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.engine.CheckOptions;
import rfcheck.engine.Checker;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.EvaluationJson;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/** Checks a record against its digests, runs it again, and compares the findings. */
public final class Verifier {
    private final CheckRecord record;
    private final CheckOptions options;
    private final Checker chosen;
    private final boolean trust;
    private final List<Difference> differences = new ArrayList<>();

    private Verifier(CheckRecord record, Checker chosen, boolean trust) {
        this.record = record;
        this.options = record.checkOptions();
        this.chosen = chosen;
        this.trust = trust;
    }

    /**
     * Verifies a record.
     *
     * @param chosen a checker on the rulebook that the user chose, which runs each edition whose digest it has
     * @param trust whether the record's own DRL, which is code, may be compiled and run for any other edition
     * @throws BadInputException if a part of the record is missing or malformed
     */
    public static Verification verify(CheckRecord record, Checker chosen, boolean trust) {
        return new Verifier(record, chosen, trust).verify();
    }

    private Verification verify() {
        differences.addAll(Alterations.in(record));
        RulebookFiles files = new RulebookFiles(record.name(), record.texts());
        ReadOptions reading = record.readOptions();
        Optional<Rulebook> embedded = attempt(() -> Rulebook.of(files));
        embedded.ifPresent(rulebook -> differences.addAll(Alterations.inEditions(record, rulebook)));
        Optional<Device> device = attempt(
                () -> DeviceFile.of(record.inputName(), record.input(), reading).device());

        List<EditionResult> results = new ArrayList<>();
        List<EditionReplay> editions = new ArrayList<>();
        for (String id : options.regulations()) {
            editions.add(embedded.flatMap(rulebook -> attempt(() -> replay(rulebook, id, device, results)))
                    .orElse(new EditionReplay(id, "", Replay.FAILED)));
        }
        JsonNode recorded = record.part("findings");
        device.ifPresent(replayed -> differences.addAll(FindingsDiff.between(
                recorded,
                EvaluationJson.of(new Evaluation(replayed, record.date(), options.confirmedOnly(), results, List.of())),
                results.size() == editions.size())));
        return new Verification(
                record,
                recorded.path("device").asText(),
                recorded.path("verdict").asText(),
                recorded.path("basis").asText(),
                reading.settings(),
                editions,
                differences);
    }

    private EditionReplay replay(Rulebook embedded, String id, Optional<Device> device, List<EditionResult> results) {
        Edition edition = embedded.edition(id, Position.of(record.name()));
        Replay grounds = grounds(edition);
        if (grounds == Replay.UNTRUSTED) {
            return new EditionReplay(id, edition.digest(), grounds);
        }
        if (device.isEmpty()) {
            return new EditionReplay(id, edition.digest(), Replay.FAILED);
        }
        results.add(new Checker(embedded).check(device.get(), edition, record.date(), options.confirmedOnly()));
        return new EditionReplay(id, edition.digest(), grounds);
    }

    /** The digest is computed from the record's own texts, and covers all the DRL that would run. */
    private Replay grounds(Edition edition) {
        Rulebook own = chosen.rulebook();
        if (own.find(edition.id())
                .filter(same -> same.digest().equals(edition.digest()))
                .isPresent()) {
            return Replay.FROM_RULEBOOK;
        }
        if (trust) {
            return Replay.TRUSTED;
        }
        return Lock.of(own.files())
                        .entry(edition)
                        .filter(entry -> entry.digest().equals(edition.digest()))
                        .isPresent()
                ? Replay.FROM_LOCK
                : Replay.UNTRUSTED;
    }

    /** What was accepted when the record was made and is refused now is a difference like any other. */
    private <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (BadInputException refusal) {
            refusal.problems().forEach(problem -> differences.add(new Difference("replay", problem.toString())));
            return Optional.empty();
        }
    }
}
