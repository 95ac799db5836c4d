package rfcheck.web.rules;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.authoring.Lookup;
import rfcheck.device.Body;
import rfcheck.device.DeviceFile;
import rfcheck.device.Exposure;
import rfcheck.engine.CheckOptions;
import rfcheck.engine.Checker;
import rfcheck.finding.Finding;
import rfcheck.finding.Status;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Quantities;
import rfcheck.rulebook.Edition;
import rfcheck.source.BadInputException;
import rfcheck.web.http.Replies;
import rfcheck.web.http.Requests;
import rfcheck.web.yaml.TreeJson;

/**
 * A typed frequency and distance, and the values that apply there.
 *
 * @param found the tables' values; null if nothing was asked, or there is a problem
 * @param checked the result for a 1 mW transmitter there; null if no distance was given
 */
public record LookupForm(
        Point point, @Nullable Lookup found, @Nullable SubjectResult checked, String problem) {
    /** What was typed or chosen, each empty if nothing was. */
    public record Point(String frequency, String distance, String body, String exposure) {
        static Point of(Context ctx) {
            UnaryOperator<String> typed = name -> Requests.query(ctx, name);
            return new Point(
                    typed.apply("frequency"), typed.apply("distance"), typed.apply("body"), typed.apply("exposure"));
        }
    }

    static LookupForm of(Checker checker, Edition edition, Point typed) {
        if (typed.frequency.isEmpty()) {
            return new LookupForm(typed, null, null, "");
        }
        Point point =
                new Point(withUnit(typed.frequency, "MHz"), withUnit(typed.distance, "cm"), typed.body, typed.exposure);
        try {
            FrequencyRange range = Quantities.frequency(point.frequency);
            if (range.lowMhz() != range.highMhz()) {
                throw new IllegalArgumentException("give one frequency, and not a range");
            }
            Double cm = point.distance.isEmpty()
                    ? null
                    : Quantities.distance(point.distance).centimetres();
            return new LookupForm(
                    point,
                    Lookup.of(edition, range.lowMhz(), cm),
                    cm == null ? null : check(checker, edition, point),
                    "");
        } catch (IllegalArgumentException | BadInputException e) {
            return new LookupForm(typed, null, null, String.valueOf(e.getMessage()));
        }
    }

    /** Returns the check's findings, with those of the clauses that apply first. */
    public List<Finding> applied() {
        return Stream.ofNullable(checked)
                .flatMap(result -> result.findings().stream())
                .sorted(Comparator.comparing(finding -> finding.status() == Status.NOT_APPLICABLE))
                .toList();
    }

    /** Returns the titles of the tables that have no value at this point, and that the check did not use either. */
    public List<String> absent() {
        return Objects.requireNonNull(found).tables().stream()
                .filter(each -> each.values().isEmpty())
                .map(each -> each.table().heading())
                .filter(heading -> applied().stream()
                        .noneMatch(finding -> finding.measure() != null
                                && finding.provisions().contains(heading.id())))
                .map(heading -> heading.title())
                .toList();
    }

    /**
     * Checks a 1 mW transmitter. Only a run shows what applies, because the rules apply each clause's conditions,
     * factors and minimum distance.
     */
    private static SubjectResult check(Checker checker, Edition edition, Point point) {
        ObjectNode device = Replies.object()
                .put("distance", point.distance)
                .put("body", point.body.isEmpty() ? Body.TRUNK.label() : point.body)
                .put("exposure", point.exposure.isEmpty() ? Exposure.GENERAL.label() : point.exposure);
        device.putArray("transmitters")
                .addObject()
                .put("id", "the transmitter")
                .put("frequency", point.frequency)
                .put("power", "1 mW")
                .put("gain", "0 dBi");
        return checker.check(
                        DeviceFile.of(TreeJson.tree(device)).device(),
                        new CheckOptions(List.of(edition.id()), null, false))
                .results()
                .get(0)
                .subjects()
                .get(0);
    }

    private static String withUnit(String typed, String unit) {
        return typed.matches("[\\d.,]+") ? typed + " " + unit : typed;
    }
}
