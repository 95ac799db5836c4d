package rfcheck.engine.fact;

import java.util.ArrayList;
import java.util.List;
import rfcheck.finding.Step;
import rfcheck.quantity.Dimension;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Statement;
import rfcheck.rulebook.Table;
import rfcheck.source.BadInputException;

/** The tables, constant or statement that an edition gives under one clause name. */
public final class Clause {
    private final String name;
    private final List<Provision> provisions;

    Clause(String name, List<Provision> provisions) {
        this.name = name;
        this.provisions = provisions;
    }

    public String name() {
        return name;
    }

    public String citation() {
        return heading().citation();
    }

    /** Returns a constant with its unit, or a statement's text. */
    public String text() {
        return provisions.get(0) instanceof Statement statement
                ? statement.text()
                : constant().text();
    }

    Heading heading() {
        return provisions.get(0).heading();
    }

    List<Table> tables() {
        List<Table> tables = new ArrayList<>(provisions.size());
        for (Provision provision : provisions) {
            tables.add(as(Table.class, provision, "a table"));
        }
        return tables;
    }

    List<Interval> frequencies() {
        return provisions.get(0) instanceof Table
                ? tables().stream().map(table -> table.frequency().covers()).toList()
                : List.of(as(Statement.class, sole(), "a statement or a table").frequencies());
    }

    Constant constant() {
        return as(Constant.class, sole(), "a constant");
    }

    /** Returns the constant in the base unit of the dimension that the caller needs. */
    double value(Dimension dimension) {
        require(dimension);
        return constant().baseValue();
    }

    /** Refuses a constant in a unit of another kind, which would be taken for a bare number. */
    void require(Dimension dimension) {
        Constant constant = constant();
        if (constant.unit().dimension() != dimension) {
            throw misused(constant, "a " + dimension.words() + ", not '" + constant.text() + "'; correct its unit");
        }
    }

    Step step() {
        Heading heading = heading();
        String value = provisions.get(0) instanceof Constant constant ? ": " + constant.text() : "";
        return Step.at(
                heading.position(),
                heading.title() + value + " [" + heading.citation() + "; "
                        + heading.basis().label() + "]");
    }

    /** Only a table is chosen by tier, body and date; on anything else such a restriction would be ignored. */
    private Provision sole() {
        Heading heading = heading();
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
}
