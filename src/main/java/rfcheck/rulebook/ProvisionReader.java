package rfcheck.rulebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;

/** Reads the tables, constants and statements of one edition file. */
final class ProvisionReader {
    private final Problems problems;

    ProvisionReader(Problems problems) {
        this.problems = problems;
    }

    List<Provision> read(Fields edition) {
        List<Provision> provisions = new ArrayList<>();
        for (Node.Entry entry : edition.entries("tables")) {
            Fields fields = fields(entry, "table", EditionKeys.TABLE);
            new TableReader(heading(entry, fields), fields, problems).read().ifPresent(provisions::add);
        }
        for (Node.Entry entry : edition.entries("constants")) {
            Fields fields = fields(entry, "constant", EditionKeys.CONSTANT);
            constant(heading(entry, fields), fields).ifPresent(provisions::add);
        }
        for (Node.Entry entry : edition.entries("statements")) {
            Fields fields = fields(entry, "statement", EditionKeys.STATEMENT);
            fields.require("text", "what the reader must do");
            Interval frequencies = fields.parsed("frequency_mhz", text -> NumberReader.range(text, "f", Unit.MEGAHERTZ))
                    .orElse(Interval.ANY);
            provisions.add(new Statement(
                    heading(entry, fields), frequencies, fields.text("text").orElse("")));
        }
        return provisions;
    }

    private Fields fields(Node.Entry entry, String kind, List<String> keys) {
        return Fields.of(entry.value(), kind + " '" + entry.key() + "'", keys, problems);
    }

    private static Heading heading(Node.Entry entry, Fields fields) {
        fields.require("title", "what it is, in a few words");
        fields.require("citation", "the clause, as a report would cite it");
        fields.require("source", "the document in which the numbers were read");
        fields.require("basis", "unconfirmed");
        return new Heading(
                entry.key(),
                fields.parsed("clause", Words::id).orElse(entry.key()),
                fields.text("title").orElse(""),
                fields.text("citation").orElse(""),
                fields.text("source").orElse(""),
                fields.parsed("basis", Words.oneOf(Basis.class)).orElse(Basis.UNCONFIRMED),
                fields.parsed("exposure", Words.oneOf(Exposure.class)).orElse(null),
                fields.parsedList("body", Words.oneOf(Body.class)),
                fields.date("effective").orElse(null),
                fields.text("note").orElse(""),
                entry.position());
    }

    private static Optional<Constant> constant(Heading heading, Fields fields) {
        fields.require("value", "20 cm");
        boolean largerIsStricter = fields.parsed("larger_is", Words.oneOf(Map.of("stricter", true, "looser", false)))
                .orElse(false);
        return fields.parsed("value", text -> {
            String[] parts = text.split("\\s+", 2);
            Unit unit = parts.length == 1
                    ? Unit.NUMBER
                    : Words.unit(Dimension.values()).apply(parts[1]);
            return new Constant(heading, NumberReader.positive(parts[0]), unit, largerIsStricter);
        });
    }
}
