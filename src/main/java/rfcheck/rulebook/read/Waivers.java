package rfcheck.rulebook.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.EditionKeys;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.lint.Waiver;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;
import rfcheck.source.Spelling;

/** Reads {@code waive}. */
final class Waivers {
    private Waivers() {}

    /** Returns the provision with its own waivers, plus the inherited waivers for numbers that it does not replace. */
    static Written add(Written read, Node own, List<Waiver> inherited, Problems problems) {
        Provision provision = read.provision();
        List<Waiver> waivers = new ArrayList<>(inherited);
        waivers.removeIf(waiver -> restates(provision, own.position().file(), waiver));
        Node items = own instanceof Node.Mapping keys ? keys.get("waive").orElse(null) : null;
        for (Node item : items instanceof Node.Sequence list
                ? list.items()
                : Stream.ofNullable(items).toList()) {
            waivers.add(one(item, provision, problems));
        }
        if (waivers.isEmpty()) {
            return read;
        }
        Provision waiving = provision.with(provision.heading().waiving(waivers));
        return new Written(waiving, read.section(), read.keys(), read.amendments());
    }

    private static boolean restates(Provision provision, String file, Waiver waiver) {
        if (provision instanceof Table table) {
            return table.printed().stream()
                    .anyMatch(row -> row.position().file().equals(file) && waiver.reaches(row.frequencies()));
        }
        return provision instanceof Constant constant
                && constant.position().file().equals(file);
    }

    private static Waiver one(Node item, Provision provision, Problems problems) {
        Fields fields = Fields.of(item, "a waiver", EditionKeys.WAIVER, problems);
        fields.require("lint", "fields");
        fields.require("reason", "The standard rounds H to two digits");
        Unit unit = provision instanceof Table table ? table.frequency().unit() : Unit.MEGAHERTZ;
        Optional<String> lint = fields.parsed(
                "lint",
                kind -> Spelling.require(
                        kind, Waiver.KINDS, "'" + kind + "' is not a kind of finding that can be waived"));
        Optional<Interval> range = fields.parsed(
                "f", text -> NumberReader.range(text.matches("[\\d.]+") ? text + "-" + text : text, "f", unit));
        return new Waiver(
                lint.orElse(""),
                range.orElse(Interval.ANY),
                fields.text("reason").orElse(""),
                item.position());
    }
}
