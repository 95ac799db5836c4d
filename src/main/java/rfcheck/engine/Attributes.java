package rfcheck.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.Device;
import rfcheck.device.Transmitter;
import rfcheck.device.question.Answer;
import rfcheck.device.question.Question;
import rfcheck.engine.calc.Answers;
import rfcheck.engine.calc.Uncertainty;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.Status;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Stated;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.clause.Attribute;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Problems;
import rfcheck.source.Spelling;

/**
 * Runs a device with every combination of values for the attributes that the rules read and the device does not state.
 * The run with the most exposure is shown. If another value changes a verdict, the attribute becomes a question.
 */
final class Attributes {
    private static final int MOST_RUNS = 64;

    private static final Comparator<Run> BY_EXPOSURE = Comparator.comparingInt(Run::severity)
            .thenComparingDouble(Run::totalRatio)
            .thenComparingLong(run -> -run.exemptions());

    private final Device device;
    private final List<Run> runs = new ArrayList<>(1);
    private final Run worst;
    private final Map<String, Question> questions = new LinkedHashMap<>();

    private record Run(Answers answers, EditionResult result) {
        int severity() {
            return result.subjects().stream()
                    .mapToInt(subject -> subject.verdict().compareTo(Verdict.PASS))
                    .sum();
        }

        double totalRatio() {
            return result.subjects().stream()
                    .flatMap(subject -> subject.measure().stream())
                    .mapToDouble(Measure::ratio)
                    .sum();
        }

        long exemptions() {
            return result.subjects().stream()
                    .flatMap(subject -> subject.findings().stream())
                    .map(Finding::status)
                    .filter(Status.EXEMPT::equals)
                    .count();
        }
    }

    /**
     * Runs every combination.
     *
     * @param judge runs the device with the given attribute values
     */
    Attributes(Device device, Edition edition, Function<Answers, EditionResult> judge) {
        this.device = device;
        Queue<Map<String, String>> waiting = new ArrayDeque<>(List.of(Map.of()));
        while (!waiting.isEmpty()) {
            Map<String, String> assumed = new HashMap<>(waiting.remove());
            Answers answers = new Answers(edition.attributes(), Map.copyOf(assumed));
            runs.add(new Run(answers, judge.apply(answers)));
            for (String name : answers.readFor().keySet()) {
                if (!assumed.containsKey(name)) {
                    List<String> values = answers.attribute(name).values();
                    for (String other : values.subList(1, values.size())) {
                        assumed.put(name, other);
                        waiting.add(Map.copyOf(assumed));
                    }
                    assumed.put(name, values.get(0));
                }
            }
            if (runs.size() + waiting.size() > MOST_RUNS) {
                throw new BadInputException(
                        device.transmitters().get(0).position(),
                        "the attributes that are not stated have more than " + MOST_RUNS + " combinations under "
                                + edition.id() + "; state some of "
                                + String.join(", ", answers.readFor().keySet()) + " under 'attributes'");
            }
        }
        this.worst = Collections.max(runs, BY_EXPOSURE);
    }

    /**
     * Refuses a name or a value that no edition of the rulebook declares.
     *
     * @throws BadInputException with the known ones
     */
    static void requireDeclared(Device device, Edition edition, Rulebook rulebook) {
        Set<Map.Entry<String, Stated<String>>> unknown = new LinkedHashSet<>();
        for (Transmitter tx : device.transmitters()) {
            tx.attributes().forEach((name, value) -> {
                Attribute own = edition.attributes().get(name);
                if (own == null || !own.values().contains(value.value())) {
                    unknown.add(Map.entry(name, value));
                }
            });
        }
        if (unknown.isEmpty()) {
            return;
        }
        Map<String, Set<String>> known = new TreeMap<>();
        Stream.concat(Stream.of(edition), rulebook.editions().stream())
                .flatMap(each -> each.attributes().values().stream())
                .forEach(each -> known.computeIfAbsent(each.name(), first -> new LinkedHashSet<>())
                        .addAll(each.values()));
        Problems problems = new Problems();
        for (Map.Entry<String, Stated<String>> entry : unknown) {
            Stated<String> value = entry.getValue();
            Position position = Objects.requireNonNullElse(
                    value.position(), device.transmitters().get(0).position());
            Set<String> values = known.get(entry.getKey());
            if (values == null) {
                problems.add(
                        position,
                        "no edition declares the attribute '" + entry.getKey() + "'; "
                                + advice(entry.getKey(), known.keySet()));
            } else if (!values.contains(value.value())) {
                problems.add(
                        position,
                        "'" + value.value() + "' is not a value of the attribute '" + entry.getKey() + "'; "
                                + advice(value.value(), values));
            }
        }
        problems.throwIfAny();
    }

    /** Returns the attribute values of the run with the most exposure. */
    Answers answers() {
        return worst.answers();
    }

    EditionResult result() {
        return worst.result();
    }

    /** Adds an uncertainty for each verdict that another attribute value changes, and tells whether any changed. */
    boolean addOtherAnswers(DoubtsBySubject open) {
        boolean any = false;
        for (Run other : runs.size() == 1 ? List.<Run>of() : runs) {
            if (BY_EXPOSURE.compare(other, worst) == 0
                    && DoubtsBySubject.changed(worst.result(), other.result()).isEmpty()) {
                continue;
            }
            List<String> names = worst.answers().readFor().keySet().stream()
                    .filter(other.answers().readFor()::containsKey)
                    .filter(name -> !other.answers()
                            .assumed(name)
                            .equals(worst.answers().assumed(name)))
                    .toList();
            String reading = names.stream()
                    .map(name -> name + " " + other.answers().assumed(name))
                    .collect(Collectors.joining(" and ", "with ", ""));
            for (String name : names) {
                Question question = questions.computeIfAbsent(name, this::question);
                any |= open.addReading(
                        worst.result(), other.result(), subject -> Uncertainty.ofReading(reading, subject, question));
            }
        }
        return any;
    }

    /** Returns a result with the questions whose answers changed some finding, and the rules that any run fired. */
    EditionResult completed(EditionResult result) {
        if (runs.size() == 1) {
            return result;
        }
        Set<String> fired = new TreeSet<>(result.firedRules());
        runs.forEach(run -> fired.addAll(run.result().firedRules()));
        return new EditionResult(
                result.edition(),
                result.subjects(),
                result.warnings(),
                fired,
                result.questions(),
                result.notEvaluated(),
                List.copyOf(questions.values()));
    }

    private Question question(String name) {
        Attribute attribute = worst.answers().attribute(name);
        List<Answer> answers = attribute.values().stream()
                .map(value -> new Answer(name + " is " + value, List.of("--set", "attributes." + name + "=" + value)))
                .toList();
        List<String> subjects = List.copyOf(worst.answers().readFor().getOrDefault(name, Set.of()));
        return new Question(
                attribute.question(),
                name + " is " + worst.answers().assumed(name),
                answers,
                subjects,
                device.transmitters().get(0).position(),
                Double.POSITIVE_INFINITY);
    }

    private static String advice(String typed, Set<String> known) {
        String listed = known.isEmpty() ? "there are none" : "the known ones are " + String.join(", ", known);
        return listed
                + Spelling.closest(typed, known)
                        .map(name -> "; did you mean '" + name + "'?")
                        .orElse("");
    }
}
