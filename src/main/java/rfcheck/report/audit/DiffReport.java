package rfcheck.report.audit;

import static rfcheck.report.audit.Markdown.escaped;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.Change.Direction;
import rfcheck.audit.diff.GridDiff;
import rfcheck.report.Ink;
import rfcheck.report.TextLines;
import rfcheck.report.TextTable;

/** The differences between two editions or rulebooks, for a terminal or as Markdown. */
public final class DiffReport {
    private DiffReport() {}

    public static String text(DiffDocument diff, Ink ink) {
        TextLines out = Sides.header(diff.before(), diff.after(), ink)
                .lines("", diff.notes())
                .section("What matters most", diff.highlights(false));
        diff.sections().forEach(section -> out.line("").rendered(text(section, ink)));
        out.section("Folded", diff.folded().isEmpty() ? List.of() : List.of(foldedInWords(diff)));
        return out.line("").line(diff.summary()).toString();
    }

    static String text(DiffSection section, Ink ink) {
        TextLines out = new TextLines(ink).bold(section.heading());
        for (GridDiff grid : section.grids()) {
            TextTable table = new TextTable(heads(grid).map(">"::concat).toArray(String[]::new));
            for (GridDiff.GridLine line : grid.lines()) {
                table.row(cells(line, GridDiff.OldAndNew::text).toList());
            }
            out.line("  " + grid.caption()).rendered(table.render("    ")).line("      " + citations(grid.change()));
        }
        List<Change> changes = section.changes();
        for (int i = 0; i < changes.size(); i++) {
            out.line("  " + changes.get(i).description());
            out.lines("      ", evidence(changes, i)).lines("      ", diffLines(changes.get(i)));
        }
        return out.toString();
    }

    public static String markdown(DiffDocument diff) {
        StringBuilder out = new StringBuilder("# Changes from "
                + escaped(diff.before().label()) + " to " + escaped(diff.after().label()) + "\n\n");
        out.append("- From: " + escaped(diff.sides().get(0)) + "\n- To: "
                + escaped(diff.sides().get(1)) + "\n");
        out.append(Markdown.paragraph(diff.summary()));
        diff.notes().forEach(note -> out.append(Markdown.paragraph(note)));
        List<String> highlights = diff.highlights(false);
        out.append(highlights.isEmpty() ? "" : "\n## What matters most\n\n");
        highlights.forEach(line -> out.append(Markdown.item(line)));
        for (DiffSection section : diff.sections()) {
            out.append("\n## " + escaped(section.heading()) + "\n");
            section.grids().forEach(grid -> out.append('\n').append(markdown(grid)));
            List<Change> changes = section.changes();
            out.append(changes.isEmpty() ? "" : "\n");
            for (int i = 0; i < changes.size(); i++) {
                out.append(Markdown.item(changes.get(i).description()));
                evidence(changes, i).forEach(line -> out.append("  " + Markdown.item(line)));
                out.append(Markdown.fenced("diff", diffLines(changes.get(i))));
            }
        }
        return out + (diff.folded().isEmpty() ? "" : "\n## Folded\n\n" + foldedInWords(diff) + "\n");
    }

    private static String foldedInWords(DiffDocument diff) {
        return diff.foldedInWords() + ". Use --full to list them.";
    }

    private static String markdown(GridDiff grid) {
        String rows = grid.lines().stream()
                .map(line -> Markdown.row(cells(line, DiffReport::boldIfStricter)))
                .collect(Collectors.joining());
        return escaped(grid.caption() + " Stricter cells are bold. " + citations(grid.change())) + "\n\n"
                + Markdown.row(heads(grid).map(head -> head.replace("\\", "\\\\")))
                + Markdown.row(heads(grid).map(head -> "--:")) + rows;
    }

    private static String boldIfStricter(GridDiff.OldAndNew cell) {
        return cell.direction() == Direction.STRICTER ? "**" + cell.text() + "**" : cell.text();
    }

    private static Stream<String> heads(GridDiff grid) {
        return Stream.concat(Stream.of(grid.corner()), grid.distances().stream());
    }

    private static Stream<String> cells(GridDiff.GridLine line, Function<GridDiff.OldAndNew, String> text) {
        return Stream.concat(Stream.of(line.frequency()), line.cells().stream().map(text));
    }

    /**
     * Returns the lines under a change: any trial run, and the old and new formulas. Consecutive changes with the same
     * citations show them once, under the last change.
     */
    private static List<String> evidence(List<Change> changes, int index) {
        Change change = changes.get(index);
        List<String> lines = new ArrayList<>();
        change.trial().ifPresent(trial -> lines.addAll(List.of(trial.device(), trial.values())));
        quote("was: ", change.before(), lines);
        quote("now: ", change.after(), lines);
        boolean endsRun = index + 1 == changes.size()
                || !citations(changes.get(index + 1)).equals(citations(change));
        if (endsRun
                && change.kind() != Change.Kind.CITATION
                && !citations(change).isEmpty()) {
            lines.add(citations(change));
        }
        return lines;
    }

    private static void quote(String when, Change.Wording wording, List<String> lines) {
        if (!wording.fromGrid()) {
            wording.formulas().forEach(formula -> lines.add(when + formula));
        }
    }

    /** Returns the old citation and the new, in brackets. */
    public static String citations(Change change) {
        return Stream.of(change.before().citation(), change.after().citation())
                .filter(citation -> !citation.isEmpty())
                .distinct()
                .map(citation -> "[" + citation + "]")
                .collect(Collectors.joining(" then "));
    }

    private static List<String> diffLines(Change change) {
        return change.textDiff().stream()
                .map(line -> Ink.inert(line.replace("\t", "    ")))
                .toList();
    }
}
