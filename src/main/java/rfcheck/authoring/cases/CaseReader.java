package rfcheck.authoring.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.device.SimultaneousSet;
import rfcheck.device.Transmitter;
import rfcheck.quantity.Decibels;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.errata.Erratum;
import rfcheck.rulebook.lab.Margins;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;
import rfcheck.source.Spelling;
import rfcheck.source.Trees;

/** Reads the case files of editions. Whatever could make a case pass without checking anything is a problem. */
final class CaseReader {
    private static final List<String> KEYS =
            List.of("name", "source", "confirmed_only", "margin", "device", "expect", "not_evaluated", "dropped");
    private static final String POSITIONS = "positions";
    private static final Pattern CHECK_IN_DRL = Pattern.compile("\\b(?:Trial|Sum|Outcome)\\.\\w+\\(\\s*\"([^\"]+)\"");

    private final Rulebook rulebook;
    private final RulebookFiles files;
    private final Map<String, List<Case>> byEdition = new HashMap<>();
    private final Problems problems;
    private final List<String> figureKeys;

    CaseReader(Rulebook rulebook, Problems problems) {
        this.rulebook = rulebook;
        this.files = rulebook.files();
        this.problems = problems;
        // Accept the check names of all editions, so that a case can expect another edition's check to be absent.
        Stream<String> checks = files.texts().entrySet().stream()
                .filter(file -> file.getKey().endsWith(".drl"))
                .flatMap(file -> CHECK_IN_DRL.matcher(file.getValue()).results())
                .map(match -> match.group(1));
        Stream<String> compared = rulebook.editions().stream()
                .flatMap(edition -> edition.tables().stream())
                .map(Table::heading)
                .filter(heading -> heading.usage().isShared())
                .map(Heading::id);
        this.figureKeys = Stream.concat(
                        SubjectFigures.KEYS.stream(),
                        Stream.concat(checks, compared).sorted())
                .distinct()
                .toList();
    }

    /** Returns the cases that an edition inherits, less those that it replaces or drops, and then its own. */
    List<Case> read(Edition edition) {
        List<Case> known = byEdition.get(edition.id());
        if (known != null) {
            return known;
        }
        int before = problems.count();
        List<Case> inherited = inherited(edition);
        List<Case> cases = new ArrayList<>(inherited);
        for (String path : files.texts().keySet()) {
            if (path.startsWith(edition.folder() + "/") && path.endsWith(RulebookFiles.CASES)) {
                items(path).forEach(item -> add(item, edition, edition.path(), inherited, cases));
            }
        }
        for (Erratum erratum : edition.ownErrata()) {
            if (files.text(erratum.casesPath()).isPresent()) {
                List<Case> earlier = List.copyOf(cases);
                items(erratum.casesPath()).forEach(item -> add(item, edition, erratum.path(), earlier, cases));
            }
        }
        if (cases.isEmpty() && problems.count() == before) {
            problems.add(
                    edition.position(),
                    edition.id() + " has no cases; put them beside this file, as in limits" + RulebookFiles.CASES);
        }
        byEdition.put(edition.id(), cases);
        return cases;
    }

    private List<Case> inherited(Edition edition) {
        if (edition.parent() == null || edition.droppedCases().contains(Edition.ALL_CASES)) {
            return List.of();
        }
        List<Case> offered = read(rulebook.find(edition.parent()).orElseThrow());
        Function<Case, String> fileName = each -> each.position().file().replaceFirst(".*/", "");
        List<String> names = offered.stream().map(fileName).distinct().toList();
        edition.droppedCases().stream()
                .filter(name -> !names.contains(name))
                .forEach(name -> problems.add(
                        edition.position(),
                        "without: no cases are inherited from '" + name + "'; " + Spelling.advice(name, names)));
        return offered.stream()
                .filter(each -> !edition.droppedCases().contains(fileName.apply(each)))
                .toList();
    }

    private List<Node> items(String path) {
        Node root = problems.attempt(() -> Trees.yaml(files.text(path).orElseThrow(), path, problems))
                .orElse(null);
        if (root instanceof Node.Sequence list && !list.items().isEmpty()) {
            return list.items().stream()
                    .filter(item -> !StarterCases.isLeftBlank(item))
                    .toList();
        }
        if (root != null) {
            problems.add(root.position(), "a case file is a list of cases; start each with '- name: '");
        }
        return List.of();
    }

    private void add(Node node, Edition edition, String owner, List<Case> inherited, List<Case> cases) {
        Fields fields = Fields.of(node, "a case", KEYS, problems);
        fields.require("name", "The limit at 900 MHz is f/1500");
        String name = fields.text("name").orElse("");
        List<Case> replaced =
                inherited.stream().filter(each -> each.name().equals(name)).toList();
        cases.removeAll(replaced);
        boolean needsOriginal = fields.text("dropped").isPresent() || (!fields.has("device") && !inherited.isEmpty());
        if (needsOriginal && replaced.isEmpty()) {
            String advice = Spelling.closest(
                            name, inherited.stream().map(Case::name).toList())
                    .map(close -> "did you mean '" + close + "'?")
                    .orElse(
                            fields.has("dropped")
                                    ? "remove this item"
                                    : "copy the name exactly, or give this case a 'device'");
            problems.add(node.position(), "no inherited case has this name; " + advice);
        } else if (!fields.has("dropped")) {
            oneCase(fields, name, edition, owner, needsOriginal ? replaced.get(0) : null)
                    .ifPresent(cases::add);
        }
    }

    /**
     * Reads one case. A case that overrides an inherited {@code original} keeps that case's device, and any options
     * and subjects' expectations that it does not restate.
     */
    private Optional<Case> oneCase(Fields fields, String name, Edition edition, String owner, @Nullable Case original) {
        if (original == null) {
            fields.require("device", "{distance: 20 cm, transmitters: [{id: tx, frequency: 900 MHz, eirp: 1 W}]}");
        }
        if (!fields.has("not_evaluated")) {
            fields.require("expect", "{tx: {verdict: pass}}");
        }
        boolean published = fields.text("source").isPresent();
        boolean confirmedOnly = fields.flag("confirmed_only").orElse(original != null && original.confirmedOnly());
        Decibels margin = fields.parsed("margin", Margins::parse)
                .map(Decibels::new)
                .orElse(original == null ? null : original.margin());
        Set<String> notEvaluated = fields.has("not_evaluated")
                ? new TreeSet<>(fields.parsedList("not_evaluated", Function.identity()))
                : original == null ? null : original.notEvaluated();
        Optional<Device> device =
                original == null ? fields.node("device").flatMap(this::device) : Optional.of(original.device());
        List<Node.Entry> subjects = fields.entries("expect");
        fields.node("expect").ifPresent(expect -> requireSomething(expect, "this case"));
        device.ifPresent(known -> requireSubjects(known, subjects));
        List<Expectation> expectations = Stream.concat(
                        Stream.ofNullable(original)
                                .flatMap(kept -> kept.expectations().stream())
                                .filter(kept -> subjects.stream()
                                        .noneMatch(subject -> subject.key().equals(kept.subject()))),
                        subjects.stream()
                                .flatMap(subject -> expectations(subject.key(), null, subject.value(), published)))
                .toList();
        return device.map(known -> new Case(
                name,
                edition.id(),
                owner,
                fields.position(),
                known,
                confirmedOnly,
                margin,
                notEvaluated,
                expectations));
    }

    private Optional<Device> device(Node node) {
        if (node instanceof Node.Mapping mapping) {
            mapping.get("regulations")
                    .ifPresent(named -> problems.add(
                            named.position(),
                            "a case always runs under the edition whose folder it is in; remove 'regulations'"));
        }
        return problems.attempt(() -> DeviceFile.of(node).device());
    }

    private void requireSubjects(Device device, List<Node.Entry> subjects) {
        List<String> ids = Stream.concat(
                        device.transmitters().stream().map(Transmitter::id),
                        device.sets().stream().map(SimultaneousSet::id))
                .toList();
        for (Node.Entry subject : subjects) {
            if (!ids.contains(subject.key())) {
                problems.add(
                        subject.position(),
                        "the device has no transmitter or set '" + subject.key() + "'; "
                                + Spelling.advice(subject.key(), ids));
            }
        }
    }

    /**
     * Reads the expectations for a subject: at position {@code at} or, if that is null, overall and at each position.
     */
    private Stream<Expectation> expectations(String subject, @Nullable String at, Node node, boolean published) {
        List<String> keys = at == null
                ? Stream.concat(figureKeys.stream(), Stream.of(POSITIONS)).toList()
                : figureKeys;
        Fields figures = Fields.of(node, "what is expected of '" + subject + "'", keys, problems);
        requireSomething(node, "'" + subject + "'");
        return keys.stream().filter(figures::has).flatMap(key -> {
            if (key.equals(POSITIONS)) {
                requireSomething(figures.node(key).orElseThrow(), "'positions'");
                return figures.entries(key).stream()
                        .flatMap(there -> expectations(subject, there.key(), there.value(), published));
            }
            Stream<Wanted<Expectation.Seen>> conditions = SubjectFigures.KEYS.contains(key)
                    ? SubjectFigures.read(figures, key, published).stream()
                    : new CheckFigures(key, published, problems).read(figures).stream();
            return conditions.map(wanted -> new Expectation(figures.position(key), subject, at, key, wanted));
        });
    }

    private void requireSomething(Node node, String what) {
        if (node instanceof Node.Mapping mapping && mapping.entries().isEmpty()) {
            problems.add(node.position(), what + " expects nothing; state a figure, as in 'tx: {verdict: pass}'");
        }
    }
}
