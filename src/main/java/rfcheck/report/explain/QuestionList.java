package rfcheck.report.explain;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import rfcheck.device.question.Answer;
import rfcheck.device.question.Question;
import rfcheck.report.Ink;
import rfcheck.report.Json;

/** A device's open questions, as {@code check} shows them. */
final class QuestionList {
    private QuestionList() {}

    static String text(List<Question> questions, Ink ink) {
        StringBuilder out = new StringBuilder();
        for (Question question : questions) {
            out.append('\n')
                    .append(ink.bold(Ink.inert("Question: " + question.text())))
                    .append('\n');
            for (Answer answer : question.answers()) {
                out.append(Ink.inert("  " + answer.text() + "   " + String.join(" ", answer.options())))
                        .append('\n');
            }
        }
        return out.toString();
    }

    static void write(List<Question> questions, ObjectNode root) {
        ArrayNode array = root.putArray("questions");
        for (Question question : questions) {
            ArrayNode answers = array.addObject()
                    .put("text", question.text())
                    .put("assumed", question.assumed())
                    .putArray("answers");
            question.answers()
                    .forEach(answer ->
                            Json.putTexts(answers.addObject().put("text", answer.text()), "options", answer.options()));
        }
    }
}
