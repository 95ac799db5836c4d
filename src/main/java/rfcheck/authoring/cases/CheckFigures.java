package rfcheck.authoring.cases;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rfcheck.authoring.cases.Expectation.Seen;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.Status;
import rfcheck.rulebook.Basis;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;

/** Reads what a case expects of one check. Of the check's findings, at least one must match every stated detail. */
record CheckFigures(String check, boolean published, Problems problems) {
    private static final String ABSENT = "absent";
    private static final List<String> KEYS = List.of(
            "status", "ratio", "value", "limit", "frequency_mhz", "basis", "citation", "note", "reason", "position");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) +([^\\d\\s+-]\\S*)");

    /** Returns one condition for each finding that the subject's figures describe under this check. */
    List<Wanted<Seen>> read(Fields figures) {
        Node node = figures.node(check).orElseThrow();
        if (node instanceof Node.Scalar word && word.text().equals(ABSENT)) {
            return List.of(new Wanted<>(
                    ABSENT,
                    seen -> findings(seen).findAny().isEmpty(),
                    seen -> described(seen, each -> each.status().label())));
        }
        List<Node> items = node instanceof Node.Sequence list ? list.items() : List.of(node);
        if (items.isEmpty()) {
            expectsNothing(node);
        }
        if (items.stream().allMatch(Node.Mapping.class::isInstance)) {
            return items.stream().map(item -> someFinding(details(item))).toList();
        }
        return List.of(someFinding(figures.parsedList(check, this::ratioOrStatus)));
    }

    private Wanted<Finding> ratioOrStatus(String text) {
        return detail(WrittenNumber.isNumber(text) ? "ratio" : "status", text);
    }

    private List<Wanted<Finding>> details(Node node) {
        if (node instanceof Node.Mapping mapping && mapping.entries().isEmpty()) {
            expectsNothing(node);
        }
        Fields fields = Fields.of(node, "a finding", KEYS, problems);
        return KEYS.stream()
                .flatMap(key -> fields.parsed(key, text -> detail(key, text)).stream())
                .toList();
    }

    private Wanted<Finding> detail(String key, String text) {
        Wanted<Finding> wanted = switch (key) {
            case "status" -> Wanted.oneOf(text, Status.values(), Status::label, Finding::status);
            case "basis" -> Wanted.oneOf(text, Basis.values(), Basis::label, Finding::basis);
            case "ratio" -> number(text, Measure::ratio);
            case "value" -> withUnit(text, Measure::value);
            case "limit" -> withUnit(text, Measure::limit);
            case "frequency_mhz" ->
                Wanted.number(
                        WrittenNumber.parse(text, published),
                        finding -> measure(finding).map(Measure::frequencyMhz));
            case "citation" -> Wanted.words(text, finding -> List.of(finding.citation()));
            case "position" -> Wanted.word(text, finding -> Objects.toString(finding.position(), Wanted.NONE));
            case "note" -> Wanted.words(text, Finding::notes);
            case "reason" -> Wanted.words(text, Finding::reasons);
            default -> throw new IllegalStateException(key);
        };
        return key.equals("status") ? wanted : wanted.named(key);
    }

    private Wanted<Finding> withUnit(String text, Function<Measure, Double> figure) {
        Matcher parts = WITH_UNIT.matcher(text);
        if (!parts.matches()) {
            return number(text, figure);
        }
        Wanted<Finding> unit = Wanted.word(
                parts.group(2),
                finding ->
                        measure(finding).map(measure -> measure.unit().symbol()).orElse(""));
        return Wanted.all(List.of(number(parts.group(1), figure), unit), " ");
    }

    private Wanted<Finding> number(String text, Function<Measure, Double> figure) {
        return Wanted.number(
                WrittenNumber.parse(text, published),
                finding -> measure(finding).map(figure));
    }

    private Wanted<Seen> someFinding(List<Wanted<Finding>> details) {
        Wanted<Finding> all = Wanted.all(details, ", ");
        return new Wanted<>(
                all.text(), seen -> findings(seen).anyMatch(all.holds()), seen -> described(seen, all.got()));
    }

    private String described(Seen seen, Function<Finding, String> words) {
        List<String> each = findings(seen).map(words).toList();
        return each.isEmpty() ? "no such finding" : String.join(" | ", each);
    }

    private Stream<Finding> findings(Seen seen) {
        return seen.result().findings().stream()
                .filter(finding -> finding.check().equals(check));
    }

    private void expectsNothing(Node node) {
        problems.add(
                node.position(), "'" + check + "' expects nothing; give a status or a ratio, as in '[0.25, pass]'");
    }

    private static Optional<Measure> measure(Finding finding) {
        return Optional.ofNullable(finding.measure());
    }
}
