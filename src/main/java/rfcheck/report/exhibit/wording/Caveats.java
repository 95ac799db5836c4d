package rfcheck.report.exhibit.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.Transmitter;
import rfcheck.device.setting.AppliedSetting;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.Decibels;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.report.Shown;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.errata.Erratum;
import rfcheck.source.wording.English;

/** What a reader must know beside the results, as whole sentences. */
public final class Caveats {
    /**
     * Matches a note that a column or row was read with no assumption. Such notes are left out, because the table of
     * transmitters already shows the values.
     */
    private static final Pattern PLAIN_READING = Pattern.compile("(?:Column|Row) \\w+, '.*', was read as [^,;']*");

    private final ExhibitScope coverage;
    private final Evaluation evaluation;
    private final ReaderText reader;

    public Caveats(ExhibitScope coverage) {
        this.coverage = coverage;
        evaluation = coverage.evaluation();
        reader = new ReaderText(evaluation);
    }

    /** Returns the questions that make the exhibit a draft, each with what is assumed meanwhile. */
    public List<String> openQuestions() {
        return evaluation.questions().stream()
                .map(question -> reader.of(question.text()) + " Assumed meanwhile: " + reader.of(question.assumed()))
                .distinct()
                .toList();
    }

    /** Returns the warnings, except those about command-line options. */
    public List<String> warnings() {
        return evaluation.warnings().stream()
                .filter(warning -> !warning.startsWith("--"))
                .map(reader::of)
                .distinct()
                .toList();
    }

    public List<String> assumptions() {
        List<String> sentences = new ArrayList<>();
        evaluation.assumptions().stream()
                .map(
                        question -> reader.of(question.assumed())
                                + " This is assumed because it is the reading of the data supplied that gives the most exposure.")
                .forEach(sentences::add);
        List<AppliedSetting> settings = evaluation.device().settings();
        Set<String> ofSettings = settings.stream().map(AppliedSetting::note).collect(Collectors.toSet());
        evaluation.device().notes().stream()
                .filter(note -> !ofSettings.contains(note)
                        && !PLAIN_READING.matcher(note).matches())
                .map(reader::of)
                .forEach(sentences::add);
        settings.stream()
                .filter(setting -> !setting.changes())
                .forEach(setting -> sentences.add("Stated in addition to the data supplied: " + setting.text() + "."));
        Decibels margin = evaluation.margin();
        if (margin != null && margin.db() > 0) {
            sentences.add("The laboratory gives a pass only with a margin of " + Unit.DECIBEL.show(margin.db())
                    + ", that is, up to a ratio of " + Numbers.percent(1 / margin.linear())
                    + ". This is its own requirement and not a regulator's.");
        }
        if (evaluation.confirmedOnly()) {
            sentences.add("Only confirmed values were accepted as grounds for a pass.");
        }
        return sentences.stream().distinct().toList();
    }

    /** Returns sentences for the lab's errata, the edition's notes, the findings' notes and the lab's confirmations. */
    public List<String> notes(EditionResult result) {
        return Stream.of(
                        result.edition().errata().stream().map(erratum -> corrected(erratum, result.edition())),
                        result.edition().notes().stream().map(Phrases::note),
                        ofFindings(result),
                        result.confirmations().stream().map(Phrases::sentence))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    private static String corrected(Erratum erratum, Edition edition) {
        String citations = erratum.provisions().stream()
                .flatMap(id -> edition.provision(id).stream())
                .map(provision -> provision.heading().citation())
                .distinct()
                .collect(Collectors.joining("; "));
        return Phrases.sentence("the laboratory has corrected its values"
                + (citations.isEmpty() ? "" : " for " + citations) + " (" + erratum.id() + "): " + erratum.reason());
    }

    public List<String> notEvaluated(EditionResult result) {
        return result.notEvaluated().stream()
                .map(clause -> English.capitalised(Shown.typeset(clause.text())).replaceFirst("\\.$", "") + " ("
                        + clause.citation() + ").")
                .toList();
    }

    /** Gives each note once, with the subjects that it is about. */
    private Stream<String> ofFindings(EditionResult result) {
        Map<String, Set<String>> subjects = Shown.byNote(
                result.subjects(),
                SubjectResult::id,
                subject -> coverage.findings(result, subject).stream().flatMap(finding -> finding.notes().stream()));
        Set<String> all =
                evaluation.device().transmitters().stream().map(Transmitter::id).collect(Collectors.toSet());
        return subjects.entrySet().stream()
                .map(note -> (note.getValue().equals(all) ? "" : Phrases.ids(note.getValue()) + ": ")
                        + reader.ofRule(note.getKey()));
    }
}
