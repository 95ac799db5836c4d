package rfcheck.engine.fact;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Exposure;
import rfcheck.quantity.Dimension;
import rfcheck.rulebook.Heading;

/** A rule's proposal to set one of a transmitter's figures against a clause's table. Each option returns a new trial. */
public final class Trial {
    private final String check;
    private final String kind;
    private final Source source;
    final Clause clause;
    final Figure figure;

    // Set only on a fresh copy, before anything else sees it.
    Exposure tier;

    @Nullable
    Clause floor;

    @Nullable
    Category category;

    List<Clause> premises = List.of();
    boolean ceiling;
    boolean addsFields;
    private @Nullable Scope scope;

    private Trial(String check, String kind, Source source, Clause clause, Figure figure) {
        this.check = check;
        this.kind = kind;
        this.source = source;
        this.clause = clause;
        this.figure = figure;
        this.tier = source.tier;
    }

    /** Proposes a comparison with a limit, which gives "pass" or "fail". */
    public static Trial ofLimit(String check, Source source, Clause limits, Figure figure) {
        return new Trial(check, "limit", source, limits, figure);
    }

    /** Proposes a comparison with a threshold, which gives "exempt" or "not-exempt". */
    public static Trial ofExemption(String check, Source source, Clause thresholds, Figure figure) {
        return new Trial(check, "exemption", source, thresholds, figure);
    }

    /** Makes it yield a term of the named sum, and no finding of its own. */
    public Trial asTermOf(String sum) {
        return copy(sum, "term", trial -> {});
    }

    /** Looks the table up at a constant distance if the transmitter is closer. */
    public Trial noCloserThan(Clause distance) {
        return copy(check, kind, trial -> trial.floor = distance);
    }

    /** Uses the table of this tier, whatever the device's. */
    public Trial forExposure(String exposure) {
        return copy(check, kind, trial -> trial.tier = Exposure.valueOf(exposure.toUpperCase(Locale.ROOT)));
    }

    /** Records that it depends on the transmitter's category. */
    public Trial given(Category given) {
        return copy(check, kind, trial -> trial.category = given);
    }

    /** Records that it depends on another clause, whose basis then counts too. */
    public Trial given(Clause premise) {
        return copy(
                check,
                kind,
                trial -> trial.premises =
                        Stream.concat(premises.stream(), Stream.of(premise)).toList());
    }

    /** Makes it an added condition: it judges whatever part of the range the table covers, and supports no pass. */
    public Trial asCeiling() {
        return copy(check, kind, trial -> trial.ceiling = true);
    }

    /** Where a row has no power density, adds the E and H ratios in place of taking the larger. */
    public Trial addingFields() {
        return copy(check, kind, trial -> trial.addsFields = true);
    }

    public String check() {
        return check;
    }

    /** Returns "limit", "exemption" or "term". */
    public String kind() {
        return kind;
    }

    public Source source() {
        return source;
    }

    public String clauseName() {
        return clause.name();
    }

    /** Tells whether the figure comes from the far-field formula. */
    public boolean farField() {
        return figure.origin == Figure.Origin.FAR_FIELD;
    }

    /** Tells whether it sets a figure that the file states, such as a SAR, against a limit. */
    public boolean measured() {
        return kind.equals("limit") && figure.origin == Figure.Origin.STATED;
    }

    /** Returns the figure's name, such as "reported SAR". */
    public String quantity() {
        return figure.name;
    }

    /** Tells whether the figure is known and the clause has a value for the tier, body, date, frequencies and distance. */
    public boolean inScope() {
        return gaps().isEmpty();
    }

    /** Tells whether the figure is over the table's value at any frequency that the table covers. */
    public boolean overLimitSomewhere() {
        Trial covered = asCeiling();
        return covered.inScope() && !new Comparison(covered, List.of()).within();
    }

    /** Tells whether the figure is known and the edition lacks its tier, its body part, or a row within the table's scope. */
    public boolean valueMissing() {
        Heading heading = scope().table().heading();
        return figure.known()
                && (!heading.isFor(tier)
                        || !heading.isFor(source.transmitter.body().value())
                        || scope().table().hasHole(source.range(), distanceCm()));
    }

    /** Returns each way in which it is out of scope. */
    public List<String> gaps() {
        return scope().gaps();
    }

    Scope scope() {
        if (scope == null) {
            scope = Scope.of(this);
        }
        return scope;
    }

    /** Returns the floor, if the transmitter is closer than it. */
    Optional<Clause> appliedFloor() {
        return Optional.ofNullable(floor).filter(source::isCloserThan);
    }

    double distanceCm() {
        return floor != null && source.isCloserThan(floor) ? floor.value(Dimension.DISTANCE) : source.distanceCm();
    }

    private Trial copy(String newCheck, String newKind, Consumer<Trial> change) {
        Trial copy = new Trial(newCheck, newKind, source, clause, figure);
        copy.tier = tier;
        copy.floor = floor;
        copy.category = category;
        copy.premises = premises;
        copy.ceiling = ceiling;
        copy.addsFields = addsFields;
        change.accept(copy);
        return copy;
    }
}
