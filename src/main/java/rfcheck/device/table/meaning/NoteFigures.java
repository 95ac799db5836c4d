package rfcheck.device.table.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.layout.Mention;
import rfcheck.device.table.layout.NoteLine;
import rfcheck.device.table.layout.NoteSpelling;
import rfcheck.device.table.layout.Quotations;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meanings;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;

/** Finds the figures in a title, note or remark that could bear on the exposure. */
public final class NoteFigures {
    private static final Words HIGHER = WordFile.DOCUMENT.words("higher");
    private static final Words REFLECTION = WordFile.DOCUMENT.words("reflection");
    private static final Words OTHER_FACTOR = WordFile.DOCUMENT.words("other_factor");
    private static final Words ALIKE = WordFile.DOCUMENT.words("alike");
    private static final Words GSM = WordFile.DOCUMENT.words("gsm");
    private static final Words OF_LIMITS = WordFile.DOCUMENT.words("of_limits");
    private static final Pattern FIGURE = Pattern.compile(
            "(?<![\\w.^/])([<≤>≥±+]? ?(?:(?<![\\w)] )-|(?<=: |= |is |of )-)?\\d{1,9}(?:[.,]\\d{1,9})?(?: ?± ?[\\d.]{1,9})?) ?("
                    + NoteSpelling.UNITS + "|(?i:db[idmw]?|[cm]m|mw))(?![\\w/²^])");
    private static final Words COUNT = WordFile.DOCUMENT.words("antenna_count");
    private static final Words COPIES = WordFile.DOCUMENT.words("copies");
    private static final Words MULTIPLE = WordFile.DOCUMENT.words("multiple");
    private static final Words DENIED = WordFile.DOCUMENT.words("denied");
    private static final Words WORN = WordFile.DOCUMENT.words("worn");

    private static final Words NOT_ALWAYS = WordFile.DOCUMENT.words("not_always");

    private static final Words CONDITIONAL = WordFile.DOCUMENT.words("conditional");
    private static final Pattern NAMED_UNIT =
            Pattern.compile("(?:\\bin |\\bunits? ?: ?|\\()([\\w/%]{1,12})(?![\\w/^])");

    /** The difference in dB between EIRP and ERP. Notes often quote it, and it is not an input. */
    private static final String DIPOLE = "2.15";

    private static final int LONGEST_CONTEXT = 120;
    private static final int MOST_FIGURES = 20;

    private static final Map<NoteLine, List<Found>> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private NoteFigures() {}

    /** How strong the evidence for a figure's role is. */
    public enum Tie {
        /** A label names the role, as in "Duty cycle: 25 %". */
        LABEL,
        SENTENCE,
        /** Only the unit suggests the role. */
        LOOSE
    }

    /** A figure with its unit, and the words around it. */
    public record Found(ColumnRole role, String text, Tie tie, HeadingText words) {}

    /** Returns the figures in a line. They are cached, since each table of a report asks about the same lines. */
    public static List<Found> in(NoteLine note) {
        return KNOWN.computeIfAbsent(note, line -> in(line.text()));
    }

    static List<Found> in(String note) {
        String text = NoteSpelling.plain(note);
        boolean digits = NoteSpelling.hasDigit(text);
        boolean ofLimits = OF_LIMITS.foundIn(text);
        List<Found> found = new ArrayList<>();
        Matcher figure = FIGURE.matcher(text);
        int from = 0;
        while (digits && found.size() < MOST_FIGURES && figure.find()) {
            String lead = Mention.lastClause(
                    text.substring(Math.max(from, figure.start() - LONGEST_CONTEXT), figure.start()));
            String after = Mention.firstClause(StringUtils.mid(text, figure.end(), LONGEST_CONTEXT));
            // The text after a labelled figure is often the next label, so only the text before it is used.
            HeadingText label = HeadingText.of(lead);
            boolean labelled = (label.namesQuantity() || label.says(Cue.TOLERANCE, Cue.TUNE_UP))
                    && !label.says(Cue.UNKNOWN, Cue.INCLUDED)
                    && !NOT_ALWAYS.foundIn(lead)
                    && (after.isBlank() || after.matches(".*[:=] ?[±-]?"));
            HeadingText words = labelled ? label : HeadingText.of(lead + " " + after);
            String number = figure.group(1).strip();
            // "Used within 5 mm" states the separation, since any distance up to 5 mm is judged at 5 mm.
            boolean touching = lead.endsWith("used within ") && figure.group().matches("[0-5] ?mm");
            boolean conditional = !touching && (CONDITIONAL.foundIn(lead) || number.matches("[<≤].*"));
            Unit unit = HeadingText.unit(figure.group(2)).orElseThrow();
            ColumnRole role = number.endsWith(DIPOLE) && !labelled && !words.says(Cue.GAIN)
                    ? null
                    : role(unit, words, conditional && !labelled, ofLimits);
            if (role != null && !labelled && isQuoted(text, lead + figure.group())) {
                role = null;
            }
            if (role == null
                    && unit == Unit.PERCENT
                    && !ofLimits
                    && !words.says(Cue.UNRELATED)
                    && HeadingText.of(text).says(Cue.DUTY)) {
                // In a note that mentions the duty anywhere, an unexplained percentage may be a duty.
                found.add(new Found(ColumnRole.DUTY, number + " %", Tie.LOOSE, HeadingText.NONE));
            } else if (role != null) {
                boolean cued = unit.dimension() == Dimension.GAIN
                        || unit.dimension() == Dimension.DISTANCE
                        || words.namesQuantity()
                        || words.says(Cue.TOLERANCE, Cue.TUNE_UP, Cue.FACTOR, Cue.AMPLIFIER)
                        || words.says(Cue.ARRAY, Cue.CORRELATED, Cue.MIMO, Cue.DIRECTIONAL)
                        || number.matches("[±+].*");
                role = role == ColumnRole.CORRECTION && number.startsWith("±") ? ColumnRole.TOLERANCE : role;
                boolean formula =
                        role == ColumnRole.CORRECTION && words.says(Cue.EIRP, Cue.ERP, Cue.FIELD) && lead.contains("=");
                if (!formula) {
                    found.add(new Found(
                            role,
                            (touching ? "<" : "") + number + " " + unit.symbol(),
                            labelled ? Tie.LABEL : cued ? Tie.SENTENCE : Tie.LOOSE,
                            words));
                }
            }
            from = figure.end();
        }
        factorIn(text, ofLimits)
                .ifPresent(factor -> found.add(new Found(ColumnRole.CORRECTION, factor, Tie.LOOSE, HeadingText.NONE)));
        if (!digits && text.length() < LONGEST_CONTEXT && WORN.foundIn(text) && !CONDITIONAL.foundIn(text)) {
            found.add(new Found(ColumnRole.DISTANCE, "<5 mm", Tie.LOOSE, HeadingText.NONE));
        }
        Matcher count = COUNT.matcher(text);
        if (digits && count.find() && !GSM.foundIn(text)) {
            HeadingText words = HeadingText.of(StringUtils.substring(
                    text, Math.max(0, count.start() - LONGEST_CONTEXT), count.end() + LONGEST_CONTEXT));
            boolean labelled = count.group(2) != null;
            found.add(new Found(
                    ColumnRole.ANTENNAS, count.group(labelled ? 2 : 1), labelled ? Tie.LABEL : Tie.LOOSE, words));
        }
        return found;
    }

    private static boolean isQuoted(String text, String figure) {
        List<Mention> all = Mention.in(text);
        return Mention.in(figure).stream().anyMatch(one -> Quotations.quotes(text, all, one));
    }

    /** Returns a factor on the exposure that has no unit: copies of a radio, a multiple, or a reflection. */
    private static Optional<String> factorIn(String text, boolean ofLimits) {
        Matcher copies = COPIES.matcher(text);
        if (NoteSpelling.hasDigit(text)
                && copies.find()
                && (copies.group(2) != null || copies.group().equals(text) || ALIKE.foundIn(text))) {
            return Optional.of(copies.group(copies.group(1) == null ? 2 : 1));
        }
        Matcher multiple = MULTIPLE.matcher(text);
        // A full reflection doubles the field, which multiplies the power density by 4.
        Optional<String> factor = multiple.find() && !OTHER_FACTOR.foundIn(text)
                ? Optional.of(Objects.requireNonNullElse(multiple.group(1), "2"))
                : Optional.of("4").filter(any -> REFLECTION.foundIn(text));
        return factor.filter(any -> !ofLimits && !text.contains("=") && !DENIED.foundIn(text));
    }

    /** Returns the unit that a note such as "All powers in dBm" gives a heading with none, or nothing. */
    static String unitFor(HeadingText heading, List<NoteLine> notes) {
        ColumnRole role = notes.isEmpty() ? null : Meanings.likely(heading);
        if (role == null || !role.holdsFigures() || role.dimension() == Dimension.RATIO) {
            return "";
        }
        List<Unit> units = notes.stream()
                .flatMap(note -> unitsIn(note.text(), role.dimension()).stream())
                .distinct()
                .toList();
        return units.size() == 1 ? units.get(0).symbol() : "";
    }

    /** Returns the units of one dimension that a note names. A formula is skipped: its units are not the table's. */
    static List<Unit> unitsIn(String note, Dimension dimension) {
        return note.contains("=")
                ? List.of()
                : NAMED_UNIT
                        .matcher(note)
                        .results()
                        .flatMap(named -> HeadingText.unit(named.group(1)).stream())
                        .filter(unit -> unit.dimension() == dimension)
                        .toList();
    }

    private static @Nullable ColumnRole role(Unit unit, HeadingText words, boolean conditional, boolean ofLimits) {
        boolean limit = words.says(Cue.LIMIT, Cue.THRESHOLD, Cue.ALLOWED, Cue.MARGIN) && !words.says(Cue.TUNE_UP);
        boolean included = words.says(Cue.INCLUDED, Cue.WITH_TOLERANCE, Cue.TIME_AVERAGED) && !words.says(Cue.WITHOUT);
        boolean tolerance = words.says(Cue.TOLERANCE, Cue.TUNE_UP, Cue.WITH_TOLERANCE);
        return switch (unit.dimension()) {
            case DISTANCE ->
                conditional || (words.says(Cue.UNRELATED) && !words.says(Cue.SEPARATION, Cue.DISTANCE, Cue.MPE))
                        ? null
                        : ColumnRole.DISTANCE;
            case GAIN ->
                words.says(Cue.ALLOWED, Cue.LIMIT)
                        ? null
                        : words.says(Cue.DIRECTIONAL, Cue.ARRAY, Cue.CORRELATED)
                                ? ColumnRole.DIRECTIONAL_GAIN
                                : ColumnRole.GAIN;
            case POWER -> {
                if (limit
                        || words.says(Cue.EXEMPTION)
                        || (ofLimits && (conditional || !words.says(Cue.POWER, Cue.EIRP, Cue.ERP)))
                        || (words.says(Cue.UNRELATED) && !words.says(Cue.POWER))) {
                    yield null;
                }
                yield words.says(Cue.EIRP, Cue.RADIATED)
                        ? ColumnRole.EIRP
                        : words.says(Cue.ERP) ? ColumnRole.ERP : ColumnRole.POWER;
            }
            default -> {
                if (limit || included) {
                    yield null;
                } else if (tolerance) {
                    yield ColumnRole.TOLERANCE;
                } else if (words.says(Cue.DUTY)) {
                    yield unit == Unit.PERCENT ? ColumnRole.DUTY : ColumnRole.CORRECTION;
                } else if (unit == Unit.PERCENT) {
                    boolean raises = words.says(Cue.FACTOR) || HIGHER.foundIn(words.words());
                    yield raises && words.says(Cue.POWER) ? ColumnRole.TOLERANCE : null;
                } else if (words.says(Cue.ARRAY, Cue.CORRELATED, Cue.MIMO, Cue.DIRECTIONAL)) {
                    yield ColumnRole.ARRAY_GAIN;
                }
                yield words.says(Cue.LOSS)
                        ? ColumnRole.LOSS
                        : words.says(Cue.UNRELATED) && !words.says(Cue.FACTOR, Cue.POWER)
                                ? null
                                : ColumnRole.CORRECTION;
            }
        };
    }
}
