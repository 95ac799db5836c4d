package rfcheck.device.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rfcheck.quantity.Typed;

/**
 * A heading's words, apart from its unit and from a distance that it names.
 *
 * @param unit as it was spelled; empty if there is none, or more than one
 */
record HeadingText(String words, String unit, String at) {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[](?:in )?([^()\\[\\]]*)[)\\]]");
    private static final Pattern DISTANCE = Pattern.compile(
            "(?i),? ?(?:@ ?|\\bat ?|(?<![a-z\\d.]))(\\d+(?:\\.\\d+)? ?(?:[cm]?m|met(?:er|re)s?))(?![a-z\\d])");
    private static final Pattern SPREAD_IN_DECIBELS = Pattern.compile("(?i)± ?dBm?\\b");
    private static final Pattern BOUNDARY = Pattern.compile("[ _,/:-]+|(?<=[a-z]{2})(?=[A-Z])|(?=%)");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]+");
    private static final Pattern FOOTNOTE = Pattern.compile("(?i)[(\\[](?:note ?)?\\d[)\\]]$|\\*+");

    static HeadingText of(String heading) {
        String text = FOOTNOTE.matcher(withoutPlusMinus(Typed.plain(heading))).replaceAll("");
        Matcher distance = DISTANCE.matcher(text);
        String at = distance.find() ? distance.group(1) : "";
        text = distance.replaceFirst(" ").strip();
        List<String> units = new ArrayList<>();
        text = BRACKETS.matcher(text)
                .replaceAll(group -> {
                    Heading.unit(group.group(1))
                            .ifPresent(unit -> units.add(group.group(1).strip()));
                    return Heading.unit(group.group(1)).isPresent() ? " " : " $1 ";
                })
                .strip();
        if (units.stream().map(Heading::unit).distinct().count() > 1) {
            return new HeadingText(heading, "", at);
        }
        return units.isEmpty() ? unbracketed(text, at) : new HeadingText(text, units.get(0), at);
    }

    /** Rewrites a unit such as ±dB. A spread is in dB even where it is labelled ±dBm. */
    static String withoutPlusMinus(String text) {
        return SPREAD_IN_DECIBELS.matcher(text).replaceAll(" dB").replaceAll("± ?%", " %");
    }

    /** Returns only the letters and digits, in lower case. */
    static String squash(String text) {
        return PUNCTUATION.matcher(Typed.plain(text).toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private static HeadingText unbracketed(String text, String at) {
        if (Heading.unit(text).isPresent()) {
            return new HeadingText("", text, at);
        }
        Matcher boundary = BOUNDARY.matcher(text);
        while (boundary.find()) {
            String tail = text.substring(boundary.end());
            // A closing "in" is more often English, as in "Power in", than inches.
            if (Heading.unit(tail).isPresent() && !text.endsWith(" in")) {
                return new HeadingText(text.substring(0, boundary.start()), tail, at);
            }
        }
        return new HeadingText(text, text.contains("%") ? "%" : "", at);
    }
}
