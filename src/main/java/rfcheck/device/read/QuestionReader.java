package rfcheck.device.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rfcheck.device.DeviceKeys;
import rfcheck.device.SimultaneousSet;
import rfcheck.device.question.Answer;
import rfcheck.device.question.Question;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Figure;
import rfcheck.source.Fields;
import rfcheck.source.Limits;
import rfcheck.source.Node;
import rfcheck.source.Problems;

/** Reads a file's open questions, and adds a question about any sets that were assumed. */
public final class QuestionReader {
    private static final Set<String> OPTIONS = Set.of("--set", "--column", "--sheet", "--distance");

    private final Collection<String> transmitters;
    private final Set<String> known;
    private final Problems problems;

    private QuestionReader(Collection<String> transmitters, List<SimultaneousSet> sets, Problems problems) {
        this.transmitters = List.copyOf(transmitters);
        this.problems = problems;
        known = new HashSet<>(transmitters);
        sets.forEach(set -> known.add(set.id()));
    }

    static List<Question> read(
            Fields device,
            Node.Mapping root,
            Collection<String> transmitters,
            List<SimultaneousSet> sets,
            Problems problems) {
        List<Node> items = device.list("questions");
        Limits.QUESTIONS.check(items.size(), device.position("questions"));
        List<Question> questions = new ArrayList<>();
        if (!items.isEmpty()) {
            QuestionReader reader = new QuestionReader(transmitters, sets, problems);
            items.forEach(item -> reader.question(item).ifPresent(questions::add));
        }
        List<SimultaneousSet> assumed =
                sets.stream().filter(SimultaneousSet::assumed).toList();
        if (!assumed.isEmpty()) {
            askAbout(assumed, answersAboutSets(Nodes.items(root, "transmitters")), questions);
        }
        return questions;
    }

    /** Returns an answer with no text and the options of an answer node. */
    public static Answer options(Node.Mapping answer) {
        return new Answer("", Nodes.texts(answer, "options"));
    }

    private Optional<Question> question(Node node) {
        Fields fields = Fields.of(node, "a question", DeviceKeys.QUESTION, problems);
        fields.require("text", "Is the power each antenna's?");
        List<String> subjects = fields.parsedList("subjects", this::subject);
        List<Answer> answers = fields.list("answers").stream().map(this::answer).toList();
        double relief = fields.parsed("relief", QuestionReader::factor).orElse(Double.POSITIVE_INFINITY);
        double rise = fields.parsed("rise", QuestionReader::factor).orElse(1.0);
        String assumed = fields.text("assumed").orElse("");
        return fields.text("text")
                .map(text -> new Question(
                        text,
                        assumed,
                        answers,
                        subjects.isEmpty() ? List.copyOf(transmitters) : subjects,
                        fields.position(),
                        relief,
                        rise));
    }

    private String subject(String id) {
        if (!known.contains(id)) {
            throw new IllegalArgumentException("no transmitter or set is called '" + id + "'; use its present id");
        }
        return id;
    }

    private Answer answer(Node node) {
        Fields fields = Fields.of(node, "an answer", DeviceKeys.ANSWER, problems);
        fields.require("text", "It is the total");
        fields.require("options", "[--set, wifi.antennas=1]");
        fields.list("changes").forEach(change -> Fields.of(change, "a change", DeviceKeys.CHANGE, problems));
        List<String> options = fields.parsedList("options", Function.identity());
        if (options.size() % 2 != 0
                || IntStream.range(0, options.size() / 2).anyMatch(i -> !OPTIONS.contains(options.get(2 * i)))) {
            problems.add(
                    fields.position("options"),
                    "'options' takes --set, --column, --sheet or --distance, each followed by its value, as in [--set, wifi.antennas=1]");
        }
        return new Answer(fields.text("text").orElse(""), options);
    }

    private static double factor(String text) {
        if (text.equalsIgnoreCase("unknown") || text.equalsIgnoreCase("infinity")) {
            return Double.POSITIVE_INFINITY;
        }
        double factor = Figure.parse(text, Dimension.RATIO).base();
        if (factor < 1) {
            throw new IllegalArgumentException(
                    "'" + text + "' is under 1; write the factor by which exposure could change, or unknown");
        }
        return factor;
    }

    /**
     * Adds a question about the assumed sets. If the file already asks one, adds the missing answers to that instead.
     */
    private static void askAbout(List<SimultaneousSet> sets, List<Answer> answers, List<Question> questions) {
        Set<String> unasked =
                sets.stream().map(SimultaneousSet::id).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> ids = Set.copyOf(unasked);
        questions.replaceAll(asked -> {
            if (!ids.containsAll(asked.subjects())) {
                return asked;
            }
            asked.subjects().forEach(unasked::remove);
            List<Answer> all = new ArrayList<>(asked.answers());
            answers.stream()
                    .filter(answer -> asked.answers().stream()
                            .noneMatch(own -> own.options().equals(answer.options())))
                    .forEach(all::add);
            return new Question(
                    asked.text(),
                    asked.assumed(),
                    all,
                    asked.subjects(),
                    asked.position(),
                    asked.relief(),
                    asked.rise());
        });
        if (!unasked.isEmpty()) {
            boolean byRadio = sets.stream()
                    .anyMatch(set -> set.slots().size() < set.members().size());
            questions.add(new Question(
                    "Which transmitters are on together?",
                    byRadio
                            ? "All radios are on together, each with one transmitter"
                            : "All transmitters are on together",
                    answers,
                    List.copyOf(unasked),
                    sets.get(0).position(),
                    Double.POSITIVE_INFINITY));
        }
    }

    private static List<Answer> answersAboutSets(List<Node.Mapping> transmitters) {
        List<Answer> answers = new ArrayList<>();
        List<List<String>> radios = Slots.byRadio(transmitters);
        answers.add(setting(
                radios.size() < transmitters.size() ? "All radios can be on together" : "All can be on together",
                SetReader.ALL));
        if (!Slots.byTechnology(transmitters).equals(radios)) {
            answers.add(setting(
                    "It uses one band of each technology at a time, counting GSM, WCDMA and LTE as one; this lowers the exposure",
                    SetReader.BY_TECHNOLOGY));
        }
        answers.add(setting("Only one is on at a time; this lowers the exposure", SetReader.NONE));
        return answers;
    }

    private static Answer setting(String text, String word) {
        return new Answer(text, List.of("--set", "simultaneous=" + word));
    }
}
