package rfcheck.rulebook.lab;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Provision;
import rfcheck.source.yaml.YamlOutput;

/**
 * A person's statement that a provision's numbers are those of the standard.
 *
 * @param source what it was checked against
 * @param numbers the digest of the numbers that were checked; the confirmation lapses when they change
 */
public record Confirmation(String edition, String provision, String by, LocalDate date, String source, String numbers) {
    static final List<String> KEYS = List.of("edition", "provision", "by", "date", "source", "numbers");

    public static Confirmation of(Edition edition, Provision provision, String by, LocalDate date, String source) {
        return new Confirmation(
                edition.id(), provision.id(), by.strip(), date, source.strip(), NumbersDigest.of(provision));
    }

    /** Tells whether the edition that it names still has the numbers that were checked. */
    public boolean holdsIn(Edition named) {
        return named.provision(provision)
                .map(NumbersDigest::of)
                .filter(numbers::equals)
                .isPresent();
    }

    /** Returns the description that results show. */
    public String text() {
        return "confirmed by " + by + " on " + date + " against " + source;
    }

    /** Returns the text that replaces the source of a confirmed provision or row. */
    public String asSource() {
        return source + ", as checked by " + by + " on " + date;
    }

    /** Returns the lines of its item in lab.yaml, without the dash or indentation. */
    public List<String> yaml() {
        List<String> values = List.of(edition, provision, by, date.toString(), source, numbers);
        return IntStream.range(0, KEYS.size())
                .mapToObj(i -> KEYS.get(i) + ": " + YamlOutput.scalar(values.get(i)))
                .toList();
    }
}
