package rfcheck.explain.gain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.SimultaneousSet;
import rfcheck.device.Transmitter;
import rfcheck.engine.cap.AppliedCap;
import rfcheck.engine.cap.Caps;
import rfcheck.explain.StepSearch;
import rfcheck.explain.gain.SharedGains.OwnBounds;
import rfcheck.finding.Emission;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Basis;

/** Finds each transmitter's largest gain under one edition. */
final class EditionGains {
    private final GainSearch search;
    private final Caps caps;

    /** One transmitter's bounds, as they are found. */
    private static final class Found {
        final Transmitter tx;
        final List<String> notes = new ArrayList<>();

        @Nullable
        AppliedCap cap;

        @Nullable
        Double powerDbm;

        /** Null if no gain makes it pass alone. */
        @Nullable
        OwnBounds own;

        @Nullable
        Measure atZeroDbi;

        int byCap = GainSearch.HIGHEST;

        Found(Transmitter tx) {
            this.tx = tx;
        }
    }

    EditionGains(GainSearch search, Caps caps) {
        this.search = search;
        this.caps = caps;
    }

    List<LargestGain> rows() {
        List<Found> all = search.device.transmitters().stream().map(this::alone).toList();
        SharedGains shared = new SharedGains(
                search,
                bounds(all.stream()
                        .filter(found -> found.tx.output().lacksGain())
                        .toList()));
        Map<String, OwnBounds> bounds = bounds(all);
        search.device.sets().stream()
                .filter(set -> !SharedGains.isTooLarge(set))
                .forEach(set -> shared.runAhead(set, bounds));
        List<LargestGain> rows =
                all.parallelStream().map(found -> row(found, shared)).toList();
        if (holdTogether(rows)) {
            return rows;
        }
        SharedGains atOnce = new SharedGains(search, bounds);
        return rows.stream()
                .map(row -> row.maxGainDbi() == null
                        ? row
                        : row.withAllAtOnce(
                                GainSearch.dbi(atOnce.gainOf(row.transmitter().id()))))
                .toList();
    }

    private Found alone(Transmitter tx) {
        Found found = new Found(tx);
        if (Antennas.withGain(tx, 0).isEmpty()) {
            found.notes.add(
                    "needs the conducted power: state 'power', or the 'gain' that its radiated figure includes");
            return found;
        }
        SubjectResult isotropic = search.alone(tx, 0);
        Emission emission = strongest(isotropic);
        found.powerDbm = Unit.DBM.fromBase(Objects.requireNonNull(emission.conductedMw())
                / tx.duty().value().fraction());
        found.atZeroDbi = isotropic
                .farField()
                .map(Finding::measure)
                .or(isotropic::measure)
                .orElse(null);
        found.cap = caps.of(tx, search.edition.authority()).orElse(null);
        if (found.cap != null) {
            found.byCap =
                    GainSearch.roundedDown(Unit.DECIBEL.fromBase(found.cap.eirpMw() / Caps.eirpWhileOn(tx, emission)));
        }
        if (tx.atEachPosition().stream().allMatch(there -> there.measurements().isEmpty())) {
            OptionalInt gain = GainSearch.largest(
                    0, Tried.of(tx.id(), isotropic), tried -> GainSearch.passes(search.alone(tx, tried)));
            if (gain.isPresent()) {
                found.own = new OwnBounds(gain.getAsInt(), Math.min(gain.getAsInt(), found.byCap));
                if (!tx.positions().isEmpty()) {
                    found.notes.add("the exposure limits its gain most at position '"
                            + search.alone(tx, gain.getAsInt()).position() + "'");
                }
            } else {
                found.notes.add("no gain passes"
                        + Tried.of(tx.id(), search.alone(tx, GainSearch.LOWEST)).reason());
            }
        } else {
            found.notes.add("a measurement holds only for the antenna that it was made with");
        }
        found.notes.addAll(CapNotes.of(tx, caps, search.edition.authority()));
        return found;
    }

    /** Returns the emission at the position with the most conducted power, which reaches a cap first. */
    private static Emission strongest(SubjectResult result) {
        return Stream.concat(Stream.of(result), result.positions().values().stream())
                .flatMap(there -> Stream.ofNullable(there.emission()))
                .max(Comparator.comparingDouble(emission -> Objects.requireNonNullElse(emission.conductedMw(), 0.0)))
                .orElseThrow();
    }

    private LargestGain row(Found found, SharedGains shared) {
        OwnBounds own = found.own;
        OptionalInt bySets = own == null ? OptionalInt.empty() : bySets(found, shared);
        int most = own == null ? GainSearch.HIGHEST : Math.min(own.most(), bySets.orElse(GainSearch.HIGHEST));
        Basis basis = bySets.isEmpty() ? null : confirm(found, most, shared);
        return new LargestGain(
                search.edition,
                found.tx,
                found.powerDbm,
                found.atZeroDbi,
                own == null ? null : bound(own.byExposure()),
                bound(found.byCap),
                bound(bySets.orElse(GainSearch.HIGHEST)),
                basis == null ? null : bound(most),
                null,
                found.cap,
                basis,
                found.notes);
    }

    private static OptionalInt bySets(Found found, SharedGains shared) {
        int least = GainSearch.HIGHEST;
        for (SimultaneousSet set : shared.setsOf(found.tx.id())) {
            if (SharedGains.isTooLarge(set)) {
                found.notes.add(
                        0,
                        "no gain is sought in '" + set.id() + "', a set of more than " + StepSearch.LARGEST_SET
                                + " members");
                return OptionalInt.empty();
            }
            OptionalInt gain = shared.largest(found.tx.id(), set);
            if (gain.isEmpty()) {
                found.notes.add(
                        0,
                        "no gain of its own makes the set '" + set.id() + "' pass"
                                + shared.run(found.tx.id(), GainSearch.LOWEST, set)
                                        .reason());
                return gain;
            }
            least = Math.min(least, gain.getAsInt());
        }
        return OptionalInt.of(least);
    }

    /** Runs the transmitter and its sets at a gain, and returns the basis of the pass; null if there is none. */
    private @Nullable Basis confirm(Found found, int gain, SharedGains shared) {
        if (gain == GainSearch.HIGHEST) {
            found.notes.add(0, "no clause of this edition bounds its gain");
            return null;
        }
        List<Tried> results = new ArrayList<>(List.of(Tried.of(found.tx.id(), search.alone(found.tx, gain))));
        shared.setsOf(found.tx.id()).forEach(set -> results.add(shared.run(found.tx.id(), gain, set)));
        Basis basis = gain == found.byCap && found.cap != null && found.cap.rule() != null
                ? found.cap.rule().basis()
                : Basis.OFFICIAL;
        for (Tried result : results) {
            if (!result.passes()) {
                found.notes.add(
                        0, "'" + result.id() + "' does not pass at the lowest gain in this row" + result.reason());
                return null;
            }
            basis = basis.weaker(result.basis());
        }
        return basis;
    }

    /** Tells whether the sets pass with every largest gain at once. */
    private boolean holdTogether(List<LargestGain> rows) {
        Map<String, Integer> gains = new HashMap<>();
        for (LargestGain row : rows) {
            if (row.maxGainDbi() != null) {
                gains.put(row.transmitter().id(), GainSearch.roundedDown(row.maxGainDbi()));
            }
        }
        return search.device.sets().stream()
                .filter(set -> set.members().stream().filter(gains::containsKey).count() > 1)
                .allMatch(set -> GainSearch.passes(search.together(set, gains)));
    }

    private static Map<String, OwnBounds> bounds(List<Found> transmitters) {
        Map<String, OwnBounds> bounds = new LinkedHashMap<>();
        for (Found found : transmitters) {
            if (found.own != null) {
                bounds.put(found.tx.id(), found.own);
            }
        }
        return bounds;
    }

    private static @Nullable Double bound(int gain) {
        return gain == GainSearch.HIGHEST ? null : GainSearch.dbi(gain);
    }
}
