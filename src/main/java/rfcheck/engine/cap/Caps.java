package rfcheck.engine.cap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Device;
import rfcheck.device.Transmitter;
import rfcheck.device.band.Band;
import rfcheck.device.band.Bands;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Emission;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.Problem;
import rfcheck.source.Problems;

/** The caps that a rulebook knows, read when they are first needed. Thread-safe. */
public final class Caps {
    private static final Pattern WORD = Pattern.compile("[A-Za-z0-9.]+");
    private static final int MOST_WORDS = 10;
    private static final int MOST_WORDS_IN_A_BAND = 4;

    private final RulebookFiles files;
    private volatile @Nullable Contents contents;

    private record Contents(List<RadioRule> rules, List<Problem> problems) {}

    public Caps(RulebookFiles files) {
        this.files = files;
    }

    /** Returns every fault in the files of caps, unknown bands included. */
    public List<Problem> problems() {
        Problems problems = new Problems();
        for (RadioRule rule : contents().rules()) {
            for (String band : rule.bands()) {
                try {
                    Bands.require(band);
                } catch (IllegalArgumentException unknown) {
                    problems.add(rule.position(), "bands: '" + band + "' is not a known band; write it as in LTE 4");
                }
            }
        }
        problems.addAll(contents().problems());
        return files.locate(problems.list());
    }

    /**
     * Returns these caps if their files are sound.
     *
     * @throws BadInputException with every fault
     */
    public Caps validated() {
        List<Problem> problems = problems();
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        return this;
    }

    /** Returns the cap that the transmitter states, or else the lowest of an authority's for its band. */
    public Optional<AppliedCap> of(Transmitter tx, String authority) {
        return tx.cap() != null ? Optional.of(new AppliedCap(tx.cap(), null)) : ofBand(tx, authority);
    }

    /** Returns the lowest of an authority's caps for the transmitter's band, ignoring any cap that the file states. */
    public Optional<AppliedCap> ofBand(Transmitter tx, String authority) {
        return caps(rulesFor(tx, authority)).min(Comparator.comparingDouble(AppliedCap::eirpMw));
    }

    /** Returns an authority's rules for the transmitter's band and frequencies. With no band named, its id is used. */
    public List<RadioRule> rulesFor(Transmitter tx, String authority) {
        List<RadioRule> near = atFrequencyOf(tx, authority);
        if (near.isEmpty()) {
            return near;
        }
        List<Band> bands = bandsIn(tx.namedBand() != null ? tx.namedBand() : tx.id());
        return near.stream()
                .filter(rule -> bands.stream().anyMatch(rule::isFor))
                .toList();
    }

    /**
     * Finds the bands within a longer name, such as "LTE Band 66 (QPSK)". The caller also matches on frequency, which
     * guards against a false match.
     */
    private static List<Band> bandsIn(String name) {
        Optional<Band> whole = Bands.find(name);
        if (whole.isPresent()) {
            return List.of(whole.get());
        }
        List<String> words = WORD.matcher(name)
                .results()
                .map(MatchResult::group)
                .limit(MOST_WORDS)
                .toList();
        List<Band> found = new ArrayList<>();
        for (int from = 0; from < words.size(); from++) {
            for (int to = from + 1; to <= Math.min(words.size(), from + MOST_WORDS_IN_A_BAND); to++) {
                Bands.find(String.join(" ", words.subList(from, to))).ifPresent(found::add);
            }
        }
        return found;
    }

    /** Returns an authority's rules that apply at the transmitter's frequencies, regardless of band. */
    public List<RadioRule> atFrequencyOf(Transmitter tx, String authority) {
        List<RadioRule> found = new ArrayList<>(0);
        for (RadioRule rule : contents().rules()) {
            if (rule.authority().equals(authority)
                    && rule.touches(tx.frequency().value())) {
                found.add(rule);
            }
        }
        return found;
    }

    /** Warns of each transmitter that radiates more than its cap while it transmits. */
    public List<String> warnings(Device device, List<EditionResult> results) {
        Set<String> warnings = new LinkedHashSet<>();
        if (!contents().problems().isEmpty()) {
            warnings.add("some radio caps may be missing: "
                    + files.locate(contents().problems()).get(0));
        }
        Map<String, Transmitter> transmitters = new HashMap<>();
        device.transmitters().forEach(tx -> transmitters.put(tx.id(), tx));
        for (EditionResult result : results) {
            for (SubjectResult subject : result.subjects()) {
                Transmitter tx = transmitters.get(subject.id());
                if (tx != null && subject.emission() != null) {
                    excess(tx, subject.emission(), result.edition().authority()).ifPresent(warnings::add);
                }
            }
        }
        return List.copyOf(warnings);
    }

    /** Returns the EIRP that a cap is set against: with the tune-up tolerance, and no averaging over time. */
    public static double eirpWhileOn(Transmitter tx, Emission emission) {
        return emission.eirpMw() / tx.duty().value().fraction();
    }

    private Optional<String> excess(Transmitter tx, Emission emission, String authority) {
        double eirp = eirpWhileOn(tx, emission);
        // The list of bands takes a while to load, so names are looked up only when some cap is exceeded.
        if (tx.cap() == null
                && caps(atFrequencyOf(tx, authority)).noneMatch(cap -> Numbers.below(cap.eirpMw(), eirp))) {
            return Optional.empty();
        }
        return of(tx, authority)
                .filter(cap -> Numbers.below(cap.eirpMw(), eirp))
                .map(cap -> new Problem(
                                tx.position(),
                                "the gain of '" + tx.id() + "' puts it "
                                        + Numbers.show(Unit.DECIBEL.fromBase(eirp / cap.eirpMw()), 3)
                                        + " dB over the cap of " + cap.text() + " (" + cap.citation() + "), at "
                                        + Numbers.fixed(Unit.DBM.fromBase(eirp), 2)
                                        + " dBm EIRP while transmitting; the cap does not change the exposure verdict,"
                                        + " and 'rfcheck gain' gives the largest gain")
                        .toString());
    }

    private static Stream<AppliedCap> caps(List<RadioRule> rules) {
        return rules.stream().flatMap(rule -> Stream.ofNullable(rule.cap()).map(cap -> new AppliedCap(cap, rule)));
    }

    private Contents contents() {
        Contents known = contents;
        if (known == null) {
            Problems problems = new Problems();
            known = new Contents(List.copyOf(CapsReader.read(files, problems)), problems.list());
            contents = known;
        }
        return known;
    }
}
