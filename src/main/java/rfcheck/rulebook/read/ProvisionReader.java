package rfcheck.rulebook.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.EditionKeys;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Statement;
import rfcheck.rulebook.Table;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;

/** Reads the tables, constants and statements of one edition file. */
record ProvisionReader(Problems problems) {
    static final List<String> SECTIONS = List.of("tables", "constants", "statements");

    private static final Function<String, String> UNEVALUATED =
            ValueParsers.oneOf(Map.of("all", "all", "mobile", "mobile", "portable", "portable", "pulsed", "pulsed"));

    /** Reads a new provision, as opposed to an amendment of an inherited one. */
    Optional<Written> read(String section, Node.Entry entry) {
        return read(section, entry, Map.of()).map(read -> Waivers.add(read, entry.value(), List.of(), problems));
    }

    /** Reads the keys in which a provision differs from an inherited one. */
    Optional<Written> amend(Written parent, String section, Node.Entry entry) {
        return overlaid(parent, section, entry)
                .map(read -> Waivers.add(
                        read, entry.value(), parent.provision().heading().waivers(), problems));
    }

    private Optional<Written> overlaid(Written parent, String section, Node.Entry entry) {
        if (!section.equals(parent.section())) {
            problems.add(
                    entry.position(),
                    "'" + entry.key() + "' is inherited as one of the " + parent.section()
                            + "; amend it there, or list it under 'without' to define it afresh");
            return Optional.empty();
        }
        int before = problems.count();
        Fields own = fields(section, entry);
        if (Stream.of("value", "rows", "grid", "where").anyMatch(own::has)
                && !Attribution.KEYS.stream().allMatch(own::has)) {
            problems.add(
                    entry.position(),
                    "new numbers in '" + entry.key() + "' need their own 'citation', 'source' and 'basis'; add "
                            + Attribution.KEYS.stream()
                                    .filter(key -> !own.has(key))
                                    .collect(Collectors.joining(", ")));
        }
        if (!(entry.value() instanceof Node.Mapping keys) || problems.count() > before) {
            return Optional.empty();
        }
        if (parent.provision() instanceof Table table) {
            return new TableAmendment(parent, table, entry, keys, this, problems).read();
        }
        Node.Mapping kept = own.has("value") ? withoutRemarks(parent.keys()) : parent.keys();
        return read(section, new Node.Entry(entry.key(), entry.position(), overlay(kept, keys)), Map.of());
    }

    Optional<Written> read(String section, Node.Entry entry, Map<String, Attribution> amendments) {
        Fields fields = fields(section, entry);
        Heading heading = heading(entry, fields);
        Optional<? extends Provision> provision = switch (section) {
            case "tables" -> new LimitTableReader(heading, fields, amendments, problems).read();
            case "constants" -> constant(heading, fields);
            default -> Optional.of(statement(heading, fields));
        };
        return entry.value() instanceof Node.Mapping keys
                ? provision.map(read -> new Written(read, section, withGridExpanded(read, keys), amendments))
                : Optional.empty();
    }

    /** Rewrites a pasted grid as 'distances' and 'rows', so that an amendment can replace its lines by frequency. */
    private Node.Mapping withGridExpanded(Provision read, Node.Mapping keys) {
        if (!(read instanceof Table table) || table.grid() == null) {
            return keys;
        }
        String column = table.columns().keySet().iterator().next();
        Unit written = TableAmendment.unitAt(keys, List.of("columns", column)).orElse(table.unitOf(column));
        return keys.with(
                "grid",
                new PastedGrid(table, written, problems).expand(keys.get("grid").orElseThrow()));
    }

    /** Merges two mappings. Where both have a key, the value in {@code over} wins. */
    static Node.Mapping overlay(Node.Mapping under, Node.Mapping over) {
        Node.Mapping both = new Node.Mapping(under.entries(), over.position());
        for (Node.Entry entry : over.entries()) {
            both = both.with(entry.key(), entry.value());
        }
        return both;
    }

    /** Drops the inherited notes, which describe numbers that are being replaced. */
    static Node.Mapping withoutRemarks(Node.Mapping keys) {
        return keys.without("note").without("maintainer_note");
    }

    Fields fields(String section, Node.Entry entry) {
        List<String> keys = switch (section) {
            case "tables" -> EditionKeys.TABLE;
            case "constants" -> EditionKeys.CONSTANT;
            default -> EditionKeys.STATEMENT;
        };
        String kind = section.substring(0, section.length() - 1);
        return Fields.of(entry.value(), kind + " '" + entry.key() + "'", keys, problems);
    }

    Heading heading(Node.Entry entry, Fields fields) {
        fields.require("title", "what it is, in a few words");
        fields.require("citation", "the clause, as a report would cite it");
        fields.require("source", "the document in which the numbers were read");
        fields.require("basis", "unconfirmed");
        return new Heading(
                entry.key(),
                fields.parsed("clause", ValueParsers::id).orElse(entry.key()),
                fields.text("title").orElse(""),
                fields.text("citation").orElse(""),
                fields.text("source").orElse(""),
                basis(fields),
                fields.parsed("exposure", ValueParsers.oneOf(Exposure.class)).orElse(null),
                fields.parsedList("body", ValueParsers.oneOf(Body.class)),
                fields.date("effective").orElse(null),
                fields.text("note").orElse(""),
                entry.position(),
                fields.text("maintainer_note").orElse(""),
                null,
                UsageReader.read(fields, problems),
                List.of());
    }

    static Basis basis(Fields fields) {
        return fields.parsed("basis", ValueParsers.oneOf(Basis.class)).orElse(Basis.UNCONFIRMED);
    }

    private static Statement statement(Heading heading, Fields fields) {
        fields.require("text", "what the reader must do");
        Interval frequencies = fields.parsed("frequency_mhz", text -> NumberReader.range(text, "f", Unit.MEGAHERTZ))
                .orElse(Interval.ANY);
        return new Statement(
                heading,
                frequencies,
                fields.text("text").orElse(""),
                fields.parsed("unevaluated", UNEVALUATED).orElse(""));
    }

    private static Optional<Constant> constant(Heading heading, Fields fields) {
        fields.require("value", "20 cm");
        boolean largerIsStricter = fields.parsed(
                        "larger_is", ValueParsers.oneOf(Map.of("stricter", true, "looser", false)))
                .orElse(false);
        return fields.parsed("value", text -> {
            String[] parts = text.split("\\s+", 2);
            Unit unit = parts.length == 1
                    ? Unit.NUMBER
                    : ValueParsers.unit(Dimension.values()).apply(parts[1]);
            if (fields.has("scales") && unit.dimension() != Dimension.RATIO) {
                throw new IllegalArgumentException("a constant with 'scales' is a factor; write it as in 0.5");
            }
            double value = NumberReader.in(unit, parts[0]);
            // Sums and factors work in the constant's own unit, which must be linear.
            return unit.isLogarithmic()
                    ? new Constant(
                            heading, unit.toBase(value), Unit.MILLIWATT, largerIsStricter, fields.position("value"))
                    : new Constant(heading, value, unit, largerIsStricter, fields.position("value"));
        });
    }
}
