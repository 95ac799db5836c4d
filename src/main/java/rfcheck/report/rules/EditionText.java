package rfcheck.report.rules;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import rfcheck.authoring.Lookup;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.report.Ink;
import rfcheck.report.TableLayout;
import rfcheck.report.TextLines;
import rfcheck.report.TextTable;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.Statement;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.clause.Usage;
import rfcheck.rulebook.lint.Waiver;
import rfcheck.source.Position;

/** An edition as text, laid out for comparison with the printed standard. */
public final class EditionText {
    private final Rulebook rulebook;
    private final Edition edition;
    private final TextLines out;

    private EditionText(Rulebook rulebook, Edition edition, Ink ink) {
        this.rulebook = rulebook;
        this.edition = edition;
        this.out = new TextLines(ink).bold(edition.id() + " revision " + edition.revision() + ": " + edition.title());
    }

    /** Shows every table, constant, statement and rule. */
    public static String of(Rulebook rulebook, Edition edition, Ink ink) {
        EditionText text = new EditionText(rulebook, edition, ink);
        text.introduce();
        edition.provisions().forEach(text::provision);
        text.rules();
        return text.out.toString();
    }

    /** Shows one table, constant or statement. */
    public static String of(Rulebook rulebook, Edition edition, Provision provision, Ink ink) {
        EditionText text = new EditionText(rulebook, edition, ink);
        text.provision(provision);
        return text.out.toString();
    }

    /** Shows the values at one frequency, then the constants, and the statements that bear on it. */
    public static String of(Rulebook rulebook, Lookup lookup, Ink ink) {
        EditionText text = new EditionText(rulebook, lookup.edition(), ink);
        text.line("At " + Numbers.exact(lookup.frequencyMhz()) + " MHz"
                + (lookup.distanceCm() == null ? "" : " and " + Unit.CENTIMETRE.show(lookup.distanceCm()))
                + ". These are the tables' own values; in a check, the rules add conditions and factors.");
        lookup.tables().forEach(text::values);
        text.beside(lookup.frequencyMhz());
        return text.out.toString();
    }

    private void introduce() {
        line(edition.regulator()
                + (edition.effective() == null ? "" : ", from " + edition.effective())
                + rulebook.lastDay(edition).map(day -> " to " + day).orElse("")
                + rulebook.acceptedUntil(edition)
                        .map(day -> ", accepted until " + day)
                        .orElse("")
                + (edition.chosenByDate() ? "; chosen by date" : "; used only when named")
                + edition.supersededId().map("; supersedes "::concat).orElse("")
                + rulebook.successor(edition)
                        .map(next -> "; superseded by " + next.id())
                        .orElse(""));
        rulebook.find(Objects.toString(edition.parent(), ""))
                .ifPresent(parent -> line("Extends " + parent.id() + " revision " + parent.revision()));
        line("File: " + edition.path());
        line("Digest: " + edition.digest());
        edition.errata().forEach(erratum -> line("Erratum: " + erratum.text()));
        edition.attributes()
                .values()
                .forEach(attribute -> line("Attribute '" + attribute.name() + "', "
                        + String.join(" or ", attribute.values()) + ": " + attribute.question()));
        edition.notes().forEach(note -> line("Note: " + note));
        edition.maintainerNotes().forEach(note -> line("For maintainers: " + note));
    }

    private void provision(Provision provision) {
        Heading heading = provision.heading();
        title(heading);
        line(heading.citation() + " [" + heading.basis().label() + "]");
        line("Source: " + heading.source());
        line("Clause '" + heading.clause() + "', "
                + Provisions.origin(rulebook, edition, heading.position())
                        .map(id -> (isAncestor(id) ? "inherited from " : "imported from ") + id + ", ")
                        .orElse("")
                + "at " + heading.position());

        if (!heading.maintainerNote().isEmpty()) {
            line("For maintainers: " + heading.maintainerNote());
        }
        for (Waiver waiver : heading.waivers()) {
            Interval where = waiver.frequencies();
            line("Waives lint's '" + waiver.lint() + "'" + (where.equals(Interval.ANY) ? "" : " at " + where.text())
                    + ": " + waiver.reason());
        }
        if (provision instanceof Table table) {
            rows(table);
            return;
        }
        if (!heading.usage().equals(Usage.NONE)) {
            line((heading.usage().isShared() ? "It " : "It holds")
                    + heading.usage().text() + ".");
        }
        if (provision instanceof Constant constant) {
            line("  " + constant.text()
                    + (edition.parent() == null ? "" : "  (" + Provisions.from(rulebook, constant.position()) + ")"));
        } else if (provision instanceof Statement statement) {
            Interval where = statement.frequencies();
            line("  " + (where.equals(Interval.ANY) ? "" : where.inWords(Unit.MEGAHERTZ) + ": ") + statement.text());
        }
        note(heading);
    }

    /** Prints a table's rows. If rows can come from other editions or files, each row names its origin. */
    private void rows(Table table) {
        TableLayout layout = TableLayout.of(table);
        List<Position> positions = Provisions.rowPositions(table);
        boolean marked = edition.parent() != null
                || positions.stream()
                        .anyMatch(position -> !position.file()
                                .equals(table.heading().position().file()));
        BiFunction<List<String>, String, List<String>> withOrigin = (cells, origin) ->
                marked ? Stream.concat(cells.stream(), Stream.of(origin)).toList() : cells;
        TextTable rows =
                new TextTable(withOrigin.apply(layout.headings(), "From").toArray(String[]::new));
        for (int i = 0; i < positions.size(); i++) {
            rows.row(withOrigin.apply(layout.rows().get(i), Provisions.from(rulebook, positions.get(i))));
        }
        out.rendered(rows.render("    "));
        line("Covers " + scope(table)
                + (table.grams() > 0 && table.columnOf(Dimension.SAR).isPresent()
                        ? ", averaged over " + table.grams() + " g."
                        : "."));
        layout.legend().forEach(this::line);
        table.rows().stream()
                .filter(row -> !table.sourceOf(row).equals(table.heading().source()))
                .map(row -> "Source of " + table.citationOf(row) + ": " + row.source())
                .distinct()
                .forEach(this::line);
    }

    private boolean isAncestor(String id) {
        return Stream.iterate(
                        edition.parent(),
                        Objects::nonNull,
                        parent -> rulebook.find(parent).orElseThrow().parent())
                .anyMatch(id::equals);
    }

    private void rules() {
        TextTable rules = new TextTable("Where", "Rule");
        Provisions.rules(rulebook, edition)
                .forEach(rule -> rules.row(List.of(rule.position().toString(), rule.name())));
        out.line("").bold("Rules").rendered(rules.render("  "));
    }

    private void values(Lookup.TableValues found) {
        Table table = found.table();
        title(table.heading());
        Axis distance = table.distance();
        if (found.values().isEmpty()) {
            line("No value here: " + table.heading().citation() + " covers " + scope(table)
                    + (distance == null ? "" : ", " + distance.covers().inWords(distance.unit())) + ".");
            return;
        }
        TextTable rows = new TextTable(distance == null ? "Column" : "Distance", "Value", "Basis", "Citation");
        for (Lookup.Value value : found.values()) {
            String column = distance == null || table.columns().size() > 1 ? value.column() : "";
            String at = distance == null || value.distanceCm() == null
                    ? ""
                    : distance.unit().show(distance.unit().fromBase(value.distanceCm()));
            rows.row(List.of(
                    (at + " " + column).strip(),
                    table.unitOf(value.column()).show(value.value())
                            + (table.kind() == Table.Kind.ESTIMATE ? " at 1 mW" : ""),
                    value.reading().row().basis().label(),
                    value.reading().citation()));
        }
        out.rendered(rows.render("  "));
        found.values().stream()
                .map(value -> value.reading().row().note())
                .filter(note -> !note.isEmpty())
                .distinct()
                .forEach(note -> line("Note: " + note));
        if (table.strict()) {
            line("A figure must be below the value.");
        }
        if (table.heading().usage().isShared()) {
            line("It " + table.heading().usage().text() + ".");
        }
        if (table.heading().effective() != null) {
            line("In effect from " + table.heading().effective() + ".");
        }
        note(table.heading());
    }

    private void beside(double frequencyMhz) {
        TextTable constants = new TextTable("Constant", "Value", "Basis", "Citation");
        for (Provision provision : edition.provisions()) {
            Heading heading = provision.heading();
            if (provision instanceof Constant constant) {
                constants.row(List.of(
                        heading.title(), constant.text(), heading.basis().label(), heading.citation()));
            } else if (provision instanceof Statement statement
                    && statement.frequencies().contains(frequencyMhz)) {
                provision(statement);
            }
        }
        out.rendered(constants.isEmpty() ? "" : "\n" + constants.render(""));
    }

    private static String scope(Table table) {
        Axis axis = table.frequency();
        return axis.covers().equals(Interval.ANY)
                ? "any frequency"
                : axis.covers().inWords(axis.unit());
    }

    private void title(Heading heading) {
        String audience = Provisions.audience(heading);
        out.line("").bold(heading.id() + ": " + heading.title(), audience.isEmpty() ? "" : " (" + audience + ")");
    }

    private void note(Heading heading) {
        if (!heading.note().isEmpty()) {
            line("Note: " + heading.note());
        }
    }

    private void line(String text) {
        out.line("  " + text);
    }
}
