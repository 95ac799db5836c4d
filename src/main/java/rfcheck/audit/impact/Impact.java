package rfcheck.audit.impact;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import rfcheck.audit.Placed;
import rfcheck.audit.PlacedEdition;
import rfcheck.device.Device;
import rfcheck.engine.CheckOptions;
import rfcheck.engine.Checker;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.BadInputException;

/** Runs devices under two editions or two whole rulebooks, and keeps the verdicts that change and the largest losses of margin. */
public final class Impact {
    /** Losses that differ only by rounding noise keep the order of the files. */
    private static final Comparator<Shift> LARGEST_LOSS_FIRST =
            Comparator.comparingLong(shift -> -Math.round(shift.lossDb().orElse(0.0) * 1e6));

    private final Placed before;
    private final Placed after;
    private final List<OneSided> oneSided = new ArrayList<>();
    private final List<SupersededPin> pins = new ArrayList<>();
    private final Checker checkerBefore;
    private final Checker checkerAfter;
    private final int mostLosses;
    private final LocalDate today = LocalDate.now(ZoneId.systemDefault());
    private final List<Shift> changed = new ArrayList<>();
    private final List<Shift> losses = new ArrayList<>();
    private final SortedSet<LocalDate> dates = new TreeSet<>();
    private final Set<String> unreleased = new LinkedHashSet<>();
    private int devices;
    private int subjects;

    /**
     * Prepares to run both sides. Their DRL is code, so both must come from places that the user chose.
     *
     * @param mostLosses how many losses of margin to keep
     * @throws BadInputException if the DRL does not compile
     */
    public Impact(Placed before, Placed after, Function<Rulebook, Checker> checkerOf, int mostLosses) {
        this.before = before;
        this.after = after;
        this.checkerBefore = checkerOf.apply(before.rulebook());
        this.checkerAfter = checkerOf.apply(after.rulebook());
        this.mostLosses = mostLosses;
        if (before instanceof PlacedEdition was && after instanceof PlacedEdition is) {
            checkerBefore.compile(was.edition());
            checkerAfter.compile(is.edition());
        }
    }

    /**
     * Runs a device under each side's edition, or as {@code check} would under each side's rulebook. This method may
     * be called from several threads; the others may not.
     *
     * @param reader reads the device for one side, because each side's lab may have different saved column answers
     * @throws BadInputException if both rulebooks refuse the device or, when comparing editions, either edition does
     */
    public DeviceImpact compare(String file, Function<Placed, Device> reader, CheckOptions options) {
        if (before instanceof PlacedEdition) {
            Evaluation old = run(before, checkerBefore, reader, options);
            return ResultPairs.of(file, old, run(after, checkerAfter, reader, options), true);
        }
        Evaluation was;
        try {
            was = run(before, checkerBefore, reader, options);
        } catch (BadInputException refusal) {
            return ResultPairs.refused(file, run(after, checkerAfter, reader, options), true, refusal);
        }
        try {
            Evaluation is = run(after, checkerAfter, reader, options);
            DeviceImpact impact = ResultPairs.of(file, was, is, false);
            return options.regulations().isEmpty() ? withPins(file, impact, is, options) : impact;
        } catch (BadInputException refusal) {
            return ResultPairs.refused(file, was, false, refusal);
        }
    }

    /** For each superseded edition that the device file selects, runs the device under the successor too. */
    private DeviceImpact withPins(String file, DeviceImpact impact, Evaluation pinned, CheckOptions options) {
        LocalDate day = Objects.requireNonNullElse(options.asOf(), today);
        CheckOptions onThatDay = new CheckOptions(List.of(), day, options.confirmedOnly(), options.margin());
        List<SupersededPin> pins = new ArrayList<>();
        Set<String> accepted = new LinkedHashSet<>();
        boolean named = !pinned.device().regulations().isEmpty();
        for (EditionResult result : pinned.results()) {
            Edition edition = result.edition();
            Edition successor = SupersededPin.inPlaceOf(edition, after.rulebook(), day);
            LocalDate end = SupersededPin.endOf(edition, after.rulebook()).orElse(LocalDate.MAX);
            boolean lapsed = !day.isBefore(end);
            accepted.add((lapsed ? successor : edition).id());
            if (!successor.id().equals(edition.id())) {
                EditionResult next = checkerAfter.check(pinned.device(), successor, onThatDay);
                pins.add(new SupersededPin(
                        file, edition.id(), named, result.verdict(), successor.id(), end, lapsed, next.verdict()));
            }
        }
        Evaluation binding = pins.stream().anyMatch(SupersededPin::lapsed)
                ? checkerAfter.check(pinned.device(), onThatDay.under(List.copyOf(accepted)))
                : pinned;
        return new DeviceImpact(impact.shifts(), impact.oneSided(), pins, impact.before(), binding);
    }

    private Evaluation run(Placed side, Checker checker, Function<Placed, Device> reader, CheckOptions options) {
        Device device = reader.apply(side);
        List<String> editions =
                side instanceof PlacedEdition one ? List.of(one.edition().id()) : options.regulations();
        // Use one fixed date for today, so that both sides get the same date even if the run crosses midnight.
        LocalDate asOf = options.asOf() != null || device.date() != null ? options.asOf() : today;
        return checker.check(device, new CheckOptions(editions, asOf, options.confirmedOnly(), options.margin()));
    }

    /** Adds one device's results to the totals. */
    public void add(DeviceImpact device) {
        oneSided.addAll(device.oneSided());
        pins.addAll(device.pins());
        devices++;
        subjects += device.shifts().size();
        for (Shift shift : device.shifts()) {
            dates.add(shift.date());
            if (shift.changesVerdict()) {
                changed.add(shift.withoutDerivations());
            }
            if (shift.lossDb().orElse(0.0) > 0) {
                losses.add(shift);
            }
        }
        losses.sort(LARGEST_LOSS_FIRST);
        losses.subList(Math.min(mostLosses, losses.size()), losses.size()).clear();
        device.shifts().stream().map(Shift::regulationBefore).distinct().forEach(id -> noteStanding(before, id));
        device.shifts().stream().map(Shift::regulationAfter).distinct().forEach(id -> noteStanding(after, id));
    }

    private void noteStanding(Placed side, String id) {
        side.rulebook()
                .find(id)
                .flatMap(side.rulebook()::lockWarning)
                .ifPresent(warning -> unreleased.add(side.label() + ": " + warning));
    }

    /** Returns the results that only one side gives. */
    public List<OneSided> oneSided() {
        return List.copyOf(oneSided);
    }

    /** Returns the devices whose files select a superseded edition. Shifts do not show these. */
    public List<SupersededPin> pins() {
        return List.copyOf(pins);
    }

    /**
     * Tells whether a verdict changes, or only one side gives a result. A superseded edition counts only if the file
     * names it, because a file that selects it by date describes the past.
     */
    public boolean findsAny() {
        return !changed.isEmpty()
                || !oneSided.isEmpty()
                || pins.stream().anyMatch(pin -> pin.named() && pin.changesVerdict());
    }

    public Checker checkerAfter() {
        return checkerAfter;
    }

    public Placed before() {
        return before;
    }

    public Placed after() {
        return after;
    }

    /** Returns each subject whose verdict changes, in the order of the devices. */
    public List<Shift> changed() {
        return List.copyOf(changed);
    }

    /** Returns the subjects that lose most margin, largest loss first, whether or not their verdicts change. */
    public List<Shift> losses() {
        return List.copyOf(losses);
    }

    /** Returns the dates on which devices were run, in order. */
    public List<LocalDate> dates() {
        return List.copyOf(dates);
    }

    public int devices() {
        return devices;
    }

    public int subjects() {
        return subjects;
    }

    /**
     * Warns of what could distort the comparison. For editions, that is provisions not yet in effect. For rulebooks,
     * it is editions that differ from their release, and notes on how the sides were combined.
     */
    public List<String> warnings() {
        if (!(after instanceof PlacedEdition edition)) {
            return Stream.of(before.notes(), after.notes(), unreleased)
                    .flatMap(Collection::stream)
                    .distinct()
                    .toList();
        }
        return edition.edition().provisions().stream()
                .map(Provision::heading)
                .filter(heading -> heading.effective() != null
                        && !dates.isEmpty()
                        && dates.first().isBefore(heading.effective()))
                .map(heading -> after.label() + ": '" + heading.id() + "' takes effect on " + heading.effective()
                        + " and is not applied before then; to see its impact, give --as-of " + heading.effective())
                .toList();
    }
}
