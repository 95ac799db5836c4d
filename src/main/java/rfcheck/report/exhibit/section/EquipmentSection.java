package rfcheck.report.exhibit.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import rfcheck.device.Device;
import rfcheck.device.SimultaneousSet;
import rfcheck.device.Transmitter;
import rfcheck.device.measured.Measured;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Emission;
import rfcheck.finding.Evaluation;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.ColumnTable;
import rfcheck.report.exhibit.document.ExhibitBuilder;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.report.exhibit.wording.DeclaredOutput;
import rfcheck.report.exhibit.wording.Phrases;
import rfcheck.report.exhibit.wording.ProductFacts;
import rfcheck.report.exhibit.wording.TuneUp;
import rfcheck.source.wording.English;

/** The transmitters as declared, and which are on together. */
final class EquipmentSection {
    private record Declared(int number, Transmitter tx, DeclaredOutput output, TuneUp tuneUp) {}

    private EquipmentSection() {}

    static void write(ExhibitBuilder exhibit, Evaluation evaluation) {
        Device device = evaluation.device();
        exhibit.section("Equipment");
        exhibit.table(
                "Transmitters as declared",
                transmitters(device, evaluation.results().get(0)));
        if (!device.positions().isEmpty()) {
            PositionTables.write(exhibit, device);
        }
        if (!device.sets().isEmpty()) {
            exhibit.table("Transmitters that can be on together", sets(device));
        }
    }

    private static TableBuilder transmitters(Device device, EditionResult result) {
        List<Declared> rows = new ArrayList<>();
        for (Transmitter tx : device.transmitters()) {
            Emission emission =
                    Objects.requireNonNull(result.subjects().get(rows.size()).emission());
            rows.add(new Declared(rows.size() + 1, tx, DeclaredOutput.of(tx.output()), new TuneUp(tx, emission)));
        }
        boolean powered = rows.stream().anyMatch(row -> !row.output.power().isEmpty());
        boolean placed = !device.positions().isEmpty();
        boolean onlyFields = !placed && device.transmitters().stream().allMatch(ProductFacts::hasOnlyFields);
        ColumnTable<Declared> columns = new ColumnTable<>(rows)
                .number("No.", "", row -> String.valueOf(row.number))
                .text(
                        onlyFields ? "Position" : "Mode",
                        row -> TableCell.of(row.tx.id()).over(remarks(row)))
                .number(
                        "Frequency",
                        "MHz",
                        row -> Phrases.megahertz(row.tx.frequency().value()))
                .figures("Power", "", row -> TableCell.styled("figures", row.output.power()))
                .figures("Gain", "", row -> TableCell.styled("figures", row.output.gain()))
                .number(
                        "Directional gain",
                        "dBi",
                        row -> row.output.antennas().isEmpty() ? "" : Shown.decibels(row.tuneUp.gainDbi()));
        if (powered || rows.stream().anyMatch(row -> row.tx.tolerance().value().db() != 0)) {
            columns.condition("Tolerance", "", row -> row.tx.tolerance().text());
        }
        if (rows.stream().anyMatch(row -> row.tx.loss().value().db() != 0)) {
            columns.condition("Loss", "", row -> row.tx.loss().text());
        }
        columns.condition("Duty", "", row -> row.tx.duty().text())
                .condition("Distance", "", row -> placed ? "" : Phrases.distance(row.tx));
        if (!placed && rows.stream().anyMatch(row -> ProductFacts.isPortable(row.tuneUp.emission()))) {
            columns.condition("Body part", "", row -> row.tx.body().value().label());
        }
        for (Measured quantity : Measured.values()) {
            columns.number(
                    English.capitalised(quantity.words()),
                    "",
                    row -> row.tx
                            .measurement(quantity)
                            .map(found -> Shown.typeset(found.stated().text()).replace(" uT", " µT"))
                            .orElse(""));
        }
        TableBuilder table = columns.build();
        table.note(Phrases.joined(
                " ",
                powered ? "The tune-up power is the declared power plus its tolerance." : "",
                Phrases.joined(
                        " ", rows.stream().map(row -> row.output.equation()).distinct()),
                rows.stream().allMatch(row -> row.tx.otherDistances().isEmpty())
                        ? ""
                        : "Where several distances are given, the tables show the first, and a pass holds at each.",
                powered && device.sets().isEmpty() && rows.size() > 1 ? "No two transmit at the same time." : ""));
        return table;
    }

    private static List<String> remarks(Declared row) {
        Transmitter tx = row.tx;
        return List.of(Phrases.joined(
                "; ",
                tx.band() == null || tx.band().equals(tx.id()) ? "" : "band " + tx.band(),
                tx.radio() == null || ProductFacts.hasOnlyFields(tx) ? "" : "radio " + tx.radio(),
                row.output.antennas(),
                tx.dish() == null ? "" : "dish of " + tx.dish().diameter().text(),
                tx.attributes().entrySet().stream()
                        .map(each -> each.getKey() + " " + each.getValue().text())
                        .sorted()
                        .collect(Collectors.joining("; "))));
    }

    private static TableBuilder sets(Device device) {
        TableBuilder table = new TableBuilder().headings(List.of("Combination", "Members"));
        for (SimultaneousSet set : device.sets()) {
            String members = set.slots().stream()
                    .map(slot -> slot.size() == 1 ? slot.get(0) : "one of (" + String.join(", ", slot) + ")")
                    .collect(Collectors.joining(" + "));
            String apart = set.spacing() == null
                    ? ""
                    : "antennas at least " + set.spacing().text() + " apart";
            String assumed = set.assumed() ? "assumed, since the data supplied do not say which transmit together" : "";
            table.row(
                    TableCell.of(Shown.combination(set.id())),
                    TableCell.of(members).over(List.of(apart, assumed)));
        }
        return table;
    }
}
