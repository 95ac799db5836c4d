package rfcheck.report.exhibit.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.SubjectResult;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.Outline;
import rfcheck.report.exhibit.document.SectionName;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Provision;
import rfcheck.source.Product;

/** What the results assume, what is doubtful in them, and exactly which rules gave them. */
public final class ClosingSections {
    static final String ASSUMPTIONS = "Assumptions and warnings";

    private ClosingSections() {}

    static void write(Outline outline, Evaluation evaluation) {
        outline.section(ASSUMPTIONS);
        list(outline, "Warnings", evaluation.warnings());
        list(outline, "Assumptions", assumptions(evaluation));
        for (EditionResult result : evaluation.results()) {
            list(outline, "Notes on " + result.edition().id(), notes(result));
        }
        unconfirmed(outline, evaluation);

        outline.in(SectionName.RULES).section("Rules and software");
        outline.lead("Calculated by rfcheck " + Product.version() + ". A digest covers every table and rule of its"
                + " edition: the same digest, input and date give the same results.");
        TableBuilder table = new TableBuilder().headings(List.of("Edition", ">Revision", "In effect from", "Digest"));
        for (EditionResult result : evaluation.results()) {
            Edition edition = result.edition();
            table.row(
                    TableCell.of(edition.id()),
                    TableCell.number(String.valueOf(edition.revision())),
                    TableCell.of(Objects.toString(edition.effective(), "–")),
                    TableCell.styled("digest", edition.digest()));
        }
        table.note("End of report");
        outline.table("Editions applied", table);
    }

    private static List<String> assumptions(Evaluation evaluation) {
        List<String> assumptions = new ArrayList<>(
                List.of(
                        "The declared power and gain are taken to be the highest over all channels and modes of each transmitter,"
                                + " and a person to be in the direction of highest gain. No measurement uncertainty is added."));
        if (evaluation.confirmedOnly()) {
            assumptions.add("Only confirmed values were accepted as grounds for a pass.");
        }
        assumptions.addAll(evaluation.device().notes());
        return assumptions;
    }

    /** Returns the edition's own notes, then each note of the findings once, with the subjects that it is about. */
    public static List<String> notes(EditionResult result) {
        Map<String, Set<String>> subjects = new LinkedHashMap<>();
        result.subjects()
                .forEach(subject -> subject.findings().stream()
                        .flatMap(finding -> finding.notes().stream())
                        .forEach(note -> subjects.computeIfAbsent(note, unused -> new LinkedHashSet<>())
                                .add(subject.id())));
        long transmitters =
                result.subjects().stream().filter(subject -> !subject.isSet()).count();
        Stream<String> ofFindings = subjects.entrySet().stream()
                .map(entry -> Wording.capital(Shown.typeset(entry.getKey())) + " ("
                        + (transmitters > 1 && entry.getValue().size() == transmitters
                                ? "every transmitter"
                                : Wording.ids(entry.getValue()))
                        + ").");
        return Stream.concat(result.edition().notes().stream(), ofFindings).toList();
    }

    private static void unconfirmed(Outline outline, Evaluation evaluation) {
        outline.unnumbered("Unconfirmed values");
        outline.lead("Every regulatory value has a basis: official if it was read in a copy of the official text,"
                + " secondary if in a document that quotes it, and unconfirmed if it was checked against neither.");
        TableBuilder table = new TableBuilder().headings(List.of("Edition", "Provision", "Citation"));
        for (EditionResult result : evaluation.results()) {
            UsedProvisions usage = new UsedProvisions(result);
            usage.provisions().stream()
                    .filter(usage::isUnconfirmed)
                    .map(Provision::heading)
                    .forEach(heading -> table.row(
                            TableCell.of(result.edition().id()), TableCell.of(heading.title()), TableCell.of(heading.citation())));
        }
        List<String> resting = evaluation.results().stream()
                .filter(Wording::anyUnconfirmed)
                .map(result -> "Verdicts under " + result.edition().id() + " that rest on unconfirmed values: "
                        + Wording.ids(result.subjects().stream()
                                .filter(subject -> subject.basis() == Basis.UNCONFIRMED)
                                .map(SubjectResult::id)
                                .toList())
                        + ".")
                .toList();
        String summary = resting.isEmpty() ? "No verdict rests on an unconfirmed value." : String.join(" ", resting);
        if (table.isEmpty()) {
            outline.paragraph(summary);
        } else {
            outline.lead(summary);
            outline.table("Unconfirmed provisions that were consulted", table);
        }
    }

    private static void list(Outline outline, String title, List<String> items) {
        if (!items.isEmpty()) {
            outline.unnumbered(title);
            outline.bullets(items);
        }
    }
}
