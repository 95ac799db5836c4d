package rfcheck.report.exhibit;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Device;
import rfcheck.device.Output;
import rfcheck.device.Transmitter;
import rfcheck.engine.Checker;
import rfcheck.explain.gain.GainTable;
import rfcheck.finding.Evaluation;
import rfcheck.finding.SubjectResult;
import rfcheck.lab.Lab;
import rfcheck.report.exhibit.document.Letterhead;
import rfcheck.report.exhibit.document.Logo;
import rfcheck.report.exhibit.document.PageSize;
import rfcheck.report.exhibit.document.WritingProgress;
import rfcheck.report.exhibit.word.WordTemplate;
import rfcheck.report.exhibit.wording.ProductFacts;
import rfcheck.source.InputFiles;

/**
 * What an exhibit needs beside an evaluation.
 *
 * @param lab gives the letterhead, and the paper and template unless they are given here
 * @param checker the one that made the evaluation, to search the largest gains with; null to leave them out
 * @param gains whether to give the largest gains; null to give them for a module only
 */
public record ExhibitOptions(
        Lab lab,
        @Nullable Checker checker,
        @Nullable Boolean gains,
        @Nullable PageSize paper,
        @Nullable Path template,
        WritingProgress progress) {
    private static final Pattern MODULE = Pattern.compile("(?i)\\bmod(?:ule|em)s?\\b");

    public static ExhibitOptions of(Lab lab, @Nullable Checker checker) {
        return new ExhibitOptions(lab, checker, null, null, null, WritingProgress.NONE);
    }

    /** Returns the paper that the caller or the lab asks for, if either does. */
    Optional<PageSize> statedPaper() {
        return Optional.ofNullable(paper)
                .or(() -> lab.paper().map(name -> PageSize.valueOf(name.toUpperCase(Locale.ROOT))));
    }

    @Nullable
    WordTemplate wordTemplate() {
        return Optional.ofNullable(template)
                .or(lab::template)
                .map(WordTemplate::read)
                .orElse(null);
    }

    Letterhead letterhead(Device device) {
        return new Letterhead(
                lab.name().orElse(device.identity().laboratory()),
                lab.address().orElse(""),
                lab.accreditation().orElse(""),
                lab.logo()
                        .map(file -> Logo.read(file.toString(), InputFiles.read(file)))
                        .orElse(null));
    }

    @Nullable
    GainTable gainTable(Evaluation evaluation) {
        return checker != null && (gains != null ? gains : isModule(evaluation))
                ? GainTable.of(checker, evaluation)
                : null;
    }

    /** A module is called one, or leaves its antenna open, or states a cap, which serves nothing else. */
    private static boolean isModule(Evaluation evaluation) {
        Device device = evaluation.device();
        List<Transmitter> transmitters = device.transmitters();
        List<SubjectResult> subjects = evaluation.results().get(0).subjects();
        boolean called = MODULE.matcher(device.name() + " " + device.identity().model() + " "
                        + device.identity().description())
                .find();
        return IntStream.range(0, transmitters.size())
                .filter(i -> !ProductFacts.isPortable(
                        Objects.requireNonNull(subjects.get(i).emission())))
                .mapToObj(transmitters::get)
                .anyMatch(tx -> called || tx.cap() != null || tx.output() instanceof Output.NoGain);
    }
}
