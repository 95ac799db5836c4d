package rfcheck.authoring.cases;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.device.SimultaneousSet;
import rfcheck.device.Transmitter;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;
import rfcheck.source.Spelling;
import rfcheck.source.Trees;

/** Reads the case files of editions. Whatever could make a case pass without checking anything is a problem. */
final class CaseReader {
    private static final String ENDING = ".cases.yaml";
    private static final List<String> KEYS = List.of("name", "source", "confirmed_only", "device", "expect");
    private static final Pattern CHECK_IN_DRL = Pattern.compile("\\b(?:Trial|Sum|Outcome)\\.\\w+\\(\\s*\"([^\"]+)\"");

    private final RulebookFiles files;
    private final Problems problems;
    private final List<String> figureKeys;

    CaseReader(RulebookFiles files, Problems problems) {
        this.files = files;
        this.problems = problems;
        // Checks of other editions count too, so that a case can say that one is absent.
        Stream<String> checks = files.texts().entrySet().stream()
                .filter(file -> file.getKey().endsWith(".drl"))
                .flatMap(file -> CHECK_IN_DRL.matcher(file.getValue()).results())
                .map(match -> match.group(1))
                .sorted();
        this.figureKeys =
                Stream.concat(SubjectFigures.KEYS.stream(), checks).distinct().toList();
    }

    List<Case> read(Edition edition) {
        String folder = edition.folder() + "/";
        List<String> paths = files.texts().keySet().stream()
                .filter(path -> path.startsWith(folder) && path.endsWith(ENDING))
                .toList();
        if (paths.isEmpty()) {
            problems.add(
                    edition.position(),
                    edition.id() + " has no cases; put them beside this file, as in limits" + ENDING);
        }
        return paths.stream()
                .flatMap(path -> items(path).stream())
                .flatMap(item -> oneCase(item).stream())
                .toList();
    }

    private List<Node> items(String path) {
        try {
            Node root = Trees.yaml(files.text(path).orElseThrow(), path, problems);
            if (root instanceof Node.Sequence list && !list.items().isEmpty()) {
                return list.items();
            }
            problems.add(root.position(), "a case file is a list of cases; start each with '- name: '");
        } catch (BadInputException e) {
            problems.addAll(e.problems());
        }
        return List.of();
    }

    private Optional<Case> oneCase(Node node) {
        Fields fields = Fields.of(node, "a case", KEYS, problems);
        fields.require("name", "The limit at 900 MHz is f/1500");
        fields.require("device", "{distance: 20 cm, transmitters: [{id: tx, frequency: 900 MHz, eirp: 1 W}]}");
        fields.require("expect", "{tx: {verdict: pass}}");
        String name = fields.text("name").orElse("");
        boolean published = fields.text("source").isPresent();
        boolean confirmedOnly = fields.flag("confirmed_only").orElse(false);
        Optional<Device> device = fields.node("device").flatMap(this::device);
        List<Node.Entry> subjects = fields.entries("expect");
        fields.node("expect").ifPresent(expect -> requireSomething(expect, "this case"));
        device.ifPresent(known -> requireSubjects(known, subjects));
        List<Expectation> expectations = subjects.stream()
                .flatMap(subject -> expectations(subject, published))
                .toList();
        return device.map(known -> new Case(name, node.position(), known, confirmedOnly, expectations));
    }

    private Optional<Device> device(Node node) {
        if (node instanceof Node.Mapping mapping) {
            mapping.get("regulations")
                    .ifPresent(named -> problems.add(
                            named.position(), "a case runs under the edition it lies beside; remove 'regulations'"));
        }
        try {
            return Optional.of(DeviceFile.of(node).device());
        } catch (BadInputException e) {
            problems.addAll(e.problems());
            return Optional.empty();
        }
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

    private Stream<Expectation> expectations(Node.Entry subject, boolean published) {
        Fields figures =
                Fields.of(subject.value(), "what is expected of '" + subject.key() + "'", figureKeys, problems);
        requireSomething(subject.value(), "'" + subject.key() + "'");
        return figureKeys.stream().filter(figures::has).flatMap(key -> {
            Stream<Wanted<Expectation.Seen>> conditions = SubjectFigures.KEYS.contains(key)
                    ? SubjectFigures.read(figures, key, published).stream()
                    : new CheckFigures(key, published, problems).read(figures).stream();
            return conditions.map(wanted -> new Expectation(figures.position(key), subject.key(), key, wanted));
        });
    }

    private void requireSomething(Node node, String what) {
        if (node instanceof Node.Mapping mapping && mapping.entries().isEmpty()) {
            problems.add(node.position(), what + " expects nothing; state a figure, as in 'tx: {verdict: pass}'");
        }
    }
}
