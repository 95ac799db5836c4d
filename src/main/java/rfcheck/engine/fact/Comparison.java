package rfcheck.engine.fact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import rfcheck.device.Transmitter;
import rfcheck.finding.Measure;
import rfcheck.finding.Step;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Reading;
import rfcheck.rulebook.Table;

/** A trial carried out at its worst frequency. */
public final class Comparison {
    private final Trial trial;
    private final List<Factor> factors;
    private final Basis basis;
    final Gauge gauge;

    /** Compares a trial that is in scope, with its threshold multiplied by each factor. */
    public Comparison(Trial trial, List<Factor> factors) {
        if (!trial.inScope()) {
            throw new IllegalArgumentException("a trial that is out of scope cannot be compared");
        }
        this.trial = trial;
        this.factors = new ArrayList<>(factors);
        this.factors.sort(Comparator.comparing(factor -> factor.clause().name()));
        double product = product(this.factors);
        this.gauge = WorstFrequency.find(
                trial.scope().table(),
                trial.source().range(),
                trial.distanceCm(),
                trial.figure.value,
                reading -> Gauge.of(trial, reading, product),
                Gauge.BY_SEVERITY,
                slopes -> Gauge.trend(trial, slopes));
        this.basis = weakestBasis();
    }

    public Trial trial() {
        return trial;
    }

    public String check() {
        return trial.check();
    }

    public Source source() {
        return trial.source();
    }

    public String kind() {
        return trial.kind();
    }

    /** Tells whether the figure is within the table's value; equality counts unless the table is strict. */
    public boolean within() {
        return gauge.reading().table().strict() ? Numbers.below(ratio(), 1) : Numbers.atMost(ratio(), 1);
    }

    /** Returns its ratio as a term of the named sum. */
    public Term term(String sum) {
        return new Term(
                sum,
                trial.source(),
                ratio(),
                Dimension.RATIO,
                gauge.measure().quantity(),
                trial.figure.origin,
                basis(),
                this::derivation);
    }

    /** Returns the greatest value that a table of estimates gives for the compared power, over the frequency range. */
    public Figure estimate(Clause estimates) {
        String name = "estimated SAR";
        Trial lookUp = Trial.ofLimit(trial.check(), trial.source(), estimates, trial.figure);
        Scope scope = (trial.floor == null ? lookUp : lookUp.noCloserThan(trial.floor)).scope();
        Table table = scope.table();
        String column = table.columnOf(Dimension.SAR).orElse(null);
        if (column == null || !scope.gaps().isEmpty()) {
            return Figure.unknown(name, Dimension.SAR, "no estimate applies");
        }
        Reading worst = WorstFrequency.find(
                table,
                trial.source().range(),
                trial.distanceCm(),
                trial.figure.value,
                Function.identity(),
                Comparator.comparingDouble(reading -> Gauge.positive(reading.formula(column), reading)),
                slopes -> slopes.of(Objects.requireNonNull(slopes.row().cells().get(column), column)));
        double sar = table.unitOf(column).toBase(Gauge.positive(worst.formula(column), worst));
        Step step = Step.whenRead(() -> Step.of(
                name + " = " + Unit.WATT_PER_KG.show(sar),
                trial.figure.step,
                Gauge.rowStep(worst, Map.of(column, worst.formula(column)))));
        return new Figure(
                name,
                Dimension.SAR,
                sar,
                Figure.Origin.ESTIMATE,
                basis().weaker(worst.row().basis()),
                step);
    }

    double ratio() {
        return gauge.measure().ratio();
    }

    Basis basis() {
        return basis;
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        trial.appliedFloor()
                .ifPresent(floor -> notes.add(trial.source().distanceText() + " counts as " + floor.text()));
        factors.forEach(factor -> notes.add(
                factor.clause().heading().title() + ": x" + factor.clause().text()));
        if (!gauge.reading().row().note().isEmpty()) {
            notes.add(gauge.reading().row().note());
        }
        return notes;
    }

    /** Says by how much the figure misses. */
    String shortfall() {
        Measure measure = gauge.measure();
        return "needs " + measure.quantity() + (gauge.reading().table().strict() ? " below " : " at most ")
                + measure.unit().show(measure.limit()) + "; is "
                + measure.unit().show(measure.value()) + " ("
                + Numbers.fixed(-measure.marginDb(), 2) + " dB over)";
    }

    Step derivation(Trace trace) {
        Measure measure = gauge.measure();
        Transmitter tx = trial.source().transmitter;
        List<Step> steps = new ArrayList<>(List.of(trial.figure.step));
        Step frequency = Radiation.input("frequency", tx.frequency());
        boolean single =
                trial.source().range().lowMhz() == trial.source().range().highMhz();
        steps.add(
                single
                        ? frequency
                        : Step.of("worst at " + Numbers.show(gauge.reading().frequencyMhz(), 6) + " MHz", frequency));
        if (gauge.reading().table().distance() != null) {
            steps.add(Radiation.input("distance", tx.distance()));
        }
        trial.appliedFloor().ifPresent(floor -> steps.add(floor.step()));
        steps.add(Gauge.rowStep(gauge.reading(), gauge.formulas()));
        factors.forEach(factor -> steps.add(trace.attribute(factor.clause().step(), factor)));
        trial.premises.forEach(premise -> steps.add(premise.step()));
        if (trial.category != null) {
            steps.add(trace.attribute(
                    Step.of(
                            "used as a " + trial.category.name() + " device",
                            trial.category.boundary().step()),
                    trial.category));
        }
        return Step.of(
                measure.quantity() + " " + measure.unit().show(measure.value()) + " against "
                        + measure.unit().show(measure.limit()) + ": " + Numbers.percent(measure.ratio()),
                steps);
    }

    private static double product(List<Factor> factors) {
        double product = 1;
        for (Factor factor : factors) {
            product *= factor.clause().value(Dimension.RATIO);
        }
        return product;
    }

    private Basis weakestBasis() {
        List<Clause> clauses = new ArrayList<>(trial.premises);
        factors.forEach(factor -> clauses.add(factor.clause()));
        trial.appliedFloor().ifPresent(clauses::add);
        if (trial.category != null) {
            clauses.add(trial.category.boundary());
        }
        Basis weakest = gauge.reading().row().basis().weaker(trial.figure.basis);
        for (Clause clause : clauses) {
            weakest = weakest.weaker(clause.heading().basis());
        }
        return weakest;
    }
}
