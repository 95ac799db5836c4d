package rfcheck.report.exhibit.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.Device;
import rfcheck.device.Transmitter;
import rfcheck.device.position.Peak;
import rfcheck.device.position.Placement;
import rfcheck.quantity.Numbers;
import rfcheck.report.exhibit.document.ColumnTable;
import rfcheck.report.exhibit.document.ExhibitBuilder;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.report.exhibit.wording.ProductFacts;
import rfcheck.report.layout.TransmitterResult;

/** The positions as declared, and the SAR peaks at them. */
final class PositionTables {
    private record PeakOf(Transmitter tx, Peak peak) {}

    private PositionTables() {}

    static void write(ExhibitBuilder exhibit, Device device) {
        Map<String, List<Transmitter>> byPosition = new LinkedHashMap<>();
        device.positions().forEach(name -> byPosition.put(name, new ArrayList<>()));
        List<PeakOf> peaks = new ArrayList<>();
        for (Transmitter tx : ProductFacts.atEachPosition(device)) {
            Placement place = Objects.requireNonNull(tx.placement());
            Objects.requireNonNull(byPosition.get(place.name())).add(tx);
            if (place.peak() != null) {
                peaks.add(new PeakOf(tx, place.peak().value()));
            }
        }
        byPosition.values().removeIf(List::isEmpty);
        ColumnTable<Map.Entry<String, List<Transmitter>>> positions = new ColumnTable<>(
                        List.copyOf(byPosition.entrySet()))
                .text("Position", row -> TableCell.of(row.getKey()))
                .number("Distance", "", row -> distances(row.getValue()))
                .condition("Body part", "", distinct(tx -> tx.body().value().label()))
                .condition(
                        "Exposure",
                        "",
                        distinct(tx -> tx.exposure(device).value().label()));
        exhibit.table("Positions", positions.build());
        if (!peaks.isEmpty()) {
            ColumnTable<PeakOf> locations = new ColumnTable<>(peaks)
                    .text("Mode", row -> TableCell.of(row.tx().id()))
                    .text("Position", row -> TableCell.of(TransmitterResult.positionOf(row.tx())))
                    .number("x", "mm", row -> Numbers.exact(row.peak().x()))
                    .number("y", "mm", row -> Numbers.exact(row.peak().y()))
                    .number("z", "mm", row -> Numbers.exact(row.peak().z()));
            exhibit.table("Locations of the SAR peaks", locations.build());
        }
    }

    private static String distances(List<Transmitter> there) {
        Comparator<Transmitter> nearestFirst =
                Comparator.comparingDouble(tx -> tx.distance().value().centimetres());
        return Stream.of(Collections.min(there, nearestFirst), Collections.max(there, nearestFirst))
                .map(tx -> tx.distance().text())
                .distinct()
                .collect(Collectors.joining(" to "));
    }

    private static Function<Map.Entry<String, List<Transmitter>>, String> distinct(Function<Transmitter, String> text) {
        return row -> row.getValue().stream().map(text).distinct().collect(Collectors.joining(", "));
    }
}
