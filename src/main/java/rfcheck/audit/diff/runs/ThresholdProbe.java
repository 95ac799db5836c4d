package rfcheck.audit.diff.runs;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import rfcheck.audit.diff.runs.ThresholdUse.Zone;
import rfcheck.device.Body;
import rfcheck.device.Device;
import rfcheck.device.Exposure;
import rfcheck.device.Identity;
import rfcheck.device.Output;
import rfcheck.device.Reflection;
import rfcheck.device.Transmitter;
import rfcheck.engine.Checker;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.RowUse;
import rfcheck.finding.Status;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.Decibels;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Distance;
import rfcheck.quantity.Duty;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Gain;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Power;
import rfcheck.quantity.Stated;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.algebra.Spans;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/**
 * Runs generated transmitters through an edition to learn how it uses a threshold. DRL rules contain no numbers, so
 * their decisions can change only at the edition's constants and scope edges. A few transmitters between adjacent
 * boundaries are therefore enough.
 */
public final class ThresholdProbe {
    /** Late enough for every provision to be in effect. */
    public static final LocalDate DATE = LocalDate.of(9999, 1, 1);

    private static final int STEPS = 64;
    /**
     * The sample indexes to try in a zone: the middle, then two opposite corners. The corners catch a condition with a
     * curved boundary, such as the near field.
     */
    private static final int[] POINTS = {STEPS / 2, STEPS - 1, 1};

    private final Edition edition;
    private final Checker checker;
    /** For each transmitter that was run, how the rules applied each table, by the table's id. */
    private final Map<Probe, Map<String, Applied>> tried = new HashMap<>();

    private record Probe(Exposure tier, Body body, double mhz, double cm) {}

    /** The limit of a finding that used a table, and the provisions that the finding cites. */
    private record Applied(double limit, Unit unit, List<String> provisions) {}

    public ThresholdProbe(Edition edition, Checker checker) {
        this.edition = edition;
        this.checker = checker;
    }

    /**
     * Finds the use of a table of powers for a tier and body part.
     *
     * @throws BadInputException if the edition's rules do not compile or run
     */
    public ThresholdUse of(Table table, Exposure tier, Body body) {
        List<Interval> reaches = pieces(Spans.distanceScope(table), Dimension.DISTANCE);
        List<Zone> candidates = pieces(table.frequency().covers(), Dimension.FREQUENCY).stream()
                .flatMap(band -> reaches.stream().map(reach -> new Zone(band, reach, 1, Basis.OFFICIAL)))
                .toList();
        Map<Zone, Zone> found = new HashMap<>();
        for (int point : POINTS) {
            Map<Zone, Probe> open = new LinkedHashMap<>();
            for (Zone zone : candidates) {
                if (!found.containsKey(zone)) {
                    double mhz = Spans.sample(zone.frequencies(), point, STEPS);
                    open.put(zone, new Probe(tier, body, mhz, Spans.sample(zone.distances(), point, STEPS)));
                }
            }
            run(open.values().stream()
                    .distinct()
                    .filter(probe -> !tried.containsKey(probe))
                    .toList());
            open.forEach((zone, probe) -> {
                Applied applied = tried.getOrDefault(probe, Map.of()).get(table.id());
                if (applied != null) {
                    double factor = factor(table, probe, applied);
                    found.put(zone, new Zone(zone.frequencies(), zone.distances(), factor, basis(applied)));
                }
            });
        }
        return ThresholdUse.joining(
                candidates.stream().filter(found::containsKey).map(found::get).toList());
    }

    /** Runs transmitters of one tier as one device. */
    private void run(List<Probe> probes) {
        if (probes.isEmpty()) {
            return;
        }
        Device device = new Device(
                "probe",
                new Identity("", "", "", "", "", "", "", "", List.of()),
                null,
                List.of(),
                given(probes.get(0).tier()),
                given(Reflection.NONE),
                IntStream.range(0, probes.size())
                        .mapToObj(i -> transmitter("t" + i, probes.get(i)))
                        .toList(),
                List.of(),
                List.of(),
                List.of());
        List<SubjectResult> results =
                checker.check(device, edition, DATE, false).subjects();
        for (int i = 0; i < probes.size(); i++) {
            Map<String, Applied> byTable = new HashMap<>();
            for (Finding finding : results.get(i).findings()) {
                Measure measure = finding.measure();
                RowUse rows = finding.rowUse();
                if (measure != null && rows != null && finding.status() != Status.NOT_APPLICABLE) {
                    byTable.putIfAbsent(
                            rows.table(), new Applied(measure.limit(), measure.unit(), finding.provisions()));
                }
            }
            tried.put(probes.get(i), byTable);
        }
    }

    /** Returns the weakest basis among the factors that were applied. */
    private Basis basis(Applied applied) {
        return applied.provisions().stream()
                .flatMap(id -> edition.provision(id).stream())
                .filter(provision -> provision instanceof Constant constant
                        && constant.unit().dimension() == Dimension.RATIO)
                .map(Provision::weakestBasis)
                .reduce(Basis.OFFICIAL, Basis::weaker);
    }

    /** Returns the applied limit over the table's own value, without floating-point noise. */
    private static double factor(Table table, Probe probe, Applied applied) {
        String column = table.columnOf(Dimension.POWER).orElseThrow();
        double printed = table.at(column, probe.mhz(), probe.cm())
                .map(reading -> {
                    Row.Test test = reading.row().testedAs();
                    return test != null && applied.unit() == Unit.NUMBER
                            ? test.limit().evaluate(reading.variables())
                            : reading.value(column);
                })
                .orElse(applied.limit());
        return Double.parseDouble(Numbers.show(applied.limit() / printed, 12));
    }

    private List<Interval> pieces(Interval scope, Dimension axis) {
        return Spans.piecesOf(scope, ProbeDevices.boundaries(edition, axis).stream());
    }

    private static Transmitter transmitter(String id, Probe probe) {
        return new Transmitter(
                id,
                Position.of("probe"),
                given(FrequencyRange.of(probe.mhz())),
                null,
                new Output.Conducted(given(new Power(1)), given(new Gain(0))),
                given(new Decibels(0)),
                given(new Decibels(0)),
                given(new Duty(1)),
                given(new Distance(probe.cm())),
                given(probe.body()),
                null,
                null,
                List.of());
    }

    private static <T> Stated<T> given(T value) {
        return Stated.byDefault(value, "");
    }
}
