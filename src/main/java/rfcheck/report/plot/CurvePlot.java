package rfcheck.report.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Table;

/** Columns of tables over frequency, log-log, in a common unit. */
public final class CurvePlot {
    /** Where a table with an open-ended scope is cut off: the radio spectrum, 3 kHz to 300 GHz. */
    private static final double LOWEST_MHZ = 0.003;

    private static final double HIGHEST_MHZ = 300_000;

    /**
     * One column of a table.
     *
     * @param distanceCm ignored if the table does not depend on distance
     */
    public record Curve(String name, Table table, String column, double distanceCm) {}

    /** Which way a shaded range changed. */
    public enum Direction {
        STRICTER,
        LOOSER
    }

    /** A shaded range of frequencies. The legend gives its direction, its range and then the label, which may be empty. */
    public record Shade(Direction direction, double fromMhz, double toMhz, String label) {}

    private CurvePlot() {}

    /**
     * Returns the plot as SVG; empty if no curve has a value at its distance.
     *
     * @param unit a linear unit of every curve's dimension
     */
    public static Optional<String> of(String title, Unit unit, List<Curve> curves, List<Shade> shades) {
        for (Curve curve : curves) {
            if (unit.isLogarithmic() || curve.table().unitOf(curve.column()).dimension() != unit.dimension()) {
                throw new IllegalArgumentException(curve.name() + " cannot be plotted in " + unit.symbol());
            }
        }
        List<Trace> traces = curves.stream().map(curve -> sample(curve, unit)).toList();
        DoubleSummaryStatistics span = traces.stream()
                .flatMap(Trace::points)
                .mapToDouble(Trace.CurvePoint::megahertz)
                .summaryStatistics();
        if (span.getCount() == 0) {
            return Optional.empty();
        }
        Svg svg = new Svg();
        Chart chart = new Chart(
                svg,
                title,
                Chart.TALL,
                Chart.frequencies(span.getMin(), span.getMax()),
                traces.stream().flatMap(Trace::points).mapToDouble(Trace.CurvePoint::value));
        shades.forEach(shade -> shade(svg, chart, shade));
        chart.frame(unit.dimension().words(), unit);
        chart.curves(traces);
        shades.forEach(shade -> legend(svg, shade));
        return Optional.of(svg.finish(title));
    }

    private static Trace sample(Curve curve, Unit unit) {
        Interval scope = curve.table().frequency().covers();
        double from = scope.low() > 0 ? scope.low() : Math.min(LOWEST_MHZ, scope.high() / 10);
        double to = Double.isFinite(scope.high()) ? scope.high() : Math.max(HIGHEST_MHZ, from * 10);
        return Trace.of(curve, from, to, unit::fromBase);
    }

    private static void shade(Svg svg, Chart chart, Shade shade) {
        double left = chart.across.at(shade.fromMhz());
        double width = Math.max(2, chart.across.at(shade.toMhz()) - left);
        svg.box(left, chart.up.end(), width, chart.up.start() - chart.up.end(), tint(shade), "none");
        arrow(svg, shade, left + width / 2, chart.up.end() + 9);
    }

    private static void legend(Svg svg, Shade shade) {
        double top = svg.strip(0);
        svg.box(Chart.LEFT, top + 1, 30, 12, tint(shade), "none");
        arrow(svg, shade, Chart.LEFT + 15, top + 7);
        String range = Double.isFinite(shade.toMhz())
                ? Numbers.show(shade.fromMhz()) + " to " + Numbers.show(shade.toMhz())
                : "from " + Numbers.show(shade.fromMhz());
        svg.caption(
                Chart.LEFT + 38,
                shade.direction().name().toLowerCase(Locale.ROOT) + ", " + range + " MHz"
                        + (shade.label().isEmpty() ? "" : ": " + shade.label()));
    }

    private static String tint(Shade shade) {
        return shade.direction() == Direction.STRICTER ? "#f6d9cf" : "#dcecf7";
    }

    /** A filled triangle points down for stricter, a hollow one up for looser. */
    private static void arrow(Svg svg, Shade shade, double x, double y) {
        boolean stricter = shade.direction() == Direction.STRICTER;
        double tip = stricter ? 4 : -4;
        String points = Chart.pair(x - 4, y - tip) + " " + Chart.pair(x + 4, y - tip) + " " + Chart.pair(x, y + tip);
        svg.add("polygon", "points", points, "fill", stricter ? Svg.INK : Svg.WHITE, "stroke", Svg.INK);
    }
}
