package rfcheck.device.read;

import java.util.List;
import java.util.Optional;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Figure;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Quantities;
import rfcheck.quantity.Typed;
import rfcheck.quantity.UnitSpellings;
import rfcheck.source.Node;
import rfcheck.source.Problems;

/** Turns a power written as {@code 12±1 dBm} into a power and a tolerance, so that the tolerance counts once. */
final class PlusMinus {
    private PlusMinus() {}

    static Node.Mapping split(Node.Mapping transmitter, Problems problems) {
        Node.Mapping result = transmitter;
        for (String key : List.of("power", "eirp", "erp")) {
            if (transmitter.get(key).orElse(null) instanceof Node.Scalar cell
                    && cell.text().indexOf('±') > 0) {
                int at = cell.text().indexOf('±');
                String spread = cell.text().substring(at + 1).strip();
                String spreadUnit = spread.replaceFirst("^[\\d. ]+", "");
                boolean sharedUnit = UnitSpellings.find(spreadUnit)
                        .filter(unit -> unit.dimension() == Dimension.POWER)
                        .isPresent();
                String power = Typed.withUnit(cell.text().substring(0, at).strip(), sharedUnit ? spreadUnit : "");
                result = result.with(key, new Node.Scalar(power, cell.position()));
                try {
                    String tolerance = sharedUnit || spreadUnit.isEmpty() ? tolerance(power, spread) : spread;
                    result = withTolerance(result, new Node.Scalar(tolerance, cell.position()));
                } catch (IllegalArgumentException e) {
                    problems.add(cell.position(), key + ": " + e.getMessage());
                }
            }
        }
        return result;
    }

    private static String tolerance(String power, String spread) {
        Figure nominal = Figure.parse(power, Dimension.POWER);
        Figure side =
                Figure.parse(Typed.withUnit(spread, nominal.unit().isLogarithmic() ? "dBm" : ""), Dimension.POWER);
        if (side.unit().isLogarithmic()) {
            return Numbers.exact(side.value()) + " dB";
        }
        return Numbers.exact(100 * side.base() / Quantities.power(power).milliwatts()) + " %";
    }

    private static Node.Mapping withTolerance(Node.Mapping transmitter, Node.Scalar tolerance) {
        Optional<String> stated = Nodes.text(transmitter, "tolerance");
        if (stated.isPresent()
                && !Numbers.same(
                        Quantities.tolerance(stated.get()).db(),
                        Quantities.tolerance(tolerance.text()).db())) {
            throw new IllegalArgumentException(
                    "±" + tolerance.text() + " disagrees with the tolerance of " + stated.get() + "; keep one");
        }
        return transmitter.get("tolerance").isPresent() ? transmitter : transmitter.with("tolerance", tolerance);
    }
}
