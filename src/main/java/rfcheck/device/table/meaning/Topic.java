package rfcheck.device.table.meaning;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import rfcheck.device.band.Band;
import rfcheck.device.band.Bands;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Typed;

/**
 * The radio, band and antenna that a row or phrase refers to. It is used to match a figure in one part of a report to
 * a row in another.
 *
 * @param words the words and numbers of its name, in lower case
 * @param antenna the antenna that it names, or empty
 */
public record Topic(
        List<String> technologies, List<FrequencyRange> ranges, Set<String> bands, Set<String> words, String antenna) {
    private static final Words CHANNEL = WordFile.DOCUMENT.words("channel_word");
    /** The {@code fit} of two topics that neither conflict nor share anything. */
    public static final int UNRELATED = 1;

    private static final Pattern FREQUENCY = Pattern.compile(
            "(?i)(?<![\\w.])\\d[\\d.]*+ ?(?:(?:[kmg]hz)? ?(?:-|~|to) ?\\d[\\d.]*+ ?)?(?:[kmg]hz|(?<=\\.\\d)g\\b)");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d][\\p{L}\\d.-]*");
    private static final int LONGEST = 200;

    /** Returns what a name or phrase is about. */
    public static Topic of(String name) {
        return of(name, List.of(), "");
    }

    public static Topic ofTechnology(String technology) {
        return new Topic(technology.isEmpty() ? List.of() : List.of(technology), List.of(), Set.of(), Set.of(), "");
    }

    /** Returns what each row of results is about. */
    public static List<Topic> ofRows(ColumnList columns) {
        return columns.eachRow().mapToObj(row -> of(columns, row)).toList();
    }

    private static Topic of(ColumnList columns, int row) {
        RowName name = columns.names().get(row);

        Topic topic = of(
                RowName.join(name.what(), name.section()),
                Stream.ofNullable(columns.range(row)).toList(),
                name.antenna());
        return topic.technologies.isEmpty() && !name.technology().isEmpty()
                ? new Topic(List.of(name.technology()), topic.ranges, topic.bands, topic.words, topic.antenna)
                : topic;
    }

    /** Returns what a row with this name is about; {@code stated} are its frequencies, if it gives any. */
    public static Topic of(String name, List<FrequencyRange> stated, String antenna) {
        String text = Typed.plain(StringUtils.left(name, LONGEST));
        List<Band> bands = Stream.of(text.split("(?i) ?(?:[/&+,]| and ) ?", -1))
                .limit(10)
                .flatMap(piece -> BandNames.within(piece, text).stream())
                .toList();
        List<FrequencyRange> ranges = stated.isEmpty() ? frequenciesIn(text) : stated;
        String chain = HeadingText.chainIn(antenna.matches("\\w") ? "ant " + antenna : antenna + " " + text);
        return new Topic(
                Bands.technologies(text),
                ranges.isEmpty() ? bands.stream().map(Band::range).toList() : ranges,
                bands.stream().map(Band::name).collect(Collectors.toSet()),
                WORD.matcher(text.toLowerCase(Locale.ROOT))
                        .results()
                        .map(word -> word.group())
                        .collect(Collectors.toSet()),
                chain);
    }

    /** Returns the frequencies written with a unit in a text. A band's name such as 5 GHz gives the band's range. */
    public static List<FrequencyRange> frequenciesIn(String text) {
        return FREQUENCY
                .matcher(text)
                .results()
                .map(found -> found.group().replaceFirst("(?i)g$", "GHz"))
                .flatMap(figure -> Frequencies.parse(figure).stream()
                        .map(range -> RoundFrequency.isRound(range)
                                ? RoundFrequency.inWords(figure, range).orElse(range)
                                : range))
                .toList();
    }

    public Topic onAntenna(String other) {
        return new Topic(technologies, ranges, bands, words, other);
    }

    /** Tells whether it names a kind of radio or a frequency. */
    public boolean namesRadio() {
        return !technologies.isEmpty() || !ranges.isEmpty();
    }

    /** Tells whether two topics are the same radio. A shared frequency is enough only if this names just a channel. */
    public boolean isSameRadio(Topic other) {
        return fit(other) > UNRELATED + 1
                || (fit(other) > UNRELATED
                        && technologies.isEmpty()
                        && words.stream().allMatch(CHANNEL::match));
    }

    /** Scores the match: 0 for different radios, frequencies or antennas, and higher the more the topics share. */
    public int fit(Topic other) {
        boolean technology = !Collections.disjoint(technologies, other.technologies);
        boolean overlap = ranges.stream()
                .anyMatch(own -> other.ranges.stream().anyMatch(range -> Frequencies.overlap(own, range)));
        boolean antennas = !antenna.isEmpty() && !other.antenna.isEmpty();
        if ((!technology && !technologies.isEmpty() && !other.technologies.isEmpty())
                || (!overlap && !ranges.isEmpty() && !other.ranges.isEmpty())
                || (antennas && !antenna.equals(other.antenna))) {
            return 0;
        }
        boolean named = !words.isEmpty()
                && !other.words.isEmpty()
                && (words.containsAll(other.words) || other.words.containsAll(words));
        return UNRELATED
                + (overlap ? 1 : 0)
                + (technology ? 2 : 0)
                + (antennas ? 1 : 0)
                + (named || !Collections.disjoint(bands, other.bands) ? 4 : 0);
    }
}
