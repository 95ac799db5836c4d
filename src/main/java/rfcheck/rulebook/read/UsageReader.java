package rfcheck.rulebook.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.device.band.Bands;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Figure;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Quantities;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.EditionKeys;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.clause.Attribute;
import rfcheck.rulebook.clause.Condition;
import rfcheck.rulebook.clause.PowerFigure;
import rfcheck.rulebook.clause.Usage;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;
import rfcheck.source.Spelling;

/** Reads {@code compares}, {@code scales}, {@code when} and {@code attributes}, and checks what they refer to. */
final class UsageReader {
    private static final Pattern BOUND = Pattern.compile("(<=|>=|<|>) *(.+)");
    private static final Pattern BETWEEN = Pattern.compile("(-?[\\d.]+) *(\\S*?)(?: to |[-–])(.+)");
    private static final List<String> POWERS =
            Stream.of(PowerFigure.values()).map(PowerFigure::label).toList();
    private static final List<String> TESTS = Stream.concat(
                    Stream.of(
                            Condition.DUTY,
                            Condition.DISTANCE,
                            Condition.BAND,
                            Condition.FREQUENCY,
                            Condition.BODY,
                            Condition.EXPOSURE),
                    POWERS.stream())
            .toList();

    private UsageReader() {}

    static Usage read(Fields provision, Problems problems) {
        Fields when = ValueParsers.open(provision, "when", problems);
        List<Condition> conditions = new ArrayList<>();
        for (String name : ValueParsers.keys(provision, "when")) {
            refuseEmptyList(when, name, problems);
            conditions.add(condition(when, name));
        }
        refuseEmptyList(provision, "compares", problems);
        refuseEmptyList(provision, "scales", problems);
        if (provision.has("when") && !provision.has("compares") && !provision.has("scales") && !provision.has("text")) {
            problems.add(
                    provision.position("when"),
                    "'when' works only in a table with 'compares' or a constant with 'scales'; a clause with DRL of its own has its conditions there");
        }
        return new Usage(
                provision.parsedList("compares", ValueParsers.oneOf(PowerFigure.class)),
                provision.parsedList("scales", ValueParsers::id),
                conditions);
    }

    static List<Attribute> attributes(Fields edition, Problems problems) {
        List<Attribute> attributes = new ArrayList<>();
        for (Node.Entry entry : edition.entries("attributes")) {
            Fields fields =
                    Fields.of(entry.value(), "attribute '" + entry.key() + "'", EditionKeys.ATTRIBUTE, problems);
            fields.require("one_of", "[toy, other]");
            fields.require("question", "What kind of product is it?");
            refuseEmptyList(fields, "one_of", problems);
            if (TESTS.contains(entry.key()) || !entry.key().matches("[a-z][a-z0-9_-]*")) {
                problems.add(
                        entry.position(),
                        "'" + entry.key()
                                + "' cannot name an attribute; use lower-case letters, digits and hyphens, and none of "
                                + String.join(", ", TESTS));
            }
            attributes.add(new Attribute(
                    entry.key(),
                    fields.parsedList("one_of", ValueParsers::id).stream()
                            .distinct()
                            .toList(),
                    fields.text("question").orElse(""),
                    entry.position()));
        }
        return attributes;
    }

    /** Reports tables and attributes that a provision refers to but the edition does not have. */
    static void checkReferences(Edition edition, Problems problems) {
        Set<String> tables = new TreeSet<>();
        edition.tables().stream()
                .filter(table -> table.kind() != Table.Kind.ESTIMATE)
                .forEach(table -> tables.addAll(List.of(table.heading().clause(), table.id())));
        for (Provision provision : edition.provisions()) {
            Heading heading = provision.heading();
            heading.usage().scales().stream()
                    .filter(name -> !tables.contains(name))
                    .forEach(name -> problems.add(
                            heading.position(),
                            "scales: " + edition.id() + " has no table of limits or thresholds '" + name + "'; "
                                    + Spelling.advice(name, tables)));
            heading.usage().attributeTests().forEach(test -> checkAttribute(test, edition, problems));
        }
    }

    private static void checkAttribute(Condition.OneOf test, Edition edition, Problems problems) {
        Attribute declared = edition.attributes().get(test.name());
        if (declared == null) {
            List<String> known = Stream.concat(TESTS.stream(), edition.attributes().keySet().stream())
                    .toList();
            problems.add(
                    test.position(),
                    "when: '" + test.name() + "' is not declared under 'attributes'; "
                            + Spelling.advice(test.name(), known));
            return;
        }
        test.written().stream()
                .filter(value -> !declared.values().contains(value))
                .forEach(value -> problems.add(
                        test.position(),
                        test.name() + ": '" + value + "' is not a value that " + edition.id() + " declares; "
                                + Spelling.advice(value, declared.values())));
    }

    private static Condition condition(Fields when, String name) {
        return switch (name) {
            case Condition.BODY ->
                oneOf(when, name, ValueParsers.oneOf(Body.class).andThen(Body::label));
            case Condition.EXPOSURE ->
                oneOf(when, name, ValueParsers.oneOf(Exposure.class).andThen(Exposure::label));
            case Condition.DUTY ->
                within(when, name, "< 1 %", one -> Quantities.duty(one).fraction());
            case Condition.DISTANCE ->
                within(when, name, ">= 10 mm", one -> Quantities.distance(one).centimetres());
            case Condition.BAND, Condition.FREQUENCY ->
                new Condition.Within(name, when.parsedList(name, UsageReader::band), when.position(name));
            default ->
                POWERS.contains(name)
                        ? within(
                                when,
                                name,
                                "<= 20 mW",
                                one -> Quantities.power(one).milliwatts())
                        : oneOf(when, name, Function.identity());
        };
    }

    private static Condition oneOf(Fields when, String name, Function<String, String> parser) {
        return new Condition.OneOf(name, when.parsedList(name, parser), when.position(name));
    }

    private static Condition within(Fields when, String name, String example, ToDoubleFunction<String> quantity) {
        List<Interval> ranges = when.parsedList(name, text -> range(text, example, quantity));
        return new Condition.Within(name, ranges, when.position(name));
    }

    private static Interval band(String text) {
        if (Bands.find(text).isEmpty() && text.matches("[<>≤≥\\d].*Hz")) {
            return range(
                    text,
                    "2400-2483.5 MHz",
                    one -> Figure.parse(one, Dimension.FREQUENCY).base());
        }
        FrequencyRange named = Bands.require(text).range();
        return new Interval(named.lowMhz(), true, named.highMhz(), true, text);
    }

    /** Parses a bound such as {@code < 1 %}, or a range such as {@code 5-20 mm} that includes both ends. */
    private static Interval range(String text, String example, ToDoubleFunction<String> quantity) {
        Matcher bound = BOUND.matcher(text.replace("≤", "<=").replace("≥", ">="));
        Matcher between = BETWEEN.matcher(text);
        if (bound.matches()) {
            double edge = quantity.applyAsDouble(bound.group(2));
            boolean included = bound.group(1).endsWith("=");
            return bound.group(1).startsWith("<")
                    ? new Interval(0, true, edge, included, text)
                    : new Interval(edge, included, Double.POSITIVE_INFINITY, false, text);
        }
        if (!between.matches()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is neither a bound nor a range; write it in quotes, as in \"" + example + "\"");
        }
        String upper = between.group(3).strip();
        String unit = between.group(2).isEmpty() ? upper.replaceFirst("^-?[\\d.]+", "") : between.group(2);
        double low = quantity.applyAsDouble((between.group(1) + " " + unit.strip()).strip());
        double high = quantity.applyAsDouble(upper);
        if (low > high) {
            throw new IllegalArgumentException("the range '" + text + "' is reversed; write the lower end first");
        }
        return new Interval(low, true, high, true, text);
    }

    private static void refuseEmptyList(Fields fields, String key, Problems problems) {
        if (fields.node(key).orElse(null) instanceof Node.Sequence list
                && list.items().isEmpty()) {
            problems.add(list.position(), "'" + key + "' is an empty list; give it a value or remove it");
        }
    }
}
