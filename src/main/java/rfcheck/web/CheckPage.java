package rfcheck.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.DeviceFile;
import rfcheck.device.Output;
import rfcheck.device.Transmitter;
import rfcheck.engine.Checker;
import rfcheck.explain.Explainer;
import rfcheck.explain.Explanation;
import rfcheck.finding.Evaluation;
import rfcheck.rulebook.Edition;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Problem;

/** What the Check page shows. Public only for its template. */
public final class CheckPage {
    /** More rows than this would bury the page; the text box changes any transmitter. */
    private static final int MOST_WHAT_IF_ROWS = 60;

    private final CheckForm form;
    private final String text;
    private List<Edition> editions = List.of();
    private List<Transmitter> transmitters = List.of();
    private List<Fault> faults = List.of();
    private @Nullable Evaluation evaluation;
    private @Nullable Explanation explanation;

    /**
     * A problem, with the line of the input that it is about.
     *
     * @param line 0 if it is about no line of the text box
     */
    public record Fault(String where, String message, int line, String excerpt) {}

    /** A what-if box. {@code present} is the value that it would replace. */
    public record Box(String key, String value, String present) {
        public String name() {
            return CheckForm.CHANGE_PREFIX + key;
        }
    }

    /** One transmitter's boxes: distance, power (one for each chain) and duty. */
    public record WhatIfRow(String label, List<List<Box>> cells) {}

    CheckPage(CheckForm form) {
        this.form = form;
        this.text = form.text();
    }

    CheckPage evaluate(Checker checker) {
        editions = checker.rulebook().editions();
        try {
            transmitters = form.unchangedFile().device().transmitters();
        } catch (BadInputException mendedByTheChangesOrReportedNext) {
            transmitters = List.of();
        }
        DeviceFile file = form.file();
        Evaluation checked = checker.check(file.device(), form.checkOptions());
        if (checked.results().get(0).subject(form.opened()).isPresent()) {
            explanation = new Explainer(checker, file, checked).explain(form.opened());
        }
        evaluation = checked;
        return this;
    }

    void refuse(List<Problem> problems) {
        List<String> lines = text.lines().toList();
        faults = problems.stream()
                .map(problem -> {
                    Position at = problem.position();
                    boolean inText =
                            at.file().equals(form.input().name()) && at.line() > 0 && at.line() <= lines.size();
                    String where = !at.cell().isEmpty()
                            ? at.cell()
                            : inText ? "line " + at.line() : at.toString().replace("--set", "what if");
                    return new Fault(
                            where,
                            problem.message(),
                            inText ? at.line() : 0,
                            inText ? lines.get(at.line() - 1).strip() : "");
                })
                .toList();
    }

    void refuseRulebook(List<String> lines) {
        faults = lines.stream().map(line -> new Fault("rulebook", line, 0, "")).toList();
    }

    public List<String> examples() {
        return Examples.NAMES;
    }

    public String text() {
        return text;
    }

    public List<Edition> editions() {
        return editions;
    }

    public List<String> chosenEditions() {
        return form.regulations();
    }

    public String asOf() {
        return form.asOf();
    }

    public boolean confirmedOnly() {
        return form.confirmedOnly();
    }

    public String distance() {
        return form.distance();
    }

    public String columns() {
        return form.columns();
    }

    public String sheet() {
        return form.sheet();
    }

    public String opened() {
        return form.opened();
    }

    public Map<String, String> changes() {
        return form.changes();
    }

    public List<Fault> faults() {
        return faults;
    }

    public @Nullable Evaluation evaluation() {
        return evaluation;
    }

    public @Nullable Explanation explanation() {
        return explanation;
    }

    public List<WhatIfRow> whatIfRows() {
        List<WhatIfRow> rows = new ArrayList<>();
        if (transmitters.size() != 1) {
            rows.add(new WhatIfRow(
                    "all of them", List.of(List.of(box("distance", "")), List.of(), List.of(box("duty", "")))));
        }
        transmitters.stream()
                .limit(MOST_WHAT_IF_ROWS)
                .forEach(tx -> rows.add(new WhatIfRow(
                        tx.id(),
                        List.of(
                                List.of(box(tx.id() + ".distance", tx.distance().text())),
                                powerBoxes(tx),
                                List.of(box(tx.id() + ".duty", tx.duty().text()))))));
        return rows;
    }

    /** Returns the changes that have no box in a row, such as a gain that a remedy set. */
    public List<Box> otherBoxes() {
        Set<String> inRows = whatIfRows().stream()
                .flatMap(row -> row.cells().stream())
                .flatMap(List::stream)
                .map(Box::key)
                .collect(Collectors.toSet());
        return form.changes().keySet().stream()
                .filter(key -> !inRows.contains(key))
                .map(key -> box(key, ""))
                .toList();
    }

    private List<Box> powerBoxes(Transmitter tx) {
        Output output = tx.output();
        if (output instanceof Output.Chains several) {
            return IntStream.range(0, several.chains().size())
                    .mapToObj(i -> box(
                            tx.id() + "/" + (i + 1) + ".power",
                            several.chains().get(i).power().text()))
                    .toList();
        }
        if (output instanceof Output.Eirp radiated) {
            return List.of(box(tx.id() + ".eirp", radiated.eirp().text() + " EIRP"));
        }
        if (output instanceof Output.Erp radiated) {
            return List.of(box(tx.id() + ".erp", radiated.erp().text() + " ERP"));
        }
        return output instanceof Output.Field measured
                ? List.of(box(tx.id() + ".field", measured.field().text()))
                : List.of(box(
                        tx.id() + ".power", ((Output.Conducted) output).power().text()));
    }

    private Box box(String key, String present) {
        return new Box(key, form.changes().getOrDefault(key, ""), present);
    }
}
