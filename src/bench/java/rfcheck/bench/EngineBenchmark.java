package rfcheck.bench;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import rfcheck.MadeUpDevices;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.engine.Checker;
import rfcheck.finding.EditionResult;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;

/** Transmitter evaluations a second on one warm thread, over devices whose frequencies all differ. */
@Fork(
        value = 3,
        jvmArgs = {"-XX:+UseSerialGC", "-Xms256m", "-Xmx256m"})
@Warmup(iterations = 8, time = 3)
@Measurement(iterations = 6, time = 1)
@OperationsPerInvocation(EngineBenchmark.TRANSMITTERS)
public class EngineBenchmark {
    static final int TRANSMITTERS = 25;
    private static final int DEVICES = 200;
    private static final Pattern MHZ = Pattern.compile(" MHz");
    private static final LocalDate DATE = LocalDate.of(2026, 1, 15);

    @State(Scope.Thread)
    public static class Portfolio {
        @Param({"25 cm", "1 cm"})
        public String distance;

        private List<Device> devices;
        private int next;

        @Setup
        public void read() {
            // Each band's upper edge gets its own decimals, so that no remembered look-up serves two transmitters.
            AtomicInteger count = new AtomicInteger();
            devices = IntStream.range(0, DEVICES)
                    .mapToObj(seed -> MadeUpDevices.yaml(seed, TRANSMITTERS, 3, distance))
                    .map(yaml -> MHZ.matcher(yaml)
                            .replaceAll(unused -> String.format(Locale.ROOT, ".%04d MHz", count.incrementAndGet())))
                    .map(yaml -> DeviceFile.of("device.yaml", yaml.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE)
                            .device())
                    .toList();
        }

        Device next() {
            next = (next + 1) % DEVICES;
            return devices.get(next);
        }
    }

    @State(Scope.Thread)
    public static class Engine {
        @Param({"fcc-2021", "ised-rss102-6"})
        public String edition;

        private final Checker checker = new Checker(Rulebook.bundled());
        private Edition chosen;

        @Setup
        public void choose() {
            chosen = checker.rulebook().find(edition).orElseThrow();
        }
    }

    /** The whole run: facts, rules, findings and verdicts, with derivations recorded. */
    @Benchmark
    public EditionResult rules(Portfolio portfolio, Engine engine) {
        return engine.checker.check(portfolio.next(), engine.chosen, DATE, false);
    }
}
