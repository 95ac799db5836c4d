package rfcheck.report.rules;

import java.util.List;
import java.util.stream.Collectors;
import rfcheck.authoring.NewEdition;
import rfcheck.device.Exposure;
import rfcheck.report.Ink;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Row;
import rfcheck.source.wording.English;

/** The output of {@code rules new}: what was written, and what to do next. */
public final class NewEditionText {
    private static final String NEXT = """

            Next:
              1. Give it a title, and state what differs from %2$s, with the citation, source and basis of each number.
                 'rfcheck rules show %2$s' prints the ids and rows.%3$s
              2. rfcheck rules lint %1$s
              3. rfcheck rules test %1$s, and fill in the cases that it starts
              4. rfcheck diff %2$s %1$s
              5. rfcheck impact %2$s %1$s FOLDER
              6. rfcheck rules lock %1$s
            """;
    private static final String EXAMPLE = """
             A row replaces the inherited rows over its own range:
                   tables:
                     %s:
                       citation: The clause
                       source: Where you read it
                       basis: unconfirmed
                       rows:
                         - {%s}\
            """;

    private NewEditionText() {}

    /** Returns the text; {@code written} lists the new files, the edition file first. */
    public static String of(NewEdition edition, List<String> written, boolean copy) {
        int cases = written.size() - 1;
        return "Wrote " + Ink.inert(written.get(0))
                + (copy
                        ? ", with " + English.count(cases, "case file") + " beside it.\n"
                        : ", which extends " + edition.from().id() + ".\n")
                + standing(edition, copy) + "\n"
                + NEXT.formatted(edition.id(), edition.from().id(), copy ? "" : example(edition.from()));
    }

    private static String standing(NewEdition edition, boolean copy) {
        Edition from = edition.from();
        String named = ", and like it is used only when named.";
        return switch (edition.relation()) {
            case UNDATED ->
                "It has no date yet, so it is used only when named and does not end " + from.id() + ".\n"
                        + "When the date is known, fill it in and remove the '# ' from the lines 'effective'"
                        + (copy && from.chosenByDate() ? ", 'chosen_by_date'" : "") + " and 'supersedes'.";
            case SUCCESSOR ->
                "It supersedes " + from.id() + " from " + edition.effective()
                        + (from.chosenByDate() ? ", and is chosen for checks dated then or later." : named);
            case PREDECESSOR ->
                "It holds from " + edition.effective() + " until " + from.id() + " supersedes it on " + from.effective()
                        + (from.chosenByDate() ? ", and is chosen for checks dated between." : named);
            case NEW_COUNTRY ->
                "It belongs to the authority '" + edition.authority()
                        + "', and is used only when named. Fill in its 'regulator'.\n"
                        + "Give every inherited provision your own standard's citation, or list it under 'without'.";
        };
    }

    /** Returns an example amendment, made from the last row of one of the parent's tables. */
    private static String example(Edition from) {
        return from.tables().stream()
                .filter(table -> table.grid() == null
                        && table.distance() == null
                        && table.heading().isFor(Exposure.GENERAL))
                .findFirst()
                .map(table -> {
                    Row row = table.rows().get(table.rows().size() - 1);
                    String cells = row.cells().entrySet().stream()
                            .map(cell -> ", " + cell.getKey() + ": " + cell.getValue())
                            .collect(Collectors.joining());
                    return EXAMPLE.formatted(
                            Ink.inert(table.id()),
                            Ink.inert(table.frequency().symbol() + ": "
                                    + row.frequencies().text() + cells));
                })
                .orElse("");
    }
}
