package rfcheck.web.http;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Provision;

/** Puts titles in place of the ids of clauses, which mean nothing to the pages' readers. */
public record Titles(Map<String, String> byId) {
    /**
     * Matches a clause id. A one-word id such as "field" is also plain English, so it matches only as a label at the
     * start of the text.
     */
    private static final Pattern ID = Pattern.compile(
            "(?<![\\w./\"-])(?:('?)([a-z\\d]+(?:-[a-z\\d]+)+)\\1(?![\\w/-]|\\.\\w)|^([a-z]+)(?=:|$| \\([a-z, ]+\\):))");

    /** Matches a YAML file and line, which the pages leave out because they show the value in its table. */
    private static final Pattern FILE_AND_LINE =
            Pattern.compile(", [\\w/.-]+\\.yaml:\\d+(?=\\))| \\([\\w/.-]+\\.yaml:\\d+\\)");

    private static final Pattern STEP_IN_YAML =
            Pattern.compile("add '\\w+: \\{steps_at: \\[([^\\]]+)]}' to this table");

    /** Collects the titles of the editions' provisions, by provision id and by clause name. */
    public static Titles of(List<Edition> editions) {
        Map<String, String> titles = new HashMap<>();
        for (Edition edition : editions) {
            edition.provisions()
                    .forEach(provision ->
                            titles.put(provision.id(), provision.heading().title()));
            edition.clauses().forEach((name, provisions) -> titles.put(name, sharedTitle(provisions)));
        }
        return new Titles(titles);
    }

    /** Collects the titles of the editions as well as those of their provisions. */
    public static Titles ofEditions(List<Edition> editions) {
        Map<String, String> titles = new HashMap<>(of(editions).byId);
        editions.forEach(edition -> titles.put(edition.id(), edition.title()));
        return new Titles(titles);
    }

    public String in(String text) {
        String plain = STEP_IN_YAML
                .matcher(FILE_AND_LINE.matcher(PageWords.plain(text)).replaceAll(""))
                .replaceAll("declare a jump at $1 under the table");
        return ID.matcher(plain).replaceAll(found -> {
            String title = byId.get(found.group(2) == null ? found.group(3) : found.group(2));
            return Matcher.quoteReplacement(
                    title == null ? found.group() : found.start() == 0 ? title : "“" + title + "”");
        });
    }

    /** Returns a clause's title. For several tables, cuts off the ending that names the tier or body part. */
    private static String sharedTitle(List<Provision> provisions) {
        String first = provisions.get(0).heading().title();
        return provisions.size() == 1 ? first : first.replaceFirst("(,| over ).*", "");
    }
}
