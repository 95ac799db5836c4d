package rfcheck.device.table.question;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.table.choice.WorstReading;
import rfcheck.device.table.meaning.Series;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Trait;
import rfcheck.source.wording.English;

/** Asks which meaning a column has, where its remaining candidates give different exposures. */
final class MeaningQuestions {
    private MeaningQuestions() {}

    static Stream<TableQuestion> of(WorstReading reading) {
        return reading.openColumns().map(open -> question(open, reading));
    }

    private static TableQuestion question(WorstReading.OpenColumn open, WorstReading reading) {
        TableColumn column = open.meanings().get(0).column();
        List<Series> answers = open.meanings().stream()
                .filter(series ->
                        open.taken().contains(series) || open.differing().contains(series))
                .toList();
        List<Meaning> meanings = answers.stream().map(Series::meaning).toList();
        String taken = open.taken().stream()
                .map(series -> withArticle(series.meaning()))
                .collect(Collectors.joining(", or in other rows "));
        TableQuestion question = new TableQuestion(
                ask(column, meanings), English.capitalised(column.title()) + " is " + taken, column.position());
        open.effects().forEach((row, effect) -> question.bearOn(row, effect.relief(), effect.rise()));
        answers.forEach(series -> question.answer(
                English.capitalised(series.meaning().words()) + contrast(series.meaning(), meanings),
                open.lowering().contains(series),
                reading.options(column, series.meaning())));
        return question;
    }

    /** Returns the question's text: about the traits if only they differ, and otherwise a list of the meanings. */
    private static String ask(TableColumn column, List<Meaning> meanings) {
        Meaning first = meanings.get(0);
        if (meanings.stream()
                .anyMatch(meaning ->
                        meaning.role() != first.role() || !meaning.unit().equals(first.unit()))) {
            return "Is " + column.title() + " "
                    + meanings.stream()
                            .map(MeaningQuestions::withArticle)
                            .distinct()
                            .collect(Collectors.joining(", or "))
                    + "?";
        }
        return "For " + column.title() + ": "
                + Stream.of(Trait.values())
                        .filter(trait -> meanings.stream().anyMatch(meaning -> meaning.has(trait) != first.has(trait)))
                        .map(Trait::question)
                        .distinct()
                        .collect(Collectors.joining(", and "))
                + "?";
    }

    /** Returns a suffix such as ", not averaged over time" for each trait that this answer lacks and another has. */
    private static String contrast(Meaning meaning, List<Meaning> meanings) {
        return Stream.of(
                        Trait.WITH_TOLERANCE,
                        Trait.CORRECTED,
                        Trait.TIME_AVERAGED,
                        Trait.NET,
                        Trait.MERGED,
                        Trait.FOOTNOTED)
                .filter(trait -> !meaning.has(trait)
                        && meanings.stream().anyMatch(other -> other.has(trait) && other.role() == meaning.role()))
                .map(trait -> ", not " + trait.words())
                .collect(Collectors.joining());
    }

    private static String withArticle(Meaning meaning) {
        return (meaning.role().isInput() ? "the " : "") + meaning.words();
    }
}
