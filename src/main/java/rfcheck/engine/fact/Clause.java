package rfcheck.engine.fact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.engine.calc.Evidence;
import rfcheck.engine.calc.Grounds;
import rfcheck.engine.calc.PreparedTable;
import rfcheck.engine.calc.RowComparison;
import rfcheck.engine.calc.TableLookup;
import rfcheck.engine.calc.TablePlace;
import rfcheck.finding.Step;
import rfcheck.finding.detail.Role;
import rfcheck.quantity.Dimension;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Statement;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.lab.Confirmation;
import rfcheck.rulebook.lint.Faults;
import rfcheck.source.BadInputException;

/** The tables, constant or statement that an edition gives under one clause name. Shared between threads. */
public final class Clause implements Evidence {
    private final String edition;
    private final String name;
    private final List<Provision> provisions;
    private final Heading heading;
    private final Faults faults;
    private final Grounds grounds;
    private final List<PreparedTable> tables = new ArrayList<>();
    private final List<Interval> frequencies = new ArrayList<>();
    private final boolean faulty;
    // Filled lazily with no lock. A race is harmless, because every thread computes the same text.
    private @Nullable String text;

    public Clause(String name, List<Provision> provisions, Faults faults) {
        this("", name, provisions, faults);
    }

    /**
     * Prepares the provisions for use by the rules.
     *
     * @param edition the id of the edition that the clause belongs to
     */
    public Clause(String edition, String name, List<Provision> provisions, Faults faults) {
        this.edition = edition;
        this.name = name;
        this.provisions = provisions;
        this.faults = faults;
        this.heading = provisions.get(0).heading();
        this.grounds = groundsOf(heading.basis(), heading, heading.confirmation(), faults.of(provisions.get(0)));
        boolean anyFault = !grounds.faults().isEmpty();
        for (Provision provision : provisions) {
            if (provision instanceof Table table) {
                tables.add(new PreparedTable(
                        table, row -> groundsOf(row.basis(), table.heading(), row.confirmation(), Optional.empty())));
                frequencies.add(table.frequency().covers());
                for (Row row : table.rows()) {
                    anyFault |= faults.of(table, row).isPresent();
                }
            }
        }
        this.faulty = anyFault;
    }

    public String name() {
        return name;
    }

    /**
     * Returns the name. A rule that matches on this instead of {@code name} loads even if the edition lacks the
     * clause.
     */
    public String optional() {
        return name;
    }

    @Override
    public String citation() {
        return heading().citation();
    }

    /** Returns a constant with its unit, or a statement's text. */
    public String text() {
        if (text == null) {
            text = provisions.get(0) instanceof Statement statement
                    ? statement.text()
                    : constant().text();
        }
        return text;
    }

    /**
     * Returns a statement's {@code unevaluated} setting, which says for which transmitters the result lists it as not
     * evaluated; else empty.
     */
    public String unevaluated() {
        return provisions.get(0) instanceof Statement statement ? statement.unevaluated() : "";
    }

    /** Returns how the shared rules apply it: "compares" for a table under its own id, "scales" for a factor; else empty. */
    public String shared() {
        if (provisions.size() > 1 || !heading.usage().isShared()) {
            return "";
        }
        return tables.isEmpty() ? "scales" : name.equals(heading.id()) ? "compares" : "";
    }

    /** Tells whether it makes a pass harder to get where it applies: it is a limit, or a factor below 1. */
    public boolean restricts() {
        return tables.isEmpty()
                ? value(Dimension.RATIO) < 1
                : tables.get(0).table().kind() == Table.Kind.LIMIT;
    }

    /** Tells whether it is a factor on a trial's table. */
    public boolean scales(Trial trial) {
        return heading.usage().appliesTo(trial.heading());
    }

    /** Returns the command that confirms the unconfirmed tables of this and another clause for the source's tier. */
    public String confirmCommand(Clause other, Source source) {
        return Stream.concat(tables.stream(), other.tables.stream())
                .map(PreparedTable::table)
                .filter(table -> table.heading().isFor(source.tier) && table.weakestBasis() == Basis.UNCONFIRMED)
                .map(table -> table.id())
                .collect(Collectors.joining(
                        " ", "rfcheck rules confirm " + edition + " ", " --by NAME --source DOCUMENT"));
    }

    @Override
    public Heading heading() {
        return heading;
    }

    @Override
    public Grounds grounds() {
        return grounds;
    }

    @Override
    public Role role() {
        boolean threshold = !tables.isEmpty() && tables.get(0).table().kind() == Table.Kind.THRESHOLD;
        Role.Kind kind = provisions.get(0) instanceof Statement
                ? Role.Kind.REFERRAL
                : threshold ? Role.Kind.EXEMPTION : Role.Kind.LIMIT;
        return new Role(heading().title(), kind, Role.Origin.NONE, null);
    }

    /** Tells whether it has a number on which no pass may rest. */
    public boolean faulty() {
        return faulty;
    }

    /**
     * Returns the grounds of the deciding row, plus the faults of every row in the frequency range. A wrong number in
     * another row could hide that it is the worst.
     */
    Grounds groundsOf(TableLookup lookup, RowComparison decisive) {
        Grounds own = decisive.row().grounds();
        if (!faulty) {
            return own;
        }
        TablePlace place = lookup.place();
        List<String> found = place.rows().stream()
                .flatMap(row -> faults.of(place.table(), row, place.frequencies()).stream())
                .toList();
        return own.and(new Grounds(own.basis(), List.of(), found));
    }

    List<PreparedTable> tables() {
        if (tables.size() < provisions.size()) {
            provisions.forEach(provision -> as(Table.class, provision, "a table"));
        }
        return tables;
    }

    List<Interval> frequencies() {
        return tables.isEmpty()
                ? List.of(as(Statement.class, sole(), "a statement or a table").frequencies())
                : frequencies;
    }

    Constant constant() {
        return as(Constant.class, sole(), "a constant");
    }

    /** Returns the constant in the base unit of the dimension that the caller needs. */
    double value(Dimension dimension) {
        require(dimension);
        return constant().baseValue();
    }

    /** Refuses a constant whose unit has another dimension, since its number would otherwise be misread. */
    void require(Dimension dimension) {
        Constant constant = constant();
        if (constant.unit().dimension() != dimension) {
            throw misused(constant, "a " + dimension.words() + ", not '" + constant.text() + "'; correct its unit");
        }
    }

    Step step() {
        String value = provisions.get(0) instanceof Constant constant ? ": " + constant.text() : "";
        return Step.at(
                heading.position(),
                heading.title() + value + " [" + heading.citation() + "; "
                        + heading.basis().label() + "]");
    }

    /**
     * Returns the single provision. Refuses a tier, body part or date on it, because only tables are selected by
     * those.
     */
    private Provision sole() {
        if (heading.exposure() != null || !heading.bodies().isEmpty() || heading.effective() != null) {
            throw misused(
                    provisions.get(0), "the same for every transmitter; remove 'exposure', 'body' and 'effective'");
        }
        return provisions.get(0);
    }

    private <T> T as(Class<T> type, Provision provision, String what) {
        if (!type.isInstance(provision)) {
            throw misused(provision, what);
        }
        return type.cast(provision);
    }

    private BadInputException misused(Provision provision, String need) {
        return new BadInputException(
                provision.heading().position(), "the rules need the clause '" + name + "' to be " + need);
    }

    private static Grounds groundsOf(
            Basis basis, Heading heading, @Nullable Confirmation confirmation, Optional<String> fault) {
        List<String> confirmations =
                confirmation == null ? List.of() : List.of(heading.citation() + ": " + confirmation.text());
        return new Grounds(basis, confirmations, fault.stream().toList());
    }
}
