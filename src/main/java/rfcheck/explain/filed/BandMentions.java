package rfcheck.explain.filed;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rfcheck.device.Transmitter;
import rfcheck.device.band.Band;
import rfcheck.device.band.Bands;
import rfcheck.device.table.vocabulary.Words;

/** Finds the numbered bands that a text names, as in "LTE Band 2/4/12", "WCDMA II" or "n77". */
final class BandMentions {
    private static final Words DUPLEX = ReviewWords.named("duplex");
    private static final String ONE =
            "(?:BC\\d{1,2}|\\d{1,4}(?-i:[AC])?|(?-i:[IVX]{1,4}))(?![\\w]|\\.\\d| ?[kMG]Hz| ?[Tt]x|-\\d)";
    private static final String PREFIX = "(?:\\bbands?[ :]{0,3}|\\b(?-i:[Bn]))";
    private static final String LIST = ONE + "(?: ?(?:[/,&]|and) ?" + PREFIX + "?" + ONE + "){0,60}+";
    private static final Pattern MENTION = Pattern.compile(
            "(?<technology>" + ReviewWords.named("technology").pattern() + ")(?:[ _-]?(?<bare>" + LIST
                    + "))?|(?<prefix>" + PREFIX + ")(?<list>" + LIST + ")",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern DESIGNATOR = Pattern.compile("(?i)BC\\d+|\\d+[AC]?|(?-i:[IVX]+)");

    private BandMentions() {}

    static List<Band> in(String text) {
        List<Band> bands = new ArrayList<>();
        Matcher mention = MENTION.matcher(text);
        boolean found = mention.find();
        String technology = found && DUPLEX.foundIn(text) ? "LTE" : "";
        for (; found; found = mention.find()) {
            if (mention.group("technology") != null) {
                technology = mention.group("technology");
            }
            String list = mention.group(mention.group("technology") == null ? "list" : "bare");
            String of = "n".equals(mention.group("prefix")) && (!technology.isEmpty() || text.contains("5G "))
                    ? "NR"
                    : technology;
            if (list != null && !of.isEmpty()) {
                DESIGNATOR
                        .matcher(list)
                        .results()
                        .forEach(one -> Bands.find(of + " " + one.group())
                                .or(() -> Bands.find(of + " n" + one.group()))
                                .ifPresent(bands::add));
            }
        }
        return bands;
    }

    /** Returns the bands that a transmitter is named after. */
    static List<Band> of(Transmitter tx) {
        return Stream.concat(
                        Stream.of(tx.id(), String.valueOf(tx.namedBand())).flatMap(name -> Bands.find(name).stream()),
                        in(tx.id()).stream())
                .distinct()
                .toList();
    }

    static boolean areOfOneTechnology(Band a, Band b) {
        return a.name().split(" ", 2)[0].equals(b.name().split(" ", 2)[0]);
    }
}
