package rfcheck.report.plot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import rfcheck.device.Exposure;
import rfcheck.finding.EditionResult;
import rfcheck.quantity.Unit;

/**
 * The transmitters against what they were compared with, over frequency: the power density limit or, for a portable
 * transmitter, the SAR limit or the exemption threshold at its distance. Each table has a panel of its own.
 */
public final class LimitPlot {
    private static final int MOST_CURVES = 4;
    private static final int MOST_LABELS = 32;
    private static final int LABELS_IN_A_CROWD = 12;
    /** With more transmitters than this, points are labelled with numbers and a key lists the ids. */
    private static final int MOST_IDS = 8;

    private static final int KEY_COLUMNS = 4;
    private static final Comparator<PlottedTransmitter> WORST_FIRST =
            Comparator.comparingDouble(mark -> -mark.measure().ratio());

    private LimitPlot() {}

    /** Returns every panel in one SVG; empty if no transmitter was compared with a table. */
    public static Optional<String> of(EditionResult result, Exposure exposure) {
        Collection<List<PlottedTransmitter>> panels = marksByPanel(result);
        return panels.isEmpty() ? Optional.empty() : Optional.of(draw(panels, result, exposure));
    }

    /**
     * Returns a separate SVG for each panel, so that pages can break between them. A panel with a single transmitter
     * is left out, unless that transmitter is the worst of all.
     */
    public static List<String> panels(EditionResult result, Exposure exposure) {
        Collection<List<PlottedTransmitter>> panels = marksByPanel(result);
        Optional<PlottedTransmitter> worst =
                panels.stream().flatMap(List::stream).min(WORST_FIRST);
        return panels.stream()
                .filter(marks -> marks.size() > 1
                        || marks.get(0).number() == worst.orElseThrow().number())
                .map(marks -> draw(List.of(marks), result, exposure))
                .toList();
    }

    private static Collection<List<PlottedTransmitter>> marksByPanel(EditionResult result) {
        return IntStream.range(0, result.subjects().size())
                .mapToObj(i -> PlottedTransmitter.of(i + 1, result.subjects().get(i), result.edition()))
                .flatMap(Optional::stream)
                .collect(Collectors.groupingBy(
                        mark -> List.of(
                                mark.table().heading().id(), mark.lookup().column()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    private static String draw(Collection<List<PlottedTransmitter>> panels, EditionResult result, Exposure exposure) {
        Svg svg = new Svg();
        panels.forEach(marks -> panel(svg, marks.stream().sorted(WORST_FIRST).toList()));
        return svg.finish("Transmitters against their limits or thresholds over frequency, "
                + result.edition().regulator() + ", " + exposure.label() + " exposure");
    }

    private static void panel(Svg svg, List<PlottedTransmitter> all) {
        Map<String, PlottedTransmitter> curves = new LinkedHashMap<>();
        for (PlottedTransmitter mark : all) {
            if (curves.size() < MOST_CURVES) {
                curves.putIfAbsent(mark.curveName(), mark);
            }
        }
        List<PlottedTransmitter> marks = all.stream()
                .filter(mark -> curves.containsKey(mark.curveName()))
                .toList();
        PlottedTransmitter first = marks.get(0);
        Unit unit = first.table().unitOf(first.lookup().column());
        LogAxis across = Chart.frequencies(
                marks.stream().mapToDouble(mark -> mark.band().lowMhz()).min().orElseThrow() / 3,
                marks.stream().mapToDouble(mark -> mark.band().highMhz()).max().orElseThrow() * 1.7);
        List<Trace> traces =
                curves.values().stream().map(mark -> mark.trace(across)).toList();
        DoubleStream values = DoubleStream.concat(
                traces.stream().flatMap(Trace::points).mapToDouble(Trace.CurvePoint::value),
                marks.stream()
                        .flatMapToDouble(mark -> DoubleStream.of(
                                mark.value(),
                                mark.measure().ratio() > 0 ? 0 : mark.measure().limit())));
        Chart chart = new Chart(
                svg, first.table().heading().title(), marks.size() > MOST_IDS ? Chart.TALL : Chart.LOW, across, values);
        chart.frame(unit.dimension().words(), unit);
        chart.curves(traces);
        points(svg, chart, traces, marks);
        if (marks.size() < all.size()) {
            svg.caption(
                    Chart.LEFT,
                    "Not drawn: " + (all.size() - marks.size())
                            + " at other distances, with more margin than the worst here.");
        }
        svg.strip(6);
    }

    private static void points(Svg svg, Chart chart, List<Trace> traces, List<PlottedTransmitter> marks) {
        Labels labels = new Labels(svg, chart);
        traces.stream()
                .flatMap(Trace::points)
                .forEach(point -> labels.avoid(chart.across.at(point.megahertz()), chart.up.at(point.value()), 3, 2));
        // Transmitters that fall on one spot share a label.
        Map<List<Long>, List<PlottedTransmitter>> spots = new LinkedHashMap<>();
        for (PlottedTransmitter mark : marks) {
            double x = chart.across.at(mark.megahertz());
            double y = chart.up.at(mark.value());
            double left = chart.across.at(mark.band().lowMhz());
            double right = chart.across.at(mark.band().highMhz());
            if (right > left) {
                svg.line(left, y, right, y, Svg.INK, 1.2);
            }
            labels.point(x, y);
            labels.avoid((left + right) / 2, y, (right - left) / 2, 1);
        }
        for (PlottedTransmitter mark : marks.size() > MOST_LABELS ? marks.subList(0, LABELS_IN_A_CROWD) : marks) {
            List<Long> spot = List.of(
                    Math.round(chart.across.at(mark.megahertz()) / 3), Math.round(chart.up.at(mark.value()) / 3));
            spots.computeIfAbsent(spot, unused -> new ArrayList<>()).add(mark);
        }
        boolean numbered = marks.size() > MOST_IDS;
        List<PlottedTransmitter> labelled = new ArrayList<>();
        for (List<PlottedTransmitter> spot : spots.values()) {
            String text = spot.stream()
                    .sorted(Comparator.comparingInt(PlottedTransmitter::number))
                    .map(mark -> numbered ? String.valueOf(mark.number()) : Svg.fitted(mark.id(), 130))
                    .collect(Collectors.joining(", "));
            PlottedTransmitter worst = spot.get(0);
            if (labels.place(chart.across.at(worst.megahertz()), chart.up.at(worst.value()), text)) {
                labelled.addAll(spot);
            }
        }
        for (int i = marks.size() - 1; i >= 0; i--) {
            PlottedTransmitter mark = marks.get(i);
            marker(svg, mark, chart.across.at(mark.megahertz()), chart.up.at(mark.value()));
        }
        legend(svg, marks);
        if (numbered) {
            labelled.sort(Comparator.comparingInt(PlottedTransmitter::number));
            key(svg, labelled);
        }
        if (labelled.size() < marks.size()) {
            svg.caption(
                    Chart.LEFT,
                    labelled.size() + " of " + marks.size()
                            + " transmitters are labelled, those with the least margin first.");
        }
    }

    private static void legend(Svg svg, List<PlottedTransmitter> marks) {
        for (boolean over : List.of(false, true)) {
            marks.stream().filter(mark -> mark.isOver() == over).findFirst().ifPresent(mark -> {
                String meaning = mark.finding().isExemption()
                        ? (over ? "Not exempt" : "Exempt")
                        : (over ? "Over the limit" : "Within the limit");
                marker(svg, mark, Chart.LEFT + 15, svg.strip(0) + 7);
                svg.caption(Chart.LEFT + 38, meaning + ", at the worst frequency; a bar spans the transmitter's range");
            });
        }
    }

    private static void key(Svg svg, List<PlottedTransmitter> marks) {
        int lines = Math.floorDiv(marks.size() + KEY_COLUMNS - 1, KEY_COLUMNS);
        double top = svg.strip(lines * 13 + 6) + 4;
        double width = (Chart.RIGHT - Chart.LEFT) / KEY_COLUMNS;
        for (int i = 0; i < marks.size(); i++) {
            double x = Chart.LEFT + width * Math.floorDiv(i, lines) + 20;
            double baseline = top + 13 * (i % lines) + 11;
            svg.text(x, baseline, String.valueOf(marks.get(i).number()), "text-anchor", "end", "fill", Svg.FAINT);
            svg.text(x + 6, baseline, Svg.fitted(marks.get(i).id(), width - 34));
        }
    }

    /** Draws a dot if within the curve, a filled triangle if over a limit, and a hollow square if not exempt. */
    private static void marker(Svg svg, PlottedTransmitter mark, double x, double y) {
        if (!mark.isOver()) {
            svg.add("circle", "cx", x, "cy", y, "r", 3, "fill", Svg.INK, "stroke", Svg.WHITE, "stroke-width", 0.6);
        } else if (mark.finding().isExemption()) {
            svg.box(x - 3, y - 3, 6, 6, Svg.WHITE, Svg.INK);
        } else {
            String points = Chart.pair(x - 4.5, y + 3) + " " + Chart.pair(x + 4.5, y + 3) + " " + Chart.pair(x, y - 5);
            svg.add("polygon", "points", points, "fill", Svg.RED);
        }
    }
}
