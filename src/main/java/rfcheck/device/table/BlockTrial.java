package rfcheck.device.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.band.Bands;
import rfcheck.device.measured.Measured;
import rfcheck.device.table.choice.BlockReading;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.row.TableTree;
import rfcheck.source.BadInputException;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Problem;

/**
 * A trial reading of one block. It has its own log, so that a block that would be refused can be left unread.
 *
 * @param reading null if the block is refused
 * @param fault the first reason for refusing the block; empty if there is none
 */
record BlockTrial(@Nullable BlockReading reading, ReadingLog log, String fault) {
    static BlockTrial of(Function<ReadingLog, BlockReading> read, Position origin) {
        ReadingLog log = new ReadingLog();
        try {
            BlockReading reading = read.apply(log);
            log.problems().throwIfAny();
            String fault = lacksOutput(reading) ? "it gives no power and no measurement" : faultInRows(reading, origin);
            return new BlockTrial(fault.isEmpty() ? reading : null, log, fault);
        } catch (BadInputException refused) {
            Problem first = refused.problems().get(0);
            return new BlockTrial(null, log, first.position().cell() + ": " + first.message());
        }
    }

    static boolean lacksOutput(BlockReading reading) {
        return !reading.columns().has(role -> role.isOutput() || role.isMeasurement());
    }

    private static String faultInRows(BlockReading reading, Position origin) {
        ReadingLog log = new ReadingLog();
        Node.Mapping alone = new TableTree(List.of(reading), origin, log).build(Map.of(), true, false);
        log.problems().throwIfAny();
        return alone.get("transmitters").stream()
                .flatMap(list -> ((Node.Sequence) list).items().stream())
                .flatMap(transmitter -> lacking((Node.Mapping) transmitter).stream())
                .findFirst()
                .orElse("");
    }

    private static Optional<String> lacking(Node.Mapping transmitter) {
        boolean frequency = transmitter.get("frequency").isPresent()
                || (transmitter.get("band").orElse(null) instanceof Node.Scalar band
                        && Bands.find(band.text()).isPresent());
        boolean output = Stream.concat(
                        Stream.of("power", "chains", "eirp", "erp", "field", "positions"), Measured.KEYS.stream())
                .anyMatch(key -> transmitter.get(key).isPresent());
        return frequency && output
                ? Optional.empty()
                : Optional.of(transmitter.position().cell() + " has no "
                        + (output ? "frequency or known band" : "power and no measurement"));
    }
}
