package rfcheck.report.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.lang3.ArrayUtils;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.source.wording.English;

/** A log-log frame over frequency, drawn into the next strip of a drawing. */
final class Chart {
    static final double LEFT = 66;
    static final double RIGHT = Svg.WIDTH - 22;
    static final double TALL = 236;
    static final double LOW = 170;
    private static final List<String> COLOURS = List.of(Svg.BLUE, "#b4590a", "#2c6e49", "#6b3f94", Svg.INK);
    private static final List<String> DASHES = List.of("none", "8 4", "2 3", "10 3 2 3", "4 4", "14 4");

    final LogAxis across;
    final LogAxis up;
    private final Svg svg;

    Chart(Svg svg, String title, double height, LogAxis across, DoubleStream values) {
        this.svg = svg;
        this.across = across;
        svg.text(LEFT, svg.strip(22) + 13, Svg.fitted(title, (Svg.WIDTH - LEFT) / 1.1), "font-weight", "bold");
        double top = svg.strip(height);
        DoubleSummaryStatistics range = values.filter(value -> value > 0).summaryStatistics();
        up = LogAxis.around(range.getMin() / 1.6, range.getMax() * 1.6, top + height, top);
    }

    static LogAxis frequencies(double fromMhz, double toMhz) {
        return LogAxis.around(fromMhz, toMhz, LEFT, RIGHT);
    }

    /** Draws the grid and the scales. */
    void frame(String quantity, Unit unit) {
        across.ruled().forEach(f -> svg.line(across.at(f), up.start(), across.at(f), up.end(), "#e6e9ec", 0.6));
        up.ruled().forEach(value -> svg.line(LEFT, up.at(value), RIGHT, up.at(value), "#e6e9ec", 0.6));
        double below = svg.strip(36);
        for (double f : across.labelled()) {
            svg.line(across.at(f), up.start() + 3, across.at(f), up.end(), "#c3c9cf", 0.6);
            svg.text(across.at(f), below + 15, Numbers.show(f), "text-anchor", "middle");
        }
        for (double value : up.labelled()) {
            svg.line(LEFT - 3, up.at(value), RIGHT, up.at(value), "#c3c9cf", 0.6);
            svg.text(LEFT - 6, up.at(value) + 4, Numbers.show(value), "text-anchor", "end");
        }
        svg.box(LEFT, up.end(), RIGHT - LEFT, up.start() - up.end(), "none", Svg.FAINT);
        svg.text((LEFT + RIGHT) / 2, below + 30, "Frequency (MHz)", "text-anchor", "middle");
        String name = English.capitalised(quantity)
                + (unit.symbol().isEmpty() ? "" : " (" + unit.symbol().replace('2', '²') + ")");
        String turned = "translate(11 " + Svg.number((up.start() + up.end()) / 2) + ") rotate(-90)";
        svg.text(0, 0, name, "text-anchor", "middle", "transform", turned);
    }

    /** Draws the curves, and a line of legend for each. */
    void curves(List<Trace> traces) {
        for (int i = 0; i < traces.size(); i++) {
            for (List<Trace.CurvePoint> stretch : traces.get(i).stretches()) {
                stroke(
                        i,
                        stretch.stream()
                                .map(point -> pair(across.at(point.megahertz()), up.at(point.value())))
                                .collect(Collectors.joining(" ")));
            }
            double middle = svg.strip(0) + 7;
            stroke(i, pair(LEFT, middle) + " " + pair(LEFT + 30, middle));
            svg.caption(LEFT + 38, traces.get(i).name());
        }
    }

    static String pair(double x, double y) {
        return Svg.number(x) + "," + Svg.number(y);
    }

    private void stroke(int series, String points) {
        String colour = COLOURS.get(series % COLOURS.size());
        String dash = DASHES.get(series % DASHES.size());
        Object[] look = {"fill", "none", "stroke", colour, "stroke-width", 1.8, "stroke-dasharray", dash};
        svg.add("polyline", ArrayUtils.insert(0, look, "points", points));
    }
}
