package rfcheck.device.table.ledger;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rfcheck.device.band.Bands;
import rfcheck.device.table.layout.Mention;
import rfcheck.device.table.layout.Quotations;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.meaning.Topic;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.device.unread.UnreadFigure;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.quantity.UnitSpellings;

/** Decides the fate of a text. A figure or a word stays unread unless something here accounts for it. */
final class TextFates {
    private static final Words PERCENT = WordFile.DOCUMENT.words("harmless_percent");
    private static final Words POWER = WordFile.DOCUMENT.words("harmless_power");
    private static final Words DECIBELS = WordFile.DOCUMENT.words("harmless_decibels");
    private static final Words LENGTH = WordFile.DOCUMENT.words("harmless_length");
    private static final Words RAISING = WordFile.DOCUMENT.words("raising");
    private static final Words NUMBER_LIST = WordFile.DOCUMENT.words("number_list");
    private static final Words PLAIN = WordFile.DOCUMENT.words("plain");
    private static final Words HARMLESS_LABEL = WordFile.DOCUMENT.words("harmless_label");
    private static final Pattern NUMBERS_IN_A_ROW = Pattern.compile(
            "(?<![\\w.+/:-]|\\d,)-?\\d{1,9}+(?:\\.\\d{1,9}+)?+(?:[,;|\\t ]{1,3}+-?\\d{1,9}+(?:\\.\\d{1,9}+)?+){2,40}+(?! ?[kKMG]Hz|[/:-]\\d)");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d][\\p{L}\\d.]*");

    /** Key words that can change the exposure, so that a text with one is never harmless. */
    private static final Cue[] BEARING = {
        Cue.UNKNOWN,
        Cue.BODY,
        Cue.POSITION,
        Cue.GROUP,
        Cue.REFLECTION,
        Cue.ARRAY,
        Cue.CORRELATED,
        Cue.MIMO,
        Cue.AMPLIFIER,
        Cue.EACH,
        Cue.FACTOR,
        Cue.WITHOUT
    };

    private static final int WORDS_BESIDE = 4;
    private static final int LONGEST_LABELLED = 80;
    private static final int MOST_FIGURES = 50;

    private final ReadingLog log;
    private final ReadFigures read;
    private final Set<String> technologies;

    /**
     * Creates the classifier. {@code technologies} are those of the transmitters; a word that names any other
     * technology is not harmless.
     */
    TextFates(ReadFigures read, Set<String> technologies, ReadingLog log) {
        this.log = log;
        this.read = read;
        this.technologies = technologies;
    }

    /** Returns a classifier that compares texts with these rows only, or this classifier if {@code rows} is empty. */
    TextFates about(ReadFigures rows) {
        return rows.isEmpty() ? this : new TextFates(rows, technologies, log);
    }

    /** Returns the fate of a title, note, remark or sentence. */
    TextFate of(String text) {
        TextFate figures = holdsRowOfFigures(text) ? TextFate.UNBOUNDED : ofFigures(text, false);
        return figures.fate() == Fate.UNREAD || figures.fate() == Fate.QUOTATION || isKnown(text)
                ? figures
                : TextFate.WORDS;
    }

    /**
     * Returns the fate of a text under a heading about limits. There a figure counts as a quotation unless the text
     * says that it belongs to the product.
     */
    TextFate underLimits(String text) {
        return ofFigures(text, true).unreadOr(Fate.QUOTATION);
    }

    /**
     * Returns the fate of a text judged by its figures only, for text such as a name whose words are already accounted
     * for.
     */
    TextFate ofFigures(String text) {
        return ofFigures(text, false);
    }

    private TextFate ofFigures(String text, boolean underLimits) {
        List<Mention> all = Mention.in(text);
        if (all.size() > MOST_FIGURES) {
            return TextFate.UNBOUNDED;
        }
        Set<UnreadFigure> unread = new LinkedHashSet<>();
        List<Mention> explained = new ArrayList<>();
        Fate fate = Fate.NO_BEARING;
        for (Mention figure : all) {
            HeadingText words = HeadingText.of(figure.before() + " " + figure.after());
            // An equal figure with no words before it, as in "10 dBm (10 mW)", only repeats a figure already
            // explained.
            Fate own = figure.before().matches("\\W*(or)?\\W*")
                            && figure.dimension() != Dimension.RATIO
                            && explained.stream().anyMatch(figure::restates)
                    ? Fate.NO_BEARING
                    : underLimits && !Quotations.isOfTheProduct(figure)
                            ? Fate.QUOTATION
                            : fateOf(text, all, figure, words);
            if (own == Fate.UNREAD) {
                unread.add(new UnreadFigure(
                        figure.number(),
                        figure.unit(),
                        figure.dimension() == Dimension.POWER && words.says(Cue.EIRP) && !words.says(Cue.CONDUCTED)));
            } else {
                explained.add(figure);
                fate = own.compareTo(fate) < 0 ? own : fate;
            }
        }
        return unread.isEmpty() ? TextFate.of(fate) : new TextFate(Fate.UNREAD, List.copyOf(unread), false);
    }

    /** Tells whether every word of a text is known, and none can change the exposure. */
    boolean isKnown(String text) {
        if (HARMLESS_LABEL.match(text)) {
            return true;
        }
        // Try the start first, for speed: most sentences of a report have an unknown word there.
        int cut = text.length() > LONGEST_LABELLED ? text.indexOf(' ', LONGEST_LABELLED / 2) : -1;
        return !(cut > 0 && hasUnknownWord(text.substring(0, cut))) && !hasUnknownWord(text);
    }

    private boolean hasUnknownWord(String text) {
        String rest =
                WORD.matcher(PLAIN.blankedIn(text)).replaceAll(word -> isHarmless(word.group()) ? " " : word.group());
        return HeadingText.of(rest.replaceAll("\\s+", " ")).says(BEARING);
    }

    private boolean isHarmless(String word) {
        List<String> named = word.length() > 1 ? Bands.technologies(word) : List.of();
        return named.isEmpty()
                ? UnitSpellings.find(word.replaceFirst("^[\\d.]+", "")).isPresent() || word.matches("(?i)cm2?|m2|kg")
                : technologies.containsAll(named);
    }

    private Fate fateOf(String text, List<Mention> all, Mention figure, HeadingText words) {
        if (!UnreadFigure.bounds(figure.unit())) {
            return Fate.NO_BEARING;
        } else if (log.wasWeighed(text, figure)) {
            return Fate.INPUT;
        } else if (Quotations.quotes(text, all, figure)) {
            return Fate.QUOTATION;
        }
        boolean raising = RAISING.foundIn(words.text());
        Words harmless = switch (figure.dimension()) {
            case POWER -> POWER;
            case DISTANCE -> LENGTH;
            default -> figure.unit() == Unit.PERCENT ? PERCENT : figure.unit() == Unit.DECIBEL ? DECIBELS : null;
        };
        if (harmless != null
                && !raising
                && (harmless.foundIn(beside(figure)) || (text.length() < LONGEST_LABELLED && harmless.start(text)))) {
            return Fate.NO_BEARING;
        }
        // If the text names a radio, compare with that radio's rows only: another radio's equal figure explains
        // nothing.
        ReadFigures named = Bands.technologies(words.text()).isEmpty() ? read : read.about(Topic.of(words.text()));
        ReadFigures rows = named.isEmpty() ? read : named;
        boolean restated = switch (figure.dimension()) {
            case GAIN -> words.says(Cue.GAIN, Cue.ANTENNA) && (rows.has(Dimension.GAIN, figure) || rows.covers(figure));
            case POWER ->
                words.says(Cue.EIRP, Cue.ERP, Cue.RADIATED)
                        ? rows.has(ColumnRole.EIRP, figure)
                        : words.says(Cue.POWER, Cue.TUNE_UP, Cue.CONDUCTED)
                                && (rows.has(Dimension.POWER, figure) || rows.covers(figure));
            case DISTANCE -> words.says(Cue.DISTANCE, Cue.SEPARATION) && rows.has(Dimension.DISTANCE, figure);
            default -> figure.dimension() != Dimension.RATIO && rows.has(figure.dimension(), figure);
        };
        if (figure.dimension() == Dimension.RATIO) {
            return ofRatio(figure, words, raising);
        } else if (restated || rows.isOnly(figure)) {
            return Fate.INPUT;
        }
        // A computed minimum distance is seldom a round number, so a multiple of 0.5 is not taken for a result.
        boolean computed = figure.dimension() == Dimension.DISTANCE
                ? words.says(Cue.SAFE, Cue.RESULT, Cue.MPE) && figure.number() * 2 % 1 != 0
                : figure.dimension() == Dimension.GAIN
                        && words.says(Cue.ALLOWED, Cue.LIMIT)
                        && !words.says(Cue.UNKNOWN);
        return computed ? Fate.RESULT : Fate.UNREAD;
    }

    private Fate ofRatio(Mention figure, HeadingText words, boolean raising) {
        boolean tolerance = words.says(Cue.TOLERANCE, Cue.TUNE_UP, Cue.WITH_TOLERANCE);
        boolean included = words.says(Cue.INCLUDED, Cue.WITH_TOLERANCE) && !words.says(Cue.WITHOUT);
        if (tolerance && (included || read.has(ColumnRole.TOLERANCE, figure))) {
            return Fate.INPUT;
        }
        boolean lowers = figure.unit() == Unit.PERCENT
                ? words.says(Cue.DUTY) && read.covers(figure)
                : figure.unit() == Unit.DECIBEL && words.says(Cue.LOSS) && !words.says(Cue.UNKNOWN, Cue.FACTOR);
        // Notes often state the dipole gain, 2.15 dB, as the difference between EIRP and ERP.
        boolean dipole = figure.unit() == Unit.DECIBEL
                && Numbers.same(Unit.DECIBEL.toBase(Math.abs(figure.number())), Unit.DBD.toBase(0));
        return (lowers && !raising) || dipole ? Fate.NO_BEARING : Fate.UNREAD;
    }

    /** Tells whether a text contains a run of numbers, as when a whole table row ends up in one cell or paragraph. */
    private static boolean holdsRowOfFigures(String text) {
        return NUMBERS_IN_A_ROW
                        .matcher(text)
                        .results()
                        .anyMatch(row -> !NUMBER_LIST.foundIn(lastWords(
                                text.substring(Math.max(0, row.start() - 40), row.start()), 1)))
                && !HARMLESS_LABEL.match(text);
    }

    private static String beside(Mention figure) {
        List<String> after = List.of(figure.after().strip().split(" ", -1));
        return lastWords(figure.before(), WORDS_BESIDE + 1) + " "
                + String.join(" ", after.subList(0, Math.min(after.size(), WORDS_BESIDE)));
    }

    private static String lastWords(String text, int count) {
        List<String> words = Stream.of(text.split(" ", -1))
                .filter(word -> word.chars().anyMatch(Character::isLetter))
                .toList();
        return String.join(" ", words.subList(Math.max(0, words.size() - count), words.size()));
    }
}
