package rfcheck.explain.filed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import rfcheck.device.Claim;
import rfcheck.device.table.PartView.SourceCell;
import rfcheck.device.table.layout.Part;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.explain.filed.FiledReport.TextLine;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Figure;
import rfcheck.quantity.Typed;
import rfcheck.quantity.Unit;
import rfcheck.source.Position;

/** Checks sums of SARs or of ratios against the terms that are printed with them, in a table or in a sentence. */
final class PrintedSums {
    static final Words SUM = ReviewWords.named("sum");
    private static final Words LABELS_SUM = ReviewWords.named("sum_label");
    private static final Words RATIO = ReviewWords.named("ratio");

    private static final Pattern NUMBERED_SUM = Pattern.compile("(?<![\\w.])\\d( ?\\+ ?\\d)+(?![\\w.])");
    private static final String NUMBER = "\\d{1,9}(?:\\.\\d{1,9})?+(?: ?%)?+";
    private static final String TERM = "\\(? ?" + NUMBER + "(?: ?/ ?" + NUMBER + ")?+ ?\\)?";
    private static final Pattern SENTENCE = Pattern.compile("(?<![\\w.,/*^+-]|[/*^+x×-] )(" + TERM + "(?: ?\\+ ?" + TERM
            + "){1,40}+) ?= ?(" + NUMBER + ")(?! ?[+/*x×]|,\\d|[eE]-)");

    /**
     * If it is not stated which terms a sum adds, every subset is tried, provided there are at most this many terms.
     */
    private static final int MOST_TERMS_TRIED = 8;

    private PrintedSums() {}

    static void inSentences(FiledReport report, ReviewLog log) {
        for (TextLine line : report.linesWithAny(List.of("="))) {
            Matcher sum = SENTENCE.matcher(line.text());
            while (sum.find()) {
                List<Rounded> terms = new ArrayList<>();
                for (String term : sum.group(1).replaceAll("[() ]", "").split("\\+", -1)) {
                    String[] parts = term.split("/", -1);
                    terms.add(Rounded.of(figure(parts[0]))
                            .over(parts.length > 1 ? Rounded.of(figure(parts[1])) : Rounded.ONE));
                }
                Figure printed = figure(sum.group(2));
                Claim claim = new Claim(
                        Claim.Kind.SUM,
                        null,
                        printed.value(),
                        printed.unit(),
                        printed.lastDigit(),
                        line.placeOf(sum.group(2)));
                Rounded total = Rounded.sum(terms);
                boolean ofRatios = sum.group(1).contains("/")
                        || sum.group().contains("%")
                        || !line.text().matches("(?i).*(W/|dB).*");
                log.result(
                        sum.group(1).strip(),
                        claim,
                        total.gives(claim),
                        claim.unit().fromBase(total.value()),
                        ofRatios ? List.of(claim.unit().fromBase(1)) : List.of());
            }
        }
    }

    /** Tells whether a row that is labelled as a sum has figures, and none of them was checked. */
    static boolean anyUnchecked(FiledReport report, ReviewLog log) {
        return report.lines.stream()
                .filter(line -> line.kind() != Part.Kind.QUOTATION
                        && line.cells().stream().anyMatch(SourceCell::isFigure)
                        && line.cells().stream().noneMatch(cell -> log.checked.contains(cell.position())))
                .anyMatch(line -> LABELS_SUM.foundIn(line.text()));
    }

    static void inTable(PrintedRows rows) {
        Predicate<String> isSum =
                heading -> SUM.foundIn(heading) || NUMBERED_SUM.matcher(heading).find();
        PrintedTable table = rows.table;
        for (int column : table.columns(isSum.and(heading -> !ReviewWords.LIMIT.match(heading)))) {
            String heading = table.headings().get(column);
            List<Integer> sars = table.columns(isSum.negate().and(PrintedRows::isSar));
            boolean ofSar = !isRatio(heading)
                    && !sars.isEmpty()
                    && table.unit(column)
                            .filter(unit -> unit.dimension() != Dimension.SAR)
                            .isEmpty();
            List<Integer> terms = ofSar ? sars : table.columns(isSum.negate().and(PrintedSums::isRatio));
            boolean percent = heading.contains("%");
            if (!terms.isEmpty()
                    && (ofSar
                            || table.unit(column)
                                    .filter(unit -> unit != Unit.PERCENT)
                                    .isEmpty())) {
                check(
                        rows,
                        column,
                        choices(table, heading, terms),
                        ofSar ? Unit.WATT_PER_KG : percent ? Unit.PERCENT : Unit.NUMBER);
            }
        }
    }

    /** Checks the rows that are labelled as sums. Their terms stand above them, or below if the table starts with one. */
    static void inColumns(PrintedRows rows) {
        PrintedTable table = rows.table;
        Predicate<List<SourceCell>> isSum = row -> row.stream().anyMatch(cell -> SUM.start(cell.text()));
        List<List<SourceCell>> ordered = new ArrayList<>(table.rows());
        if (isSum.test(ordered.get(0))) {
            Collections.reverse(ordered);
        }
        for (int column : table.columns(PrintedSums::isRatio)) {
            Unit unit = table.headings().get(column).contains("%") ? Unit.PERCENT : Unit.NUMBER;
            List<List<SourceCell>> terms = new ArrayList<>();
            for (List<SourceCell> row : ordered) {
                if (isSum.test(row)) {
                    rows.claim(row, column, Claim.Kind.SUM, unit)
                            .ifPresent(claim -> checkColumn(rows, row, claim, terms, column));
                    terms.clear();
                } else {
                    terms.add(row);
                }
            }
        }
    }

    /** Checks a sum of rows. Some rows may be alternatives, so the sum of any subset is accepted. */
    private static void checkColumn(
            PrintedRows rows, List<SourceCell> row, Claim claim, List<List<SourceCell>> terms, int column) {
        total(rows, terms, List.of(column)).ifPresent(all -> {
            List<Rounded> values = new ArrayList<>(List.of(all));
            subsets(terms).forEach(some -> total(rows, some, List.of(column)).ifPresent(values::add));
            if (terms.size() <= MOST_TERMS_TRIED || all.gives(claim)) {
                rows.result(row, claim, values, List.of(1.0));
            }
        });
    }

    /** Returns every non-empty subset, largest first; none if there are too many items. */
    private static <T> List<List<T>> subsets(List<T> items) {
        return IntStream.range(1, items.size() > MOST_TERMS_TRIED ? 1 : 1 << items.size())
                .mapToObj(bits -> IntStream.range(0, items.size())
                        .filter(i -> (bits >> i & 1) == 1)
                        .mapToObj(items::get)
                        .toList())
                .sorted(Comparator.comparingInt(choice -> -choice.size()))
                .toList();
    }

    /**
     * Groups the rows by their cell in a column: the rows that the cell spans and, if {@code withBlanks}, the
     * following rows where the column is blank.
     */
    static List<List<List<SourceCell>>> groups(PrintedTable table, int column, boolean withBlanks) {
        List<List<List<SourceCell>>> groups = new ArrayList<>();
        Position last = null;
        for (List<SourceCell> row : table.rows()) {
            Position place =
                    PrintedTable.cell(row, column).map(SourceCell::position).orElse(null);
            if (place != null && !place.equals(last)) {
                groups.add(new ArrayList<>());
                last = place;
            }
            if (last != null && (place != null || withBlanks)) {
                groups.get(groups.size() - 1).add(row);
            }
        }
        return groups;
    }

    /** Returns the sets of columns that a sum might add, largest first. */
    private static List<List<Integer>> choices(PrintedTable table, String heading, List<Integer> terms) {
        Matcher numbered = NUMBERED_SUM.matcher(heading);
        if (numbered.find()) {
            List<Integer> named = new ArrayList<>();
            for (String number : numbered.group().split(" ?\\+ ?", -1)) {
                terms.stream()
                        .filter(column -> table.headings()
                                .get(column)
                                .matches("(?:.* )?(?<!(?i:ant|antenna) )" + number + " (?!g\\b).*"))
                        .limit(1)
                        .forEach(named::add);
            }
            int count = numbered.group().split("\\+", -1).length;
            if (named.size() == count || terms.size() == count) {
                return List.of(named.size() == count ? named : terms);
            }
        }
        return subsets(terms);
    }

    private static void check(PrintedRows rows, int column, List<List<Integer>> choices, Unit unit) {
        List<Claim> claims = new ArrayList<>();
        List<List<List<SourceCell>>> groups = new ArrayList<>();
        for (List<List<SourceCell>> group : groups(
                rows.table, column, !rows.table.columns(SeparationRatios::isOne).isEmpty())) {
            rows.claim(group.get(0), column, Claim.Kind.SUM, unit).ifPresent(claim -> {
                claims.add(claim);
                groups.add(group);
            });
        }
        List<Long> fits = choices.stream()
                .map(choice -> IntStream.range(0, claims.size())
                        .filter(i -> total(rows, groups.get(i), choice)
                                .filter(total -> total.gives(claims.get(i)))
                                .isPresent())
                        .count())
                .toList();
        long most = fits.stream().reduce(0L, Math::max);
        // Skip the column if no choice of terms fits half the sums, since the terms are then unknown. Still check it
        // if there are at most two terms, only one choice, or only one sum.
        if (choices.isEmpty()
                || (2 * most < claims.size() && choices.get(0).size() > 2 && choices.size() > 1 && claims.size() > 1)) {
            return;
        }
        List<Integer> best = choices.get(fits.indexOf(most));
        int grams = PrintedRows.grams(
                rows.table.headings().get(column) + " " + rows.table.headings().get(best.get(0)));
        List<Double> limits = unit == Unit.WATT_PER_KG ? rows.sarLimits(grams) : List.of(1.0);
        for (int i = 0; i < claims.size(); i++) {
            List<List<SourceCell>> group = groups.get(i);
            Claim claim = claims.get(i);
            total(rows, group, best).ifPresent(total -> {
                List<Rounded> values = new ArrayList<>(List.of(total));
                // Also accept a larger total of as many terms: a row may use the greater of two alternatives.
                choices.stream()
                        .filter(choice -> choice.size() == best.size())
                        .flatMap(choice -> total(rows, group, choice).stream())
                        .filter(other -> other.value() > total.value())
                        .forEach(values::add);
                rows.result(group.get(0), claim, values, limits);
                if (unit != Unit.WATT_PER_KG && total.low() > 1) {
                    PrintedVerdicts.contradict(
                            group.get(0),
                            "the sum of its ratios is " + Unit.PERCENT.show(100 * total.value()),
                            rows.log);
                }
            });
        }
    }

    /**
     * Adds the given cells, skipping blanks and dashes. Returns nothing if fewer than two cells are given, all are
     * skipped, or one is not a plain number.
     */
    static Optional<Rounded> total(PrintedRows rows, List<List<SourceCell>> group, List<Integer> columns) {
        List<Rounded> terms = new ArrayList<>();
        Set<Position> seen = new HashSet<>();
        for (List<SourceCell> row : group) {
            for (int column : columns) {
                SourceCell cell = PrintedTable.cell(row, column).orElse(null);
                if (cell != null && seen.add(cell.position()) && !Typed.isNone(cell.text())) {
                    Figure term = rows.input(row, column).orElse(null);
                    if (term == null) {
                        return Optional.empty();
                    }
                    boolean percent = rows.table.headings().get(column).contains("%");
                    terms.add(Rounded.of(term, percent ? Unit.PERCENT : term.unit()));
                }
            }
        }
        return terms.isEmpty() || group.size() * columns.size() < 2
                ? Optional.empty()
                : Optional.of(Rounded.sum(terms));
    }

    private static boolean isRatio(String heading) {
        return RATIO.foundIn(heading) && !SeparationRatios.isOne(heading);
    }

    private static Figure figure(String text) {
        return Figure.parse(text, Dimension.RATIO);
    }
}
