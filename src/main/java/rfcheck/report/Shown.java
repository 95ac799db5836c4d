package rfcheck.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Finding;
import rfcheck.finding.Headroom;
import rfcheck.finding.Measure;
import rfcheck.finding.Share;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Decibels;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;

/** The wording and rounding that every format shares. */
public final class Shown {
    public static final String UNCONFIRMED = "rests on values not yet checked against the standard";

    /** Orders subjects by verdict, then by ratio. */
    public static final Comparator<SubjectResult> WORST_LAST = Comparator.comparing(SubjectResult::verdict)
            .thenComparingDouble(
                    subject -> subject.measure().map(Measure::ratio).orElse(0.0));

    private static final Set<Dimension> FIELDS = Set.of(Dimension.E_FIELD, Dimension.H_FIELD, Dimension.FLUX_DENSITY);
    private static final int SHORT_DIGEST = "sha256:".length() + 12;

    private static final Pattern RANGE = Pattern.compile("(?<![\\w-])([\\d.]+)-([\\d.]+)(?![\\w-])");

    private Shown() {}

    public static String verdict(Verdict verdict) {
        return verdict.label().toUpperCase(Locale.ROOT).replace('-', ' ');
    }

    /** Returns the remark to put after a verdict that rests on unconfirmed values; else an empty text. */
    public static String ifUnconfirmed(Basis basis) {
        return basis == Basis.UNCONFIRMED ? " (unconfirmed: " + UNCONFIRMED + ")" : "";
    }

    /** Returns the margin that a pass needed, after a prefix; an empty text if there is none. */
    public static String labMargin(String prefix, Evaluation evaluation) {
        Decibels margin = evaluation.margin();
        return margin == null || margin.db() == 0 ? "" : prefix + Unit.DECIBEL.show(margin.db());
    }

    /** Returns each distinct note of the subjects, with the names of the subjects that have it. Both keep their order. */
    public static <T> Map<String, Set<String>> byNote(
            List<T> subjects, Function<T, String> name, Function<T, Stream<String>> notes) {
        Map<String, Set<String>> names = new LinkedHashMap<>();
        for (T subject : subjects) {
            notes.apply(subject)
                    .forEach(note -> names.computeIfAbsent(note, unused -> new LinkedHashSet<>())
                            .add(name.apply(subject)));
        }
        return names;
    }

    /** Formats the figure with enough digits to distinguish it from its limit. */
    public static String value(Measure measure) {
        return withUnit(measure, measure.value());
    }

    public static String limit(Measure measure) {
        return withUnit(measure, measure.limit());
    }

    /** Tells whether the figure is a field strength, whose ratio is squared where it enters a sum or a margin. */
    public static boolean isField(Measure measure) {
        return FIELDS.contains(measure.unit().dimension());
    }

    /** Formats value over limit as a percentage. For a field strength, the ratio is not squared. */
    public static String ratio(Measure measure) {
        return Numbers.percent(isField(measure) ? Math.sqrt(measure.ratio()) : measure.ratio());
    }

    /** Shows what a member adds to a sum; for a field strength, its percentage with the square beside it. */
    public static String term(Share share) {
        Measure measure = share.measure();
        boolean squared = measure != null && isField(measure) && Numbers.same(measure.ratio(), share.ratio());
        return (squared ? Numbers.percent(Math.sqrt(share.ratio())) + ", squared " : "")
                + Numbers.percent(share.ratio());
    }

    /** Lists a sum's members with their terms, which for a sum of SARs are in W/kg. */
    public static String terms(Finding sum, String separator) {
        boolean inSar = sum.sarSum().isPresent() || isSeparation(sum);
        return sum.shares().stream()
                        .map(share -> share.id() + " "
                                + (inSar ? value(Objects.requireNonNull(share.measure())) : term(share))
                                + (share.estimated() ? " (estimated)" : ""))
                        .collect(Collectors.joining(separator))
                + (isSeparation(sum)
                        ? ", with peaks "
                                + Unit.MILLIMETRE.show(Unit.MILLIMETRE.fromBase(
                                        Objects.requireNonNull(sum.role().atCm())))
                                + " apart"
                        : "");
    }

    /** Tells whether the finding is a separation ratio, which has SAR terms and the distance between their peaks. */
    public static boolean isSeparation(Finding sum) {
        return !sum.shares().isEmpty()
                && sum.role().atCm() != null
                && sum.role().quantity() == Dimension.SAR;
    }

    /** Returns a finding's figures; for a sum of SARs, in W/kg. */
    public static Optional<Measure> figures(Finding finding) {
        return finding.sarSum().or(() -> Optional.ofNullable(finding.measure()));
    }

    public static Optional<Measure> decidingFigures(SubjectResult subject) {
        return Optional.ofNullable(subject.decisive()).flatMap(Shown::figures);
    }

    /** Names a transmitter or a combination. */
    public static String subject(SubjectResult subject) {
        return subject.isSet() ? combination(subject.id()) : subject.id();
    }

    /** Returns a combination's display name. The id "all" comes from {@code simultaneous: all} in a device file. */
    public static String combination(String id) {
        return id.equals("all") ? "All radios together" : id;
    }

    /** Returns a finding's status in words, such as "within limit". */
    public static String outcome(Finding finding) {
        boolean waives = finding.isExemption()
                && !(finding.isMeasured() && finding.shares().isEmpty());
        return switch (finding.status()) {
            case PASS -> "within limit";
            case FAIL -> "over limit";
            case EXEMPT -> waives ? "exempt" : "met";
            case NOT_EXEMPT -> finding.sarSum().isPresent() ? "over limit" : waives ? "not exempt" : "not met";
            case NOT_APPLICABLE ->
                !finding.shares().isEmpty() ? "incomplete" : finding.isMeasured() ? "compared only" : "estimate only";
        };
    }

    /** Returns " at " and the position's name; an empty string for a device without positions. */
    public static String at(@Nullable String position) {
        return position == null ? "" : " at " + position;
    }

    /** Returns the start of an edition's digest, which is enough to tell editions apart. */
    public static String shortDigest(Edition edition) {
        return edition.digest().substring(0, SHORT_DIGEST);
    }

    /** Shows the margin with its sign, which is kept even when the size rounds to zero. */
    public static String margin(Measure measure) {
        if (measure.ratio() == 0) {
            return "-";
        }
        return (Numbers.atMost(measure.ratio(), 1) ? "+" : "-") + Numbers.fixed(Math.abs(measure.marginDb()), 2)
                + " dB";
    }

    /** Formats a level to two decimals, without its unit; empty if it is not known. */
    public static String decibels(@Nullable Double value) {
        return value == null ? "" : Numbers.fixed(value, 2);
    }

    public static String frequency(Measure measure) {
        return measure.frequencyMhz() == null ? "" : Numbers.show(measure.frequencyMhz(), 6) + " MHz";
    }

    /** Formats the minimum distance, rounded up to stay on the safe side. */
    public static String minDistance(Headroom headroom) {
        return Numbers.fixed(Math.ceil(headroom.minDistanceCm() * 10 - 1e-9) / 10, 1) + " cm";
    }

    /** Formats the maximum power, rounded down, and names its kind unless it is conducted. */
    public static String maxPower(Headroom headroom) {
        String kind = headroom.powerKind().equals("conducted") ? "" : " " + headroom.powerKind();
        return headroom.maxPowerDbm() == null ? "" : roundedDown(headroom.maxPowerDbm()) + " dBm" + kind;
    }

    public static String maxGain(Headroom headroom) {
        return headroom.maxGainDbi() == null ? "" : roundedDown(headroom.maxGainDbi()) + " dBi";
    }

    /** Lists a sum's members with their shares, largest first. */
    public static String shares(Finding finding) {
        return finding.shares().stream()
                .map(share ->
                        share.id() + " " + Numbers.percent(share.ratio()) + (share.estimated() ? " (estimated)" : ""))
                .collect(Collectors.joining(", "));
    }

    /** Replaces ASCII notation in rulebook text with symbols such as ≤ and ². Never use it on users' text. */
    public static String typeset(String text) {
        return RANGE.matcher(text)
                .replaceAll("$1–$2")
                .replace("W/cm2", "W/cm²")
                .replace("W/m2", "W/m²")
                .replace("lambda/2pi", "λ/2π")
                .replace("(uT)", "(µT)")
                .replace("<=", "≤")
                .replace(">=", "≥")
                .replace(" * ", " × ");
    }

    /** Names one edition, or several that must all be met. */
    public static String together(List<String> editions) {
        return editions.size() == 1 ? editions.get(0) : String.join(" and ", editions) + " together";
    }

    private static String roundedDown(double decibels) {
        return Numbers.fixed(Math.floor(decibels * 100 + 1e-9) / 100, 2);
    }

    private static String withUnit(Measure measure, double number) {
        int digits = 4;
        while (digits < 12
                && !Numbers.same(measure.value(), measure.limit())
                && Numbers.show(measure.value(), digits).equals(Numbers.show(measure.limit(), digits))) {
            digits++;
        }
        return (Numbers.show(number, digits) + " " + measure.unit().symbol()).strip();
    }
}
