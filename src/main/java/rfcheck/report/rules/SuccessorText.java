package rfcheck.report.rules;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rfcheck.rulebook.Edition;

/** What starting an edition did, and what to do next. */
public final class SuccessorText {
    private static final String NEXT = """

            Next:
              1. Edit edition.yaml: its title, the values, and the citation, source and basis of each.
                 To change a rule, copy its DRL file under a new name and list the copy under 'rules'.
              2. rfcheck rules lint %1$s
              3. rfcheck rules test %1$s, and bring the cases up to date
              4. rfcheck diff %2$s %1$s
              5. rfcheck impact %2$s %1$s FOLDER
              6. rfcheck rules lock %1$s
            """;

    private SuccessorText() {}

    /** {@code written} holds the new files, the edition file first. */
    public static String of(String id, Edition from, @Nullable LocalDate effective, List<String> written) {
        int cases = written.size() - 1;
        String standing = effective == null
                ? "It has no date yet, so it is used only when named and does not end " + from.id() + ".\n"
                        + "When the date is known, fill it in and remove the '# ' from the lines 'effective'"
                        + (from.chosenByDate() ? ", 'chosen_by_date'" : "") + " and 'supersedes'."
                : "It supersedes " + from.id() + " from " + effective
                        + (from.chosenByDate()
                                ? ", and is chosen for checks dated then or later."
                                : ", and like it is used only when named.");
        return "Wrote " + written.get(0) + ", with " + cases + (cases == 1 ? " case file" : " case files")
                + " beside it.\n" + standing + "\n" + NEXT.formatted(id, from.id());
    }
}
