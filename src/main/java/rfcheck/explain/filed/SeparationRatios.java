package rfcheck.explain.filed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rfcheck.device.Claim;
import rfcheck.device.position.Peak;
import rfcheck.device.table.PartView.SourceCell;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Figure;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Constant;

/** Checks the printed distance between two SAR peaks, and their separation ratio: (summed SAR)^exponent / distance. */
final class SeparationRatios {
    private static final Words SEPARATION_RATIO = ReviewWords.named("separation_ratio");
    private static final Words DISTANCE = ReviewWords.named("peak_distance");
    private static final Words GAP = ReviewWords.named("gap");

    private static final Words LIMITS = ReviewWords.named("separation_limits");
    private static final Words EXPONENT = ReviewWords.named("separation_exponent");

    private SeparationRatios() {}

    static boolean isOne(String heading) {
        return SEPARATION_RATIO.foundIn(heading);
    }

    static void check(PrintedRows rows) {
        PrintedTable table = rows.table;
        List<Integer> ratios = table.columns(heading -> isOne(heading) && !ReviewWords.LIMIT.foundIn(heading));
        List<Integer> distances =
                table.columns(heading -> DISTANCE.foundIn(heading) && !GAP.foundIn(heading) && !isOne(heading));
        if (ratios.isEmpty() || distances.isEmpty()) {
            return;
        }
        List<Double> limits = constants(rows, LIMITS);
        List<Double> exponents = constants(rows, EXPONENT);
        int distance = distances.get(distances.size() - 1);
        Unit unit = lengthUnit(table, distance);
        List<Integer> sums = table.columns(heading -> PrintedSums.SUM.foundIn(heading) && !isOne(heading));
        List<Integer> sars =
                table.columns(heading -> PrintedRows.isSar(heading) && !isOne(heading) && !DISTANCE.foundIn(heading));
        for (List<List<SourceCell>> group : PrintedSums.groups(table, ratios.get(0), true)) {
            List<SourceCell> row = group.get(0);
            Optional<Rounded> between = between(rows, group);
            between.ifPresent(right -> rows.claim(row, distance, Claim.Kind.PEAK_DISTANCE, unit)
                    .ifPresent(printed -> rows.result(row, printed, List.of(right), List.of())));
            Optional<Rounded> printedDistance = rows.input(row, distance).map(figure -> Rounded.of(figure, unit));
            Optional<Rounded> sum = sums.isEmpty()
                    ? sars.isEmpty() ? Optional.empty() : PrintedSums.total(rows, group, sars)
                    : rows.input(row, sums.get(sums.size() - 1)).map(Rounded::of);
            Claim printed = rows.claim(row, ratios.get(0), Claim.Kind.SEPARATION_RATIO, Unit.NUMBER)
                    .orElse(null);
            Rounded centimetres = between.or(() -> printedDistance).orElse(null);
            if (printed != null && !exponents.isEmpty() && sum.isPresent() && centimetres != null) {
                Rounded ratio = sum.get()
                        .map(sar -> Math.pow(Math.max(0, sar), exponents.get(0)))
                        .over(centimetres.map(Unit.MILLIMETRE::fromBase));
                rows.result(row, printed, List.of(ratio), limits);
            }
        }
    }

    /** Returns the distance in centimetres, if the rows give exactly two peaks. */
    private static Optional<Rounded> between(PrintedRows rows, List<List<SourceCell>> group) {
        List<Integer> axes = rows.table.columns(heading -> heading.matches("(?i)(.*[ (])?[xyz]\\)?( \\(?[cm]?m\\)?)?"));
        List<Peak> peaks = new ArrayList<>();
        double rounding = 0;
        for (List<SourceCell> row : axes.size() == 3 ? group : List.<List<SourceCell>>of()) {
            List<Figure> xyz = axes.stream()
                    .flatMap(axis -> rows.input(row, axis).stream())
                    .toList();
            if (xyz.size() == 3) {
                peaks.add(new Peak(
                        xyz.get(0).value(), xyz.get(1).value(), xyz.get(2).value()));
                rounding = Math.max(
                        rounding,
                        xyz.stream().mapToDouble(Figure::lastDigit).min().orElse(0));
            }
        }
        List<Peak> distinct = peaks.stream().distinct().toList();
        if (distinct.size() != 2) {
            return Optional.empty();
        }
        double apart = distinct.get(0).millimetresTo(distinct.get(1));
        return Optional.of(new Rounded(apart, apart - 2 * rounding, apart + 2 * rounding)
                .map(lengthUnit(rows.table, axes.get(0))::toBase));
    }

    private static Unit lengthUnit(PrintedTable table, int column) {
        return table.unit(column)
                .filter(unit -> unit.dimension() == Dimension.DISTANCE)
                .orElse(Unit.MILLIMETRE);
    }

    private static List<Double> constants(PrintedRows rows, Words ids) {
        return rows.editions.stream()
                .flatMap(edition -> edition.provisions().stream())
                .filter(provision -> provision instanceof Constant && ids.match(provision.id()))
                .map(provision -> ((Constant) provision).baseValue())
                .toList();
    }
}
