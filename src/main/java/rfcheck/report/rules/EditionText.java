package rfcheck.report.rules;

import java.util.List;
import rfcheck.authoring.Lookup;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.report.Ink;
import rfcheck.report.TableLayout;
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

/** An edition for someone who has the standard open beside it. */
public final class EditionText {
    private final Rulebook rulebook;
    private final Edition edition;
    private final Ink ink;
    private final StringBuilder out = new StringBuilder();

    private EditionText(Rulebook rulebook, Edition edition, Ink ink) {
        this.rulebook = rulebook;
        this.edition = edition;
        this.ink = ink;
        out.append(ink.bold(Ink.inert(edition.id() + " revision " + edition.revision() + ": " + edition.title())))
                .append('\n');
    }

    /** Shows every table, constant, statement and rule. */
    public static String of(Rulebook rulebook, Edition edition, Ink ink) {
        EditionText text = new EditionText(rulebook, edition, ink);
        text.introduce();
        edition.provisions().forEach(text::provision);
        text.rules();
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
        Tenure tenure = Tenure.of(rulebook, edition);
        line(edition.regulator()
                + (edition.effective() == null ? "" : ", from " + edition.effective())
                + (tenure.lastDay() == null ? "" : " to " + tenure.lastDay())
                + (tenure.acceptedUntil() == null ? "" : ", accepted until " + tenure.acceptedUntil())
                + (edition.chosenByDate() ? "; chosen by date" : "; used only when named")
                + (edition.supersedes() == null
                        ? ""
                        : "; supersedes " + edition.supersedes().edition())
                + (tenure.successor() == null
                        ? ""
                        : "; superseded by " + tenure.successor().id()));
        line("File: " + edition.position().file());
        line("Digest: " + edition.digest());
        edition.notes().forEach(note -> line("Note: " + note));
    }

    private void provision(Provision provision) {
        Heading heading = provision.heading();
        title(heading);
        line(heading.citation() + " [" + heading.basis().label() + "]");
        line("Source: " + heading.source());
        line("Clause '" + heading.clause() + "', "
                + Provisions.origin(rulebook, edition, heading)
                        .map(id -> "imported from " + id + ", ")
                        .orElse("")
                + "at " + heading.position());
        if (provision instanceof Table table) {
            TableLayout layout = TableLayout.of(table);
            TextTable rows = new TextTable(layout.headings().toArray(String[]::new));
            layout.rows().forEach(rows::row);
            out.append(rows.render("    "));
            line("Covers " + scope(table) + ".");
            layout.legend().forEach(this::line);
            return;
        }
        if (provision instanceof Constant constant) {
            line("  " + constant.text());
        } else if (provision instanceof Statement statement) {
            Interval where = statement.frequencies();
            line("  " + (where.equals(Interval.ANY) ? "" : where.inWords(Unit.MEGAHERTZ) + ": ") + statement.text());
        }
        note(heading);
    }

    private void rules() {
        TextTable rules = new TextTable("Where", "Rule");
        Provisions.rules(rulebook, edition)
                .forEach(rule -> rules.row(List.of(rule.position().toString(), rule.name())));
        out.append('\n').append(ink.bold("Rules")).append('\n').append(rules.render("  "));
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
        out.append(rows.render("  "));
        found.values().stream()
                .map(value -> value.reading().row().note())
                .filter(note -> !note.isEmpty())
                .distinct()
                .forEach(note -> line("Note: " + note));
        if (table.strict()) {
            line("A figure must be below the value.");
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
        out.append(constants.isEmpty() ? "" : "\n" + constants.render(""));
    }

    private static String scope(Table table) {
        Axis axis = table.frequency();
        return axis.covers().equals(Interval.ANY)
                ? "any frequency"
                : axis.covers().inWords(axis.unit());
    }

    private void title(Heading heading) {
        String audience = Provisions.audience(heading);
        out.append('\n')
                .append(ink.bold(Ink.inert(heading.id() + ": " + heading.title())))
                .append(audience.isEmpty() ? "" : " (" + audience + ")")
                .append('\n');
    }

    private void note(Heading heading) {
        if (!heading.note().isEmpty()) {
            line("Note: " + heading.note());
        }
    }

    private void line(String text) {
        out.append("  ").append(Ink.inert(text)).append('\n');
    }
}
