package rfcheck.report.exhibit.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import rfcheck.device.Device;
import rfcheck.device.Output;
import rfcheck.device.SimultaneousSet;
import rfcheck.device.Transmitter;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Emission;
import rfcheck.finding.Evaluation;
import rfcheck.quantity.Gain;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Stated;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.Outline;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.document.TableCell;

/** The transmitters as declared, their time-averaged powers, and which are on together. */
public final class EquipmentSection {
    /** A condition is a column only if the transmitters differ in it. */
    private record Condition(String name, Function<Transmitter, String> value) {}

    private static final List<Condition> CONDITIONS = List.of(
            new Condition("Tolerance", tx -> tx.tolerance().text()),
            new Condition("Loss", tx -> tx.loss().text()),
            new Condition("Duty", tx -> tx.duty().text()),
            new Condition("Distance", tx -> tx.distance().text()),
            new Condition("Body", tx -> tx.body().value().label()));

    private EquipmentSection() {}

    static void write(Outline outline, Evaluation evaluation) {
        Device device = evaluation.device();
        outline.section("Equipment");
        outline.lead("The product has " + Wording.count(device.transmitters().size(), "transmitter")
                + ", counting each band or mode as one. Power and gain are as declared; P and EIRP are averaged over"
                + " time and include the tune-up tolerance."
                + (device.sets().isEmpty() && device.transmitters().size() > 1
                        ? " No two transmit at the same time."
                        : ""));
        outline.table("Transmitters", transmitters(device, evaluation.results().get(0)));
        if (!device.sets().isEmpty()) {
            outline.table("Transmitters that can be on together", sets(device));
        }
    }

    private static TableBuilder transmitters(Device device, EditionResult result) {
        List<Transmitter> all = device.transmitters();
        List<Condition> varying = CONDITIONS.stream()
                .filter(condition ->
                        all.stream().map(condition.value()).distinct().count() > 1)
                .toList();
        List<String> headings = new ArrayList<>(List.of(">No.", "Transmitter", ">Frequency (MHz)", ">Power", ">Gain"));
        varying.forEach(condition -> headings.add(">" + condition.name()));
        headings.addAll(List.of(">P (mW)", ">EIRP (mW)"));
        TableBuilder table = new TableBuilder().headings(headings);
        for (int i = 0; i < all.size(); i++) {
            Transmitter tx = all.get(i);
            Emission emission = Objects.requireNonNull(result.subjects().get(i).emission());
            List<TableCell> cells = new ArrayList<>(List.of(
                    TableCell.number(String.valueOf(i + 1)),
                    TableCell.of(tx.id()).over(remarks(tx)),
                    TableCell.number(Shown.typeset(emission.frequency().toString().replace(" MHz", ""))),
                    TableCell.styled("figures", power(tx.output())),
                    TableCell.number(gain(tx.output()))));
            varying.forEach(condition -> cells.add(TableCell.number(condition.value().apply(tx))));
            cells.add(TableCell.number(
                    emission.conductedMw() == null ? "–" : Wording.bare(Numbers.show(emission.conductedMw()))));
            cells.add(TableCell.number(Wording.bare(Numbers.show(emission.eirpMw()))));
            table.row("", cells);
            if (tx.output() instanceof Output.Chains chains) {
                chains(table, chains, headings.size());
            }
        }
        String common = CONDITIONS.stream()
                .filter(condition -> !varying.contains(condition))
                .map(condition -> condition.name().toLowerCase(Locale.ROOT) + " "
                        + condition.value().apply(all.get(0)))
                .collect(Collectors.joining(", "));
        if (!common.isEmpty()) {
            table.note((all.size() == 1 ? "Conditions: " : "For every transmitter: ") + common + ".");
        }
        return table;
    }

    private static void chains(TableBuilder table, Output.Chains output, int columns) {
        for (int i = 0; i < output.chains().size(); i++) {
            Output.Chain chain = output.chains().get(i);
            table.continuation(
                    "minor",
                    List.of(
                            TableCell.number(""),
                            TableCell.of("chain " + (i + 1) + (chain.antenna().isEmpty() ? "" : ": " + chain.antenna()))
                                    .across(2),
                            TableCell.number(chain.power().text()),
                            TableCell.number(chain.gain().text()),
                            TableCell.of("").across(columns - 5)));
        }
    }

    private static List<String> remarks(Transmitter tx) {
        return List.of(
                tx.band() == null ? "" : "band " + tx.band(),
                tx.sar() == null ? "" : "reported SAR " + tx.sar().text(),
                tx.powerDensity() == null
                        ? ""
                        : "measured " + Shown.typeset(tx.powerDensity().text()));
    }

    /** Returns the power as the file states it. */
    public static String power(Output output) {
        if (output instanceof Output.Conducted one) {
            return one.power().text();
        }
        if (output instanceof Output.Chains chains) {
            return chains.correlated() ? "correlated" : "uncorrelated";
        }
        if (output instanceof Output.Eirp radiated) {
            return radiated.eirp().text() + " EIRP";
        }
        return output instanceof Output.Erp radiated
                ? radiated.erp().text() + " ERP"
                : ((Output.Field) output).field().text();
    }

    public static String gain(Output output) {
        Stated<Gain> gain = null;
        if (output instanceof Output.Conducted one) {
            gain = one.gain();
        } else if (output instanceof Output.Eirp radiated) {
            gain = radiated.gain();
        } else if (output instanceof Output.Erp radiated) {
            gain = radiated.gain();
        } else if (output instanceof Output.Field field) {
            gain = field.gain();
        }
        return gain == null ? "" : gain.text();
    }

    private static TableBuilder sets(Device device) {
        TableBuilder table = new TableBuilder().headings(List.of("Set", "Members"));
        for (SimultaneousSet set : device.sets()) {
            String members = set.slots().stream()
                    .map(slot -> slot.size() == 1 ? slot.get(0) : "one of (" + String.join(", ", slot) + ")")
                    .collect(Collectors.joining(" + "));
            table.row(
                    TableCell.of(set.id()),
                    TableCell.of(members)
                            .over(List.of(
                                    set.spacing() == null
                                            ? ""
                                            : "antennas at least "
                                                    + set.spacing().text() + " apart",
                                    set.assumed()
                                            ? "assumed, since the device file does not say which transmit together"
                                            : "")));
        }
        return table;
    }
}
