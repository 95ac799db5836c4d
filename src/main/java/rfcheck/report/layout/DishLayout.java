package rfcheck.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Emission;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.detail.DishRegions;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.report.Shown;
import rfcheck.source.wording.English;

/** The regions around a dish, each against the limit. */
public final class DishLayout {
    private DishLayout() {}

    /** Returns a table for each transmitter that was judged as a dish. */
    public static List<PlainTable> of(EditionResult result) {
        List<PlainTable> tables = new ArrayList<>();
        for (SubjectResult subject : result.subjects()) {
            Emission emission = subject.emission();
            DishRegions dish = emission == null ? null : emission.dish();
            if (dish != null) {
                subject.farField()
                        .map(Finding::measure)
                        .filter(measure -> measure.unit().dimension() == Dimension.DENSITY)
                        .ifPresent(measure -> tables.add(table(subject.id(), dish, measure)));
            }
        }
        return tables;
    }

    private static PlainTable table(String id, DishRegions dish, Measure judged) {
        Unit unit = judged.unit();
        List<List<PlainTable.Entry>> rows = new ArrayList<>();
        boolean anyOver = false;
        for (DishRegions.Region region : dish.regions()) {
            double density = unit.fromBase(region.densityMwPerCm2());
            boolean within = Numbers.atMost(density, judged.limit());
            anyOver |= !within;
            rows.add(Stream.of(
                            English.capitalised(region.zone().words()),
                            typeset(region.formula()),
                            metres(region.fromCm()),
                            metres(region.toCm()),
                            Numbers.show(density),
                            Numbers.show(judged.limit()),
                            within ? "within limit" : "over limit")
                    .map(PlainTable.Entry::of)
                    .toList());
        }
        String symbol = " (" + Shown.typeset(unit.symbol()) + ")";
        List<String> notes = new ArrayList<>();
        notes.add("At " + Numbers.show(dish.frequencyMhz(), 6) + " MHz, with P = "
                + Unit.WATT.show(Unit.WATT.fromBase(dish.feedMw())) + " into the antenna and an efficiency η of "
                + Numbers.percent(dish.efficiency()) + ".");
        notes.add("D is the diameter, A the area, G the gain and R the distance; Snf is the near field's density and"
                + " Rnf its end. With W and m, a density is in W/m², and 10 W/m² is 1 mW/cm².");
        if (anyOver) {
            notes.add(
                    "The verdict is for the stated distance and beyond. People must be kept out of any nearer place that is over the limit.");
        }
        return new PlainTable(
                "Regions of the dish of " + id,
                List.of(
                        "Region",
                        "Formula",
                        ">From (m)",
                        ">To (m)",
                        ">Greatest density" + symbol,
                        ">Limit" + symbol,
                        "Against the limit"),
                rows,
                notes);
    }

    private static String typeset(String formula) {
        return formula.replace("eta", "η").replace("pi", "π").replace("^2", "²");
    }

    private static String metres(double centimetres) {
        return Double.isFinite(centimetres) ? Numbers.show(Unit.METRE.fromBase(centimetres)) : "-";
    }
}
