package rfcheck.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import rfcheck.finding.Finding;
import rfcheck.finding.Headroom;
import rfcheck.finding.Measure;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Numbers;

/** The wording and rounding that every format shares. */
public final class Shown {
    public static final String UNCONFIRMED = "rests on values not yet checked against the standard";

    private Shown() {}

    public static String verdict(Verdict verdict) {
        return verdict.label().toUpperCase(Locale.ROOT).replace('-', ' ');
    }

    /** Shows the figure with as many digits as tell it from its limit. */
    public static String value(Measure measure) {
        return withUnit(measure, measure.value());
    }

    public static String limit(Measure measure) {
        return withUnit(measure, measure.limit());
    }

    /** Shows the margin with its sign, which is kept even when the size rounds to zero. */
    public static String margin(Measure measure) {
        if (measure.ratio() == 0) {
            return "-";
        }
        return (Numbers.atMost(measure.ratio(), 1) ? "+" : "-") + Numbers.fixed(Math.abs(measure.marginDb()), 2)
                + " dB";
    }

    public static String frequency(Measure measure) {
        return measure.frequencyMhz() == null ? "" : Numbers.show(measure.frequencyMhz(), 6) + " MHz";
    }

    /** Rounds a least distance up, to the safe side. */
    public static String minDistance(Headroom headroom) {
        return Numbers.fixed(Math.ceil(headroom.minDistanceCm() * 10 - 1e-9) / 10, 1) + " cm";
    }

    /** Rounds a largest power down, and says what kind it is unless it is conducted. */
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

    /** Sets the symbols in a text of the rules. Not for users' text, which is never altered. */
    public static String typeset(String text) {
        return text.replace("W/cm2", "W/cm²")
                .replace("W/m2", "W/m²")
                .replace("lambda/2pi", "λ/2π")
                .replace("(uT)", "(µT)")
                .replace("<=", "≤")
                .replace(">=", "≥")
                .replace(" * ", " × ")
                .replaceAll("(?<![\\w-])([\\d.]+)-([\\d.]+)(?![\\w-])", "$1–$2");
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
