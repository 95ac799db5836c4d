package rfcheck.explain.filed;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.device.table.PartView;
import rfcheck.device.table.PartView.SourceCell;
import rfcheck.device.table.layout.Part;
import rfcheck.device.table.ledger.Fate;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.Typed;
import rfcheck.source.Position;

/** A report's text, as lines and as tables. A device file in YAML or JSON has neither. */
final class FiledReport {
    private static final Words LIMB = ReviewWords.named("limb");
    private static final Words OCCUPATIONAL = ReviewWords.named("occupational_use");
    private static final Words USUAL_CONDITIONS = ReviewWords.named("usual_conditions");

    final List<PartView> parts;
    final List<TextLine> lines = new ArrayList<>();

    /** A paragraph, or a table's row with " | " between its cells. */
    record TextLine(String text, String lowerCase, Part.Kind kind, List<SourceCell> cells) {
        Position lastPlace() {
            return cells.get(cells.size() - 1).position();
        }

        /** Returns the place of the cell that holds a part of the text. */
        Position placeOf(String part) {
            return cells.stream()
                    .filter(cell -> Typed.plain(cell.text()).contains(part))
                    .findFirst()
                    .orElse(cells.get(0))
                    .position();
        }
    }

    FiledReport(List<PartView> all) {
        boolean anyResults = all.stream().anyMatch(part -> part.kind() == Part.Kind.RESULTS && printsResults(part));
        // If some table prints results, treat a transmitter table with no results as a list of inputs by band.
        parts = all.stream()
                .filter(part -> part.kind() != Part.Kind.SET_ASIDE)
                .map(part -> anyResults && part.kind() == Part.Kind.RESULTS && !printsResults(part)
                        ? new PartView(
                                Part.Kind.BY_BAND,
                                part.sheet(),
                                part.table(),
                                part.transposed(),
                                part.headers(),
                                part.rows())
                        : part)
                .toList();
        for (PartView part : parts) {
            for (PartView.SourceLine row : part.rows()) {
                List<SourceCell> cells = PrintedTable.written(row.cells());
                if (!cells.isEmpty()) {
                    String text =
                            cells.stream().map(cell -> Typed.plain(cell.text())).collect(Collectors.joining(" | "));
                    lines.add(new TextLine(text, text.toLowerCase(Locale.ROOT), part.kind(), cells));
                }
            }
        }
    }

    /** Returns the lines that hold any of these lower-case texts. This is far quicker than trying a pattern on each. */
    List<TextLine> linesWithAny(List<String> texts) {
        return lines.stream()
                .filter(line -> texts.stream().anyMatch(line.lowerCase()::contains))
                .toList();
    }

    List<PrintedTable> tables(Predicate<Part.Kind> ofKind) {
        return parts.stream()
                .filter(part -> part.table() > 0 && ofKind.test(part.kind()))
                .flatMap(part -> PrintedTable.in(part).stream())
                .toList();
    }

    /** Returns the device-file settings with looser limits that the report's text states: limb or occupational use. */
    Map<String, String> conditions() {
        Map<String, String> conditions = new TreeMap<>();
        for (TextLine line : lines) {
            boolean limb = LIMB.foundIn(line.text());
            boolean occupational = line.kind() == Part.Kind.DESCRIPTION && OCCUPATIONAL.foundIn(line.text());
            // Skip a line that also names the usual conditions: it quotes the rule and does not describe this product.
            if ((limb || occupational)
                    && line.kind() != Part.Kind.QUOTATION
                    && !USUAL_CONDITIONS.foundIn(line.text())) {
                if (limb) {
                    conditions.put("body", Body.LIMB.label());
                }
                if (occupational) {
                    conditions.put("exposure", Exposure.OCCUPATIONAL.label());
                }
            }
        }
        return conditions;
    }

    /**
     * Returns the positions of the rows above any of these cells in its table, and of the cells above it in its
     * column.
     */
    Set<Position> placesAbove(Set<Position> cells) {
        Set<Position> above = new HashSet<>();
        for (PartView part : parts) {
            Set<String> columns = new HashSet<>();
            for (int row = part.rows().size() - 1; row >= 0; row--) {
                PartView.SourceLine line = part.rows().get(row);
                if (!columns.isEmpty()) {
                    above.add(line.position());
                }
                line.cells().stream()
                        .filter(cell -> columns.contains(cell.letter()))
                        .forEach(cell -> above.add(cell.position()));
                line.cells().stream()
                        .filter(cell -> cells.contains(cell.position()))
                        .forEach(cell -> columns.add(cell.letter()));
            }
        }
        return above;
    }

    private static boolean printsResults(PartView part) {
        return part.rows().stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> (cell.isFigure() && cell.fate() == Fate.RESULT)
                        || PrintedRows.isSar(cell.text())
                        || PrintedVerdicts.isOne(cell.text()));
    }

    /** Formats a position for use in a sentence: the cell reference, or else the line number. */
    static String cite(Position place) {
        return place.cell().isEmpty() ? "line " + place.line() : place.cell();
    }
}
