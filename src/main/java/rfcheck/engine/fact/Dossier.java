package rfcheck.engine.fact;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import rfcheck.device.Device;
import rfcheck.finding.EditionResult;
import rfcheck.finding.SubjectResult;
import rfcheck.rulebook.Edition;

/** One device under one edition: the facts that go in, and the results read from what the rules added. For the engine. */
public final class Dossier {
    private final Edition edition;
    private final boolean confirmedOnly;
    private final Map<String, Source> sources = new LinkedHashMap<>();
    private final List<Group> groups;

    public Dossier(Device device, Edition edition, LocalDate date, boolean confirmedOnly) {
        this.edition = edition;
        this.confirmedOnly = confirmedOnly;
        device.transmitters().forEach(tx -> sources.put(tx.id(), new Source(tx, device, date)));
        this.groups = device.sets().stream().map(Group::new).toList();
    }

    /** Returns the facts in waves; the rules settle after each. */
    public List<List<Object>> waves() {
        List<Object> first = new ArrayList<>();
        edition.clauses().forEach((name, provisions) -> first.add(new Clause(name, provisions)));
        first.addAll(sources.values());
        List<Object> subjects = new ArrayList<>();
        sources.keySet().forEach(id -> subjects.add(new Subject(id, false, confirmedOnly)));
        for (Group group : groups) {
            first.add(group);
            List<List<String>> slots = group.set.slots();
            for (int slot = 0; slot < slots.size(); slot++) {
                for (String id : slots.get(slot)) {
                    first.add(new Member(group, Objects.requireNonNull(sources.get(id), id), slot));
                }
            }
            subjects.add(new Subject(group.id(), group.set.assumed(), confirmedOnly));
        }
        return List.of(first, List.of(new Stage("compare")), List.of(new Stage("sum")), subjects);
    }

    public EditionResult result(Trace trace, Set<String> firedRules) {
        FindingWriter writer = new FindingWriter(trace);
        Map<String, List<Outcome>> outcomes =
                trace.all(Outcome.class).stream().collect(Collectors.groupingBy(Outcome::subject));
        Map<String, List<Decision>> decisions =
                trace.all(Decision.class).stream().collect(Collectors.groupingBy(Decision::subject));
        Function<String, SubjectWriter> subject = id -> new SubjectWriter(
                id,
                outcomes.getOrDefault(id, List.of()),
                decisions.getOrDefault(id, List.of()),
                writer,
                trace,
                edition);
        List<SubjectResult> subjects = new ArrayList<>();
        sources.forEach((id, source) -> subjects.add(subject.apply(id).transmitter(source)));
        groups.forEach(group -> subjects.add(subject.apply(group.id()).set(group)));
        return new EditionResult(edition, subjects, writer.warnings(), firedRules);
    }
}
