package rfcheck.device.whatif;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.device.ReadOptions;
import rfcheck.device.question.Answer;
import rfcheck.device.read.DeviceTree;
import rfcheck.device.read.Nodes;
import rfcheck.device.read.QuestionReader;
import rfcheck.device.read.Remarks;
import rfcheck.device.unread.UnreadKeys;
import rfcheck.source.Node;

/** Edits the open questions in a tree, and removes those that the user's options answer. */
public final class QuestionEdits {
    private QuestionEdits() {}

    /** A tree with its answers applied, and the options that answered nothing. */
    public record Answered(DeviceTree tree, ReadOptions unused) {}

    /**
     * Applies each answer whose options are all given. An imported file no longer has the table's columns, so each of
     * its answers lists the changes that the answer's options made when the table was read.
     */
    public static Answered answer(DeviceTree tree, ReadOptions options) {
        Set<List<String>> given = pairs(options);
        Set<List<String>> unused = new HashSet<>(given);
        Remarks remarks = tree.remarks().copy();
        List<Node.Mapping> chosen = new ArrayList<>();
        Node.Mapping root = without(tree.root(), "questions", question -> {
            List<Node.Mapping> answers = Nodes.items(question, "answers").stream()
                    .filter(answer -> answer.get("changes").isPresent())
                    .filter(answer -> !pairs(answer).isEmpty() && given.containsAll(pairs(answer)))
                    .toList();
            if (answers.size() > 1) {
                remarks.problems()
                        .add(question.position(), "the options give several answers to this question; keep one");
            }
            chosen.addAll(answers);
            return !answers.isEmpty();
        });
        for (Node.Mapping answer : chosen) {
            unused.removeAll(pairs(answer));
            root = TreeChanges.apply(root, Nodes.items(answer, "changes"), remarks.problems());
            remarks.notes()
                    .add("Answered by " + String.join(" ", Nodes.texts(answer, "options")) + ": "
                            + Nodes.text(answer, "text").orElse(""));
        }
        return new Answered(new DeviceTree(root, remarks), only(options, unused));
    }

    /** Adds {@code changes} to each answer that needs the table read again, if {@code reread} returns the new tree. */
    public static Node.Mapping withChanges(Node.Mapping root, Function<Answer, Optional<Node.Mapping>> reread) {
        return Nodes.withItems(
                root,
                "questions",
                question -> Nodes.withItems(question, "answers", answer -> {
                    Answer options = QuestionReader.options(answer);
                    boolean settingsOnly = 2 * options.valuesOf("--set").size()
                            == options.options().size();
                    return settingsOnly || answer.get("changes").isPresent()
                            ? answer
                            : reread.apply(options)
                                    .map(other -> answer.with("changes", TreeChanges.between(root, other)))
                                    .orElse(answer);
                }));
    }

    /** Tells whether a setting is part of an answer to one of the questions. */
    static boolean offers(Node.Mapping root, String setting) {
        return Nodes.items(root, "questions").stream()
                .flatMap(question -> Nodes.items(question, "answers").stream())
                .anyMatch(answer -> pairs(answer).contains(pair("--set", setting)));
    }

    /** Removes each question that has an answer made only of {@code --set} options whose fields are all now stated. */
    static Node.Mapping withoutStated(Node.Mapping root, Predicate<String> isStated) {
        return without(
                root,
                "questions",
                question -> Nodes.items(question, "answers").stream()
                        .map(QuestionReader::options)
                        .anyMatch(answer -> !answer.options().isEmpty()
                                && 2
                                                * answer.valuesOf("--set").stream()
                                                        .filter(isStated)
                                                        .count()
                                        == answer.options().size()));
    }

    /** Replaces each subject id by its successors. A question or unread item that loses all its subjects is removed. */
    static Node.Mapping withSubjects(Node.Mapping root, Function<String, List<String>> successors) {
        return withSubjects(withSubjects(root, "questions", successors), UnreadKeys.KEY, successors);
    }

    private static Node.Mapping withSubjects(Node.Mapping root, String key, Function<String, List<String>> successors) {
        Function<Node.Mapping, List<String>> now = question -> Nodes.texts(question, "subjects").stream()
                .flatMap(id -> successors.apply(id).stream())
                .distinct()
                .toList();
        Predicate<Node.Mapping> named =
                question -> !Nodes.texts(question, "subjects").isEmpty();
        return Nodes.withItems(
                without(
                        root,
                        key,
                        question -> named.test(question) && now.apply(question).isEmpty()),
                key,
                question -> named.test(question)
                        ? question.with("subjects", Nodes.list(now.apply(question), question.position()))
                        : question);
    }

    private static Node.Mapping without(Node.Mapping root, String key, Predicate<Node.Mapping> closed) {
        if (!(root.get(key).orElse(null) instanceof Node.Sequence list)) {
            return root;
        }
        List<Node> open = list.items().stream()
                .filter(item -> !(item instanceof Node.Mapping question && closed.test(question)))
                .toList();
        return open.isEmpty() ? root.without(key) : root.with(key, new Node.Sequence(open, list.position()));
    }

    private static Set<List<String>> pairs(Node.Mapping answer) {
        List<String> options = Nodes.texts(answer, "options");
        return IntStream.range(0, options.size() / 2)
                .mapToObj(i -> pair(options.get(2 * i), options.get(2 * i + 1)))
                .collect(Collectors.toSet());
    }

    private static Set<List<String>> pairs(ReadOptions options) {
        return Stream.of(
                        options.settings().stream().map(value -> pair("--set", value)),
                        options.columns().stream().map(value -> pair("--column", value)),
                        Stream.ofNullable(options.sheet()).map(value -> pair("--sheet", value)),
                        Stream.ofNullable(options.distance()).map(value -> pair("--distance", value)))
                .flatMap(Function.identity())
                .collect(Collectors.toSet());
    }

    private static List<String> pair(String option, String value) {
        return List.of(option, value.replace(" ", "").toLowerCase(Locale.ROOT));
    }

    private static ReadOptions only(ReadOptions options, Set<List<String>> kept) {
        String distance = options.distance();
        String sheet = options.sheet();
        return new ReadOptions(
                distance != null && kept.contains(pair("--distance", distance)) ? distance : null,
                options.settings().stream()
                        .filter(value -> kept.contains(pair("--set", value)))
                        .toList(),
                options.columns().stream()
                        .filter(value -> kept.contains(pair("--column", value)))
                        .toList(),
                sheet != null && kept.contains(pair("--sheet", sheet)) ? sheet : null);
    }
}
