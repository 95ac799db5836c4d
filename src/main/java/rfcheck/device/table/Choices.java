package rfcheck.device.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rfcheck.quantity.Typed;
import rfcheck.source.Position;
import rfcheck.source.Problems;
import rfcheck.source.Spelling;

/** The user's {@code --column "Header=field"} options, laid over the vocabulary. */
final class Choices {
    static final Position POSITION = Position.of("--column");

    private final Map<String, String> meanings = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Map<String, Field> fields = new HashMap<>();

    Choices(List<String> options) {
        Problems problems = new Problems();
        for (String option : options) {
            int equals = option.lastIndexOf('=');
            // As a heading "Min. distance" is the separation, but as a key of a device file it is the printed result.
            String meaning = option.substring(equals + 1).strip().replace("min_distance", "safe_distance");
            if (equals < 1) {
                problems.add(POSITION, option + ": write \"Header=field\", as in \"Level=power (dBm)\"");
            } else if (Vocabulary.BUNDLED.read(meaning, "").field() == Field.UNKNOWN && !isUnit(meaning)) {
                List<String> keys = Stream.of(Field.values())
                        .filter(field -> field != Field.UNKNOWN && field != Field.OTHER)
                        .map(Field::key)
                        .toList();
                problems.add(
                        POSITION, option + ": '" + meaning + "' is not a field; " + Spelling.advice(meaning, keys));
            } else {
                meanings.put(option.substring(0, equals).strip(), meaning);
            }
        }
        problems.throwIfAny();
    }

    /** Returns what a heading would be read as, for finding the header. */
    Field field(String heading) {
        return fields.computeIfAbsent(heading, text -> {
            Heading own = Vocabulary.BUNDLED.read(text, "");
            return selector(text, "")
                    .map(meanings::get)
                    .map(meaning -> apply(meaning, text, own).field())
                    .orElse(own.field());
        });
    }

    boolean hasAny() {
        return !meanings.isEmpty();
    }

    int phrasesTried() {
        return fields.size();
    }

    /** Returns the reading that the user chose for the column with this heading and label, such as "column C". */
    Optional<Heading> chosen(String heading, String label, Heading own) {
        Optional<String> selector = selector(heading, label);
        selector.ifPresent(used::add);
        return selector.map(meanings::get).map(meaning -> apply(meaning, heading, own));
    }

    void reportUnused(List<String> headings, Problems problems) {
        meanings.keySet().stream()
                .filter(selector -> !used.contains(selector))
                .forEach(selector -> problems.add(
                        POSITION, "no column is headed '" + selector + "'; " + Spelling.advice(selector, headings)));
    }

    private Optional<String> selector(String heading, String label) {
        if (meanings.isEmpty()) {
            return Optional.empty();
        }
        return Stream.of(label, heading, HeadingText.of(heading).words())
                .map(Choices::comparable)
                .filter(name -> !name.isEmpty())
                .flatMap(name ->
                        meanings.keySet().stream().filter(key -> comparable(key).equals(name)))
                .findFirst();
    }

    private static String comparable(String text) {
        return Typed.plain(text).toLowerCase(Locale.ROOT).replaceAll("[ ()\\[\\]]", "");
    }

    private static Heading apply(String meaning, String heading, Heading own) {
        if (isUnit(meaning)) {
            return Vocabulary.BUNDLED.read(
                    HeadingText.of(heading).words() + " " + own.at(),
                    HeadingText.of(meaning).unit());
        }
        Heading chosen = Vocabulary.BUNDLED.read(meaning, "");
        if (chosen.field() == Field.IGNORE) {
            return own.as(Field.IGNORE);
        }
        boolean keepsUnit = chosen.unit().isEmpty() && (chosen.field().holdsFigures() || chosen.field() == Field.BAND);
        Heading withUnit = keepsUnit ? Vocabulary.BUNDLED.read(meaning, own.unit()) : chosen;
        return new Heading(
                withUnit.field().role() == Field.Role.UNUSED ? chosen.field() : withUnit.field(),
                withUnit.unit(),
                chosen.at().isEmpty() ? own.at() : chosen.at(),
                chosen.authority().isEmpty() ? own.authority() : chosen.authority(),
                chosen.includes(),
                false);
    }

    private static boolean isUnit(String meaning) {
        HeadingText text = HeadingText.of(meaning);
        return text.words().isBlank() && !text.unit().isEmpty();
    }
}
