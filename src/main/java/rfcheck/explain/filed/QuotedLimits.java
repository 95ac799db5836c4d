package rfcheck.explain.filed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Exposure;
import rfcheck.device.table.PartView.SourceCell;
import rfcheck.device.table.layout.Part;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Figure;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Quantities;
import rfcheck.quantity.Typed;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Formula;
import rfcheck.rulebook.Reading;
import rfcheck.rulebook.Table;
import rfcheck.source.BadInputException;

/** Compares each table of limits or thresholds that a report quotes with the best-matching table of its editions. */
final class QuotedLimits {
    private static final Words GENERAL = ReviewWords.named("general");
    private static final Words OCCUPATIONAL = ReviewWords.named("occupational");
    private static final Pattern COLUMN_DISTANCE = Pattern.compile("(\\d{1,3})( ?mm)?\\)?$|(\\d{1,3}) ?mm");

    /** A formula is compared just inside each end of its row, so that a row with the wrong edge differs too. */
    private static final double INSIDE = 1.02;

    /** The distance at which a formula that depends on distance is compared. */
    private static final double ANY_DISTANCE_CM = 200;

    /** The share of cells that must agree. Below this, the report is taken to quote a different table. */
    private static final double LEAST_FIT = 0.6;

    /** One cell of a quoted table. Its formula's {@code f} is in megahertz or in {@code ofRow}. */
    private record Quoted(
            SourceCell cell, FrequencyRange range, Unit ofRow, double distanceCm, Unit unit, Formula formula) {}

    private record Compared(Quoted quoted, Reading reading, String column, boolean agrees) {}

    private QuotedLimits() {}

    static void check(FiledReport report, List<Edition> editions, ReviewLog log) {
        report.tables(Part.Kind.QUOTATION::equals).forEach(table -> check(table, editions, log));
    }

    private static void check(PrintedTable printed, List<Edition> editions, ReviewLog log) {
        List<Quoted> cells = printed.rows().stream()
                .flatMap(row -> cells(printed, row).stream())
                .toList();
        boolean general = GENERAL.foundIn(printed.section());
        boolean occupational = OCCUPATIONAL.foundIn(printed.section());
        List<Compared> best = editions.stream()
                .flatMap(edition -> edition.tables().stream())
                .filter(table -> table.kind() != Table.Kind.ESTIMATE)
                .map(table -> cells.stream()
                        .flatMap(cell -> compare(cell, table).stream())
                        .toList())
                .max(Comparator.comparingLong(QuotedLimits::agreeing))
                .orElse(List.of());
        if (agreeing(best) < 3 || agreeing(best) < LEAST_FIT * best.size()) {
            return;
        }
        Table table = best.get(0).reading().table();
        if (general != occupational && !table.heading().isFor(general ? Exposure.GENERAL : Exposure.OCCUPATIONAL)) {
            log.remark(
                    Remark.Kind.QUOTED_LIMIT,
                    best.get(0).quoted().cell().position(),
                    false,
                    "The limits under \"" + printed.section()
                            + "\" are those of the other tier (general or occupational), "
                            + table.heading().citation() + ".");
        }
        for (Compared one : best) {
            if (log.checked.add(one.quoted().cell().position())) {
                log.quotations++;
            }
            if (!one.agrees()) {
                log.remark(Remark.Kind.QUOTED_LIMIT, one.quoted().cell().position(), false, difference(one));
            }
        }
    }

    private static String difference(Compared one) {
        Quoted quoted = one.quoted();
        Reading reading = one.reading();
        boolean isFormula = !reading.formula(one.column()).names().isEmpty()
                && reading.table().grid() == null;
        return "The report quotes " + quoted.cell().text() + " " + quoted.unit().symbol() + " for " + quoted.range()
                + ", but "
                + reading.citation() + " has "
                + (isFormula ? reading.formula(one.column()).text() : Numbers.show(reading.value(one.column()))) + " "
                + reading.table().unitOf(one.column()).symbol()
                + (reading.row().basis() == Basis.UNCONFIRMED ? " in rfcheck's copy, which is not confirmed." : ".");
    }

    private static long agreeing(List<Compared> compared) {
        return compared.stream().filter(Compared::agrees).count();
    }

    private static Optional<Compared> compare(Quoted quoted, Table table) {
        String column = table.columnOf(quoted.unit().dimension()).orElse(null);
        if (column == null || (table.distance() == null && quoted.distanceCm() != ANY_DISTANCE_CM)) {
            return Optional.empty();
        }
        FrequencyRange range = quoted.range();
        double step = Math.min(INSIDE, Math.sqrt(range.highMhz() / range.lowMhz()));
        Compared compared = null;
        for (double megahertz : List.of(range.lowMhz() * step, range.highMhz() / step)) {
            Reading reading = table.at(column, megahertz, quoted.distanceCm()).orElse(null);
            // Skip averaging times given by a formula: reports often abbreviate them, and no result uses them.
            if (reading != null
                    && (compared == null || compared.agrees())
                    && (quoted.unit() != Unit.MINUTE
                            || reading.formula(column).names().isEmpty())) {
                compared = new Compared(
                        quoted,
                        reading,
                        column,
                        agrees(quoted, megahertz, quoted.unit().fromBase(reading.baseValue(column))));
            }
        }
        return Optional.ofNullable(compared);
    }

    private static boolean agrees(Quoted quoted, double megahertz, double right) {
        double rounding =
                PrintedTable.number(quoted.cell()).map(Figure::lastDigit).orElse(0.0) / 2;
        double allowed = Math.max(
                0.003 * right,
                quoted.distanceCm() == ANY_DISTANCE_CM ? Math.min(rounding, 0.02 * right) : 2 * rounding);
        try {
            return List.of(megahertz, quoted.ofRow().fromBase(megahertz)).stream()
                    .map(f -> quoted.formula().evaluate(Map.of("f", f, "r", Unit.METRE.fromBase(quoted.distanceCm()))))
                    .anyMatch(value -> Numbers.atMost(Math.abs(Math.abs(value) - right), allowed));
        } catch (BadInputException notFinite) {
            return false;
        }
    }

    private static List<Quoted> cells(PrintedTable table, List<SourceCell> row) {
        List<Quoted> cells = new ArrayList<>();
        String first = PrintedTable.cell(row, 0)
                .map(cell -> Typed.plain(cell.text()))
                .orElse("")
                .replaceAll("(?<=\\d)[, ](?=\\d{3}\\b)|^[<≤]=? ?", "");
        Unit ofRow = first.matches("(?i).*[kg]hz")
                ? first.matches("(?i).*khz") ? Unit.KILOHERTZ : Unit.GIGAHERTZ
                : table.headings().isEmpty()
                        ? Unit.MEGAHERTZ
                        : table.unit(0)
                                .filter(unit -> unit.dimension() == Dimension.FREQUENCY)
                                .orElse(Unit.MEGAHERTZ);
        FrequencyRange range;
        try {
            range = Quantities.frequency(Typed.withUnit(first, ofRow.symbol()));
        } catch (IllegalArgumentException noFrequency) {
            return cells;
        }
        for (int column = 1; column < table.headings().size(); column++) {
            Matcher distance = COLUMN_DISTANCE.matcher(table.headings().get(column));
            boolean byDistance = range.lowMhz() == range.highMhz() && distance.find();
            Unit unit = byDistance ? Unit.MILLIWATT : table.unit(column).orElse(null);
            SourceCell cell = PrintedTable.cell(row, column).orElse(null);
            Formula formula = cell == null ? null : formula(cell);
            if (unit != null && cell != null && formula != null) {
                double centimetres = byDistance
                        ? Unit.MILLIMETRE.toBase(
                                Double.parseDouble(distance.group().replaceAll("\\D", "")))
                        : ANY_DISTANCE_CM;
                cells.add(new Quoted(cell, range, ofRow, centimetres, unit, formula));
            }
        }
        return cells;
    }

    /** Parses a printed formula, allowing for footnote marks, omitted multiplication signs and flattened exponents. */
    private static @Nullable Formula formula(SourceCell cell) {
        String text = Typed.plain(cell.text())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[${}]|^\\*+|\\*+$|\\.$", "")
                .replaceAll("(?<=\\d),(?=\\d{3}\\b)", "")
                .replace(',', '.')
                .replaceAll("√ ?f", "f^0.5")
                .replaceAll(" ?[x×*·] ?10 ?\\^? ?\\(?(-?\\d)\\)?(?!\\d)", "e$1")
                .replaceAll("([fr]) *\\^? *\\(?1 ?[/⁄] ?2\\)?", "$1^0.5")
                .replaceAll("([fr]) *\\^? *(?=\\d)", "$1^")
                .replaceAll("[x×·]", "*")
                .replaceAll("(?<=[\\d)]) *(?=[fr])", "*");
        try {
            return Formula.parse(text, List.of("f", "r"), cell.position());
        } catch (IllegalArgumentException noFormula) {
            return null;
        }
    }
}
