package rfcheck.report.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.Share;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Numbers;
import rfcheck.report.Shown;

/** Each simultaneous set as a bar of its members' shares, against 100 %. */
public final class ShareBars {
    private static final int MOST_SETS = 10;
    private static final int MOST_SEGMENTS = 8;
    private static final double LEFT = 14;
    private static final double RIGHT = Svg.WIDTH - 22;
    private static final double BAR = 18;
    private static final List<String> FILLS = List.of("#b9cfe4", "#e2ebf4");

    private record Bar(SubjectResult set, Finding sum, List<Share> shares) {
        double total() {
            return shares.stream().mapToDouble(Share::ratio).sum();
        }
    }

    private ShareBars() {}

    /** Returns the bars as SVG; empty if no set has a sum with a term in it. */
    public static Optional<String> of(EditionResult result) {
        List<Bar> all =
                result.subjects().stream().flatMap(set -> bar(set).stream()).toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        List<Bar> bars = all.size() <= MOST_SETS
                ? all
                : all.stream()
                        .sorted(Comparator.comparing((Bar bar) -> bar.set().verdict())
                                .thenComparingDouble(Bar::total)
                                .reversed())
                        .limit(MOST_SETS)
                        .toList();
        double most = Math.max(1, bars.stream().mapToDouble(Bar::total).max().orElseThrow());
        double scale = (RIGHT - LEFT) / most;
        Svg svg = new Svg();
        double top = svg.strip(Svg.LINE_HEIGHT);
        svg.text(
                LEFT + scale, top + 11, "100 %", "text-anchor", scale < 20 ? "start" : "middle", "font-weight", "bold");
        bars.forEach(bar -> draw(svg, bar, scale));
        if (bars.size() < all.size()) {
            svg.caption(LEFT, "The worst " + bars.size() + " of " + all.size() + " combinations are drawn.");
        }
        return Optional.of(svg.finish(
                "Ratios of each combination against 100 %, " + result.edition().regulator()));
    }

    /** Takes the sum that decided, or else the one with the most terms. */
    private static Optional<Bar> bar(SubjectResult set) {
        return Optional.ofNullable(set.decisive())
                .or(() -> set.findings().stream()
                        .max(Comparator.comparingInt(sum -> sum.shares().size())))
                .filter(sum -> !sum.shares().isEmpty())
                .map(sum -> new Bar(set, sum, segments(sum)));
    }

    private static List<Share> segments(Finding sum) {
        List<Share> shares = sum.shares();
        Measure measure = sum.measure();
        // Some clauses compare each member with the threshold separately; then draw only the largest share.
        if (measure != null && Numbers.same(measure.ratio(), shares.get(0).ratio())) {
            return shares.subList(0, 1);
        }
        if (shares.size() <= MOST_SEGMENTS) {
            return shares;
        }
        List<Share> rest = shares.subList(MOST_SEGMENTS - 1, shares.size());
        Share others = new Share(
                rest.size() + " others",
                rest.stream().mapToDouble(Share::ratio).sum(),
                "",
                rest.stream().allMatch(Share::estimated));
        return Stream.concat(shares.stream().limit(MOST_SEGMENTS - 1), Stream.of(others))
                .toList();
    }

    private static void draw(Svg svg, Bar bar, double scale) {
        Finding sum = bar.sum();
        String total = (sum.measure() == null ? "known terms " : "")
                + Numbers.percent(bar.total())
                + (sum.isExemption() ? " of the exemption threshold" : " of the limit");
        svg.caption(
                LEFT,
                Svg.fitted(bar.set().id(), 200) + ": " + total + ", "
                        + Shown.verdict(bar.set().verdict()),
                "font-weight",
                "bold",
                "fill",
                bar.set().verdict() == Verdict.FAIL ? Svg.RED : Svg.INK);
        double top = svg.strip(BAR + 5) + 2;
        svg.box(LEFT, top, scale, BAR, "none", "#c3c9cf");
        double x = LEFT;
        for (int i = 0; i < bar.shares().size(); i++) {
            Share share = bar.shares().get(i);
            double width = share.ratio() * scale;
            String fill = share.estimated() ? Svg.WHITE : FILLS.get(i % FILLS.size());
            String dash = share.estimated() ? "3 2" : "none";
            svg.box(x, top, width, BAR, fill, Svg.BLUE, "stroke-width", 0.7, "stroke-dasharray", dash);
            double labelEnd = x + Svg.widthOf(share.id()) + 8;
            if (labelEnd < x + width && (labelEnd < LEFT + scale || x > LEFT + scale)) {
                svg.text(x + 4, top + 13, share.id());
            }
            x += width;
        }
        svg.line(LEFT + scale, top - 2, LEFT + scale, top + BAR + 2, Svg.INK, 2);
        terms(svg, bar.shares());
        svg.strip(7);
    }

    /** Lists the segments from left to right, since most are too narrow for a label. */
    private static void terms(Svg svg, List<Share> shares) {
        String line = "";
        for (Share share : shares) {
            String term = Svg.fitted(share.id(), 200) + " " + Numbers.percent(share.ratio())
                    + (share.estimated() ? " (estimated)" : "");
            String longer = line.isEmpty() ? term : line + " + " + term;
            if (Svg.widthOf(longer) > RIGHT - LEFT) {
                svg.caption(LEFT, line, "fill", Svg.FAINT);
                longer = "+ " + term;
            }
            line = longer;
        }
        svg.caption(LEFT, line, "fill", Svg.FAINT);
    }
}
