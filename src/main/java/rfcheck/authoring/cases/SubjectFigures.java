package rfcheck.authoring.cases;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import rfcheck.authoring.cases.Expectation.Seen;
import rfcheck.finding.Emission;
import rfcheck.finding.Headroom;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.rulebook.Basis;
import rfcheck.source.Fields;

/** Reads what a case expects of a subject as a whole. */
final class SubjectFigures {
    private static final Map<String, Function<SubjectResult, Optional<Double>>> NUMBERS = new TreeMap<>(Map.of(
            "min_distance_cm", subject -> headroom(subject).map(Headroom::minDistanceCm),
            "max_gain_dbi", subject -> headroom(subject).map(Headroom::maxGainDbi),
            "max_power_dbm", subject -> headroom(subject).map(Headroom::maxPowerDbm),
            "power_mw", subject -> emission(subject).map(Emission::conductedMw),
            "eirp_mw", subject -> emission(subject).map(Emission::eirpMw),
            "erp_mw", subject -> emission(subject).map(Emission::erpMw)));

    static final List<String> KEYS = Stream.concat(
                    Stream.of("verdict", "basis", "message", "warning", "question", "members"),
                    NUMBERS.keySet().stream())
            .toList();

    private SubjectFigures() {}

    /** Reads one of {@link #KEYS}; empty if its value is invalid. */
    static Optional<Wanted<Seen>> read(Fields figures, String key, boolean published) {
        return key.equals("members")
                ? Optional.of(members(figures.parsedList(key, Function.identity())))
                : figures.parsed(key, text -> single(key, text, published));
    }

    private static Wanted<Seen> single(String key, String text, boolean published) {
        return switch (key) {
            case "verdict" ->
                Wanted.oneOf(
                        text,
                        Verdict.values(),
                        Verdict::label,
                        seen -> seen.result().verdict());
            case "basis" ->
                Wanted.oneOf(
                        text,
                        Basis.values(),
                        Basis::label,
                        seen -> seen.result().basis());
            case "message" -> Wanted.words(text, seen -> List.of(seen.result().message()));
            case "warning" -> wordsOrNone(text, Seen::warnings);
            case "question" -> wordsOrNone(text, Seen::questions);
            default ->
                Wanted.number(
                        WrittenNumber.parse(text, published),
                        seen -> Objects.requireNonNull(NUMBERS.get(key)).apply(seen.result()));
        };
    }

    private static Wanted<Seen> wordsOrNone(String text, Function<Seen, List<String>> texts) {
        Wanted<Seen> some = Wanted.words(text, texts);
        return text.equals(Wanted.NONE)
                ? new Wanted<>(text, seen -> texts.apply(seen).isEmpty(), some.got())
                : some;
    }

    private static Wanted<Seen> members(List<String> ids) {
        return Wanted.word(
                new TreeSet<>(ids).toString(),
                seen -> new TreeSet<>(seen.result().members()).toString());
    }

    private static Optional<Headroom> headroom(SubjectResult subject) {
        return Optional.ofNullable(subject.headroom());
    }

    private static Optional<Emission> emission(SubjectResult subject) {
        return Optional.ofNullable(subject.emission());
    }
}
