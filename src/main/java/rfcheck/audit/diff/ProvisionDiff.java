package rfcheck.audit.diff;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.diff.Change.Aspect;
import rfcheck.audit.diff.Change.Direction;
import rfcheck.audit.diff.Change.FactorRange;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.audit.diff.Change.Wording;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Statement;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.algebra.Spans;

/** Reports added and removed provisions, and changes to headings, constants and statements. */
final class ProvisionDiff {
    private ProvisionDiff() {}

    static String noun(Provision provision) {
        if (provision instanceof Table table) {
            return table.kind().label();
        }
        return provision instanceof Constant ? "constant" : "statement";
    }

    /** Compares two provisions of the same type. Table rows are not compared here. */
    static List<Change> between(Provision was, Provision is) {
        Heading old = was.heading();
        Heading now = is.heading();
        List<Change> changes = new ArrayList<>();
        ChangeList plain = new ChangeList();
        plain.compare(Kind.DATES, "its own first day", old.effective(), now.effective());
        plain.compare(Kind.RULE, "its use", usage(old), usage(now));
        plain.compare(Kind.RULE, "the list of waived lint findings", waivers(old), waivers(now));
        plain.compare(Kind.BASIS, "the basis", old.basis(), now.basis());
        plain.compare(Kind.BASIS, "the lab's confirmation", confirmation(old), confirmation(now));
        // A new citation is expected to have a new source, so report the source only if the citation is the same.
        if (!plain.compare(Kind.CITATION, "the citation", old.citation(), now.citation())) {
            plain.compare(Kind.CITATION, "the source", old.source(), now.source());
        }
        if (was instanceof Constant first && is instanceof Constant second) {
            value(first, second).ifPresent(changes::add);
            plain.compare(Kind.THRESHOLD, "'larger_is: stricter'", first.largerIsStricter(), second.largerIsStricter());
        }
        if (was instanceof Table first && is instanceof Table second && first.grid() != null && second.grid() != null) {
            plain.compare(
                    Kind.RULE,
                    "interpolating between distances",
                    first.grid().linearInDistance(),
                    second.grid().linearInDistance());
        }
        if (was instanceof Statement first && is instanceof Statement second) {
            plain.compare(Kind.RULE, "the statement", first.text(), second.text());
            String listed = "the kind of transmitter for which results list it as not evaluated";
            plain.compare(Kind.RULE, listed, unevaluated(first), unevaluated(second));
            scope(first, second).ifPresent(changes::add);
        }
        for (Change found : plain.found) {
            changes.add(
                    found.kind() == Kind.BASIS
                            ? found.quoting(Wording.ofBasis(was, old.basis()), Wording.ofBasis(is, now.basis()))
                            : found.quoting(Wording.of(was), Wording.of(is)));
        }
        return changes;
    }

    private static @Nullable List<String> waivers(Heading heading) {
        return heading.waivers().isEmpty()
                ? null
                : heading.waivers().stream()
                        .map(waiver -> waiver.lint() + " " + new Extent(waiver.frequencies(), null, false).inWords()
                                + ": " + waiver.reason())
                        .sorted()
                        .toList();
    }

    private static @Nullable String usage(Heading heading) {
        return heading.usage().text().isEmpty() ? null : heading.usage().text();
    }

    private static @Nullable String unevaluated(Statement statement) {
        return statement.unevaluated().isEmpty() ? null : statement.unevaluated();
    }

    private static @Nullable String confirmation(Heading heading) {
        return heading.confirmation() == null ? null : heading.confirmation().text();
    }

    /** Reports a provision that only one side has. */
    static Change whole(Provision provision, boolean added) {
        Direction direction = provision instanceof Table table
                ? TableDiff.directionOfScope(table, added)
                : directionOfFactor(provision, added);
        Wording wording = wording(provision);
        Extent extent = extent(provision);
        LocalDate effective = provision.heading().effective();
        String says = "the " + noun(provision) + " \"" + provision.heading().title() + "\" is "
                + (added ? "added" : "removed")
                + (extent == null ? "" : " " + extent.inWords())
                + (usage(provision.heading()) == null
                        ? ""
                        : " (" + provision.heading().usage().text().strip() + ")")
                + (added && effective != null ? ", from " + effective : "")
                + (direction == null ? "" : ", which is " + direction.label())
                + (added ? "; its basis is " + provision.heading().basis().label() : "")
                + (added && provision.weakestBasis() != provision.heading().basis()
                        ? ", in part " + provision.weakestBasis().label()
                        : "");
        return Change.of(Kind.of(provision), added ? Aspect.ADDED : Aspect.REMOVED, direction, says)
                .measuring(Magnitude.over(extent))
                .quoting(added ? Wording.NONE : wording, added ? wording : Wording.NONE);
    }

    /**
     * Returns the direction of adding or removing a constant that scales tables. Returns null for any other constant
     * or statement, whose effect depends on the rule that uses it.
     */
    private static @Nullable Direction directionOfFactor(Provision provision, boolean added) {
        return provision instanceof Constant factor
                        && !factor.heading().usage().scales().isEmpty()
                        && factor.baseValue() != 1
                ? Direction.stricterIf(((factor.baseValue() > 1) == factor.largerIsStricter()) == added)
                : null;
    }

    private static Wording wording(Provision provision) {
        if (provision instanceof Table table) {
            return Formulas.of(table, table.rows(), table.columns().keySet());
        }
        return Wording.of(
                provision, provision instanceof Constant constant ? constant.text() : ((Statement) provision).text());
    }

    private static @Nullable Extent extent(Provision provision) {
        if (provision instanceof Table table) {
            return Extent.of(table.frequency().covers(), Spans.distanceScope(table), false);
        }
        return provision instanceof Statement statement ? new Extent(statement.frequencies(), null, false) : null;
    }

    private static Optional<Change> value(Constant was, Constant is) {
        boolean comparable = was.unit().dimension() == is.unit().dimension();
        if (comparable && Numbers.same(was.baseValue(), is.baseValue())) {
            return Optional.empty();
        }
        Direction direction = comparable && was.largerIsStricter() == is.largerIsStricter()
                ? Direction.stricterIf((is.baseValue() > was.baseValue()) == is.largerIsStricter())
                : null;
        double ratio = is.baseValue() / was.baseValue();
        FactorRange factor = comparable && Double.isFinite(ratio) ? new FactorRange(ratio, ratio) : null;
        Magnitude.Instance values = new Magnitude.Instance(Map.of(), was.text() + " becomes " + is.text(), "");
        String says = "the constant " + (direction == null ? "changes" : "is " + direction.label());
        return Optional.of(Change.of(Kind.THRESHOLD, Aspect.VALUE, direction, says)
                .measuring(new Magnitude(is.unit().dimension(), null, factor, values, false))
                .quoting(wording(was), wording(is)));
    }

    private static Optional<Change> scope(Statement was, Statement is) {
        if (Spans.same(was.frequencies(), is.frequencies())) {
            return Optional.empty();
        }
        Extent now = new Extent(is.frequencies(), null, false);
        String says = "the statement applied " + new Extent(was.frequencies(), null, false).inWords()
                + " and now applies " + now.inWords();
        return Optional.of(Change.of(Kind.RULE, Aspect.CHANGED, says)
                .measuring(Magnitude.over(now))
                .quoting(Wording.of(was), Wording.of(is)));
    }
}
