package rfcheck.audit.impact;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.PlacedEdition;
import rfcheck.device.Device;
import rfcheck.engine.Checker;
import rfcheck.finding.EditionResult;
import rfcheck.finding.SubjectResult;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Rulebook;

/** Runs devices under two editions, and keeps the verdicts that change and the largest losses of margin. */
public final class Impact {
    /** Losses that differ only by rounding noise keep the order of the files. */
    private static final Comparator<Shift> LARGEST_LOSS_FIRST =
            Comparator.comparingLong(shift -> -Math.round(shift.lossDb().orElse(0.0) * 1e6));

    private final PlacedEdition before;
    private final PlacedEdition after;
    private final Checker checkerBefore;
    private final Checker checkerAfter;
    private final int mostLosses;
    private final LocalDate today = LocalDate.now(ZoneId.systemDefault());
    private final List<Shift> changed = new ArrayList<>();
    private final List<Shift> losses = new ArrayList<>();
    private final SortedSet<LocalDate> dates = new TreeSet<>();
    private int devices;
    private int subjects;

    /**
     * Compiles both editions' DRL, which is code: they must come from places that the user chose.
     *
     * @param mostLosses how many losses of margin to keep
     * @throws BadInputException if the DRL does not compile
     */
    public Impact(PlacedEdition before, PlacedEdition after, Function<Rulebook, Checker> checkerOf, int mostLosses) {
        this.before = before;
        this.after = after;
        this.checkerBefore = checkerOf.apply(before.rulebook());
        this.checkerAfter = checkerOf.apply(after.rulebook());
        this.mostLosses = mostLosses;
        checkerBefore.compile(before.edition());
        checkerAfter.compile(after.edition());
    }

    /**
     * Runs a device, and returns a shift for each subject. The editions that its file names are set aside. Unlike
     * the other methods, this one may be called from several threads.
     *
     * @param asOf the date; if null, the file's, else today
     */
    public List<Shift> compare(String file, Device device, @Nullable LocalDate asOf, boolean confirmedOnly) {
        LocalDate date =
                asOf != null ? asOf : device.date() != null ? device.date().value() : today;
        EditionResult was = checkerBefore.check(device, before.edition(), date, confirmedOnly);
        EditionResult is = checkerAfter.check(device, after.edition(), date, confirmedOnly);
        Map<String, SubjectResult> earlier =
                was.subjects().stream().collect(Collectors.toMap(SubjectResult::id, Function.identity()));
        return is.subjects().stream()
                .map(subject -> new Shift(
                        file, device.name(), date, Objects.requireNonNull(earlier.get(subject.id())), subject))
                .toList();
    }

    /** Counts in one device's shifts. */
    public void add(List<Shift> shifts) {
        for (Shift shift : shifts) {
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
        devices++;
        subjects += shifts.size();
    }

    public PlacedEdition before() {
        return before;
    }

    public PlacedEdition after() {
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

    /** Names the provisions of the new edition that were not yet in effect for some device, and so may hide an impact. */
    public List<String> warnings() {
        return after.edition().provisions().stream()
                .map(Provision::heading)
                .filter(heading -> heading.effective() != null
                        && !dates.isEmpty()
                        && dates.first().isBefore(heading.effective()))
                .map(heading -> after.label() + ": '" + heading.id() + "' takes effect on " + heading.effective()
                        + " and is not applied before then; to see its impact, give --as-of " + heading.effective())
                .toList();
    }
}
