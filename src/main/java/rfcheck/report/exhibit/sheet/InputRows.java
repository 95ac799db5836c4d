package rfcheck.report.exhibit.sheet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Device;
import rfcheck.device.Output;
import rfcheck.device.Transmitter;
import rfcheck.device.measured.Measured;
import rfcheck.finding.Emission;
import rfcheck.finding.Evaluation;
import rfcheck.quantity.Gain;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.sheet.DataSheet.Editable;
import rfcheck.report.exhibit.sheet.DataSheet.LiveFormula;
import rfcheck.report.exhibit.wording.DeclaredOutput;
import rfcheck.report.exhibit.wording.Phrases;
import rfcheck.report.exhibit.wording.TuneUp;
import rfcheck.report.layout.TransmitterResult;

/** The transmitters' inputs on the calculation sheet, and the powers and densities that follow from them. */
final class InputRows {
    private static final List<String> HEADINGS = List.of(
            "Mode",
            "Power is",
            "Power (dBm)",
            "Tolerance (dB)",
            "Gain (dBi)",
            "Loss (dB)",
            "Duty (fraction)",
            "Distance (cm)",
            "Reflection",
            "P (mW)",
            "EIRP (mW)",
            "ERP (mW)",
            "Density (mW/cm²)");

    private final DataSheet sheet;
    private final Device device;
    private final List<Measured> measured;
    private final Map<List<String>, Integer> rows = new HashMap<>();

    InputRows(DataSheet sheet, Evaluation evaluation) {
        this.sheet = sheet;
        device = evaluation.device();
        List<TransmitterResult> transmitters =
                TransmitterResult.all(evaluation.results().get(0), device);
        measured = Arrays.stream(Measured.values())
                .filter(quantity -> transmitters.stream()
                        .anyMatch(
                                each -> each.transmitter().measurement(quantity).isPresent()))
                .toList();
        sheet.add(Stream.concat(
                        HEADINGS.stream(),
                        measured.stream()
                                .map(each -> "Measured " + each.words() + " (" + Phrases.symbol(each.unit()) + ")"))
                .map(DataSheet.Subheading::new)
                .toArray());
        transmitters.forEach(each -> add(each.transmitter(), each.emission()));
    }

    int rowOf(Transmitter tx) {
        return Objects.requireNonNull(rows.get(key(tx)));
    }

    /** Names a transmitter with its position, if it is at one. */
    static String name(Transmitter tx) {
        return tx.id() + (tx.placement() == null ? "" : Shown.at(TransmitterResult.positionOf(tx)));
    }

    private static List<String> key(Transmitter tx) {
        return List.of(tx.id(), TransmitterResult.positionOf(tx));
    }

    String columnOf(Measured quantity) {
        return Character.toString('A' + HEADINGS.size() + measured.indexOf(quantity));
    }

    private void add(Transmitter tx, Emission emission) {
        int at = sheet.nextRow();
        rows.put(key(tx), at);
        TuneUp tuneUp = new TuneUp(tx, emission);
        Output output = tx.output();
        boolean erp = output.key().equals("erp");
        boolean radiated = output.isRadiated();
        Double dbm = radiated ? tuneUp.eirpDbm() : tuneUp.powerDbm();
        double offset = tx.tolerance().value().db() + (erp ? Unit.DECIBEL.fromBase(Gain.DIPOLE) : 0);
        String averaged = "10^((C#+D#)/10)*G#";
        String power = radiated ? "K#/10^((E#-F#)/10)" : averaged;
        String eirp = radiated ? averaged + (erp ? "*" + Gain.DIPOLE : "") : "J#*10^((E#-F#)/10)";
        List<Output.Chain> chains = output instanceof Output.Chains several ? several.chains() : List.of();
        if (output instanceof Output.Chains several) {
            String range = "%1$s" + (at + 1) + ":%1$s" + (at + chains.size());
            power = "SUM(" + range.formatted("J") + ")";
            eirp = (several.correlated() ? "SUMPRODUCT(SQRT(%s))^2" : "SUM(%s)").formatted(range.formatted("K"));
        }
        Stream<@Nullable Object> cells = Stream.of(
                name(tx),
                dbm == null ? "" : radiated ? (erp ? "ERP" : "EIRP") : kind(output),
                dbm == null || !chains.isEmpty() ? null : editable(dbm - offset),
                editable(tx.tolerance().value().db()),
                chains.isEmpty() ? editable(tuneUp.gainDbi()) : null,
                editable(tx.loss().value().db()),
                editable(tx.duty().value().fraction()),
                editable(emission.distanceCm()),
                editable(device.reflection().value().factor()),
                live(power, at, emission.conductedMw()),
                live(eirp, at, emission.eirpMw()),
                live("K#/" + Gain.DIPOLE, at, emission.erpMw()),
                live(
                        "I#*K#/(4*PI()*H#^2)",
                        at,
                        emission.dish() == null ? emission.densityMwPerCm2() : Double.valueOf(farField(emission))));
        sheet.add(Stream.concat(
                        cells,
                        measured.stream()
                                .map(quantity -> tx.measurement(quantity)
                                        .<Object>map(found -> new Editable(found.value()))
                                        .orElse("")))
                .toArray());
        chains.forEach(chain -> addChain(chain, tx, at));
    }

    /**
     * Returns the plain far-field density, to match the column's formula. A dish's own density comes from its regions
     * and may differ.
     */
    private double farField(Emission emission) {
        return device.reflection().value().factor()
                * emission.eirpMw()
                / (4 * Math.PI * emission.distanceCm() * emission.distanceCm());
    }

    private void addChain(Output.Chain chain, Transmitter tx, int owner) {
        int at = sheet.nextRow();
        double milliwatts = chain.power().value().milliwatts();
        double power =
                milliwatts * tx.tolerance().value().linear() * tx.duty().value().fraction();
        double eirp = power * chain.gain().value().linear() / tx.loss().value().linear();
        sheet.add(
                "  antenna " + (chain.antenna().isEmpty() ? at - owner : chain.antenna()),
                "conducted",
                editable(Unit.DBM.fromBase(milliwatts)),
                "",
                editable(chain.gain().value().dbi()),
                "",
                "",
                "",
                "",
                live("10^((C#+D" + owner + ")/10)*G" + owner, at, power),
                live("J#*10^((E#-F" + owner + ")/10)", at, eirp));
    }

    private static String kind(Output output) {
        String antennas = DeclaredOutput.of(output).antennas();
        return antennas.isEmpty() ? "conducted" : "conducted, in total; " + antennas;
    }

    /** Returns an input cell, rounded to remove the floating-point error of converting decibels to mW and back. */
    private static @Nullable Editable editable(@Nullable Double value) {
        return value == null
                ? null
                : new Editable(Math.abs(value) < 1e-12 ? 0 : Double.parseDouble(Numbers.show(value, 13)));
    }

    private static @Nullable LiveFormula live(String formula, int row, @Nullable Double value) {
        return value == null || value.isNaN()
                ? null
                : new LiveFormula(formula.replace("#", String.valueOf(row)), value);
    }
}
