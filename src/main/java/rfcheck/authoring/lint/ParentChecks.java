package rfcheck.authoring.lint;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.authoring.NewErratum;
import rfcheck.authoring.Outline;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.EditionKeys;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.errata.Erratum;
import rfcheck.rulebook.lab.NumbersDigest;
import rfcheck.rulebook.lint.AmendmentChecks;
import rfcheck.rulebook.lint.LintFinding.Kind;
import rfcheck.rulebook.lint.TableFault;
import rfcheck.rulebook.lint.TableFaults;
import rfcheck.rulebook.lint.Waiver;
import rfcheck.rulebook.lock.Release;
import rfcheck.rulebook.lock.Revision;
import rfcheck.source.Position;

/** Compares an amendment with its parent, and errata with the edition that they correct. */
final class ParentChecks {
    private static final int YEARS_AHEAD = 10;
    private static final Pattern LIKE_DATA = Pattern.compile("\\s+(?:(?:" + String.join("|", EditionKeys.TABLE)
            + "|value|pasted|tables|constants):(?: .*)?|- \\{\\w+: .*|[\\d.]+: +\\[.*)");

    private final Rulebook rulebook;
    private final Edition edition;
    private final Findings findings;
    private final List<Revision> revisions;
    private final Set<Waiver> used = new HashSet<>();

    ParentChecks(Rulebook rulebook, Edition edition, Findings findings) {
        this.rulebook = rulebook;
        this.edition = edition;
        this.findings = findings;
        this.revisions = rulebook.revisions(edition).stream()
                .filter(revision -> edition.states(revision.position()))
                .toList();
    }

    void check() {
        Edition written = rulebook.beforeErrata(edition);
        List<Edition> earlier = Stream.concat(
                        rulebook.lenders(edition).stream().skip(1),
                        edition.supersededId().flatMap(rulebook::find).stream())
                .toList();
        compare(written, earlier);
        if (revisions.size() > 1) {
            compare(edition, List.of(written));
            edition.ownErrata().forEach(erratum -> checkErratum(erratum, written));
        }
        checkCitations(written, earlier);
        checkDates();
        revisions.forEach(this::checkIndents);
        checkWaivers();
    }

    private void compare(Edition now, List<Edition> earlier) {
        for (Provision provision : now.provisions()) {
            Edition giver = giverOf(provision, earlier).orElse(null);
            if (giver == null || !isChanged(provision, earlier)) {
                continue;
            }
            Provision old = giver.provision(provision.id()).orElseThrow();
            boolean sameAuthority = giver.authority().equals(now.authority());
            if (provision instanceof Table table
                    && old instanceof Table was
                    && table.kind() == was.kind()
                    && table.heading().exposure() == was.heading().exposure()) {
                AmendmentChecks checks = new AmendmentChecks(table, was, sameAuthority);
                checks.faults().stream()
                        .filter(fault -> !isWaived(fault) && !findings.anyAt(fault.position()))
                        .forEach(fault -> report(fault.kind(), findings.positionOf(fault), fault.advice()));
                checks.remarks().stream()
                        .filter(fault -> !isWaived(fault))
                        .forEach(fault -> findings.review(findings.positionOf(fault), fault.message()));
                checkTiers(table, now, earlier);
            } else if (provision instanceof Constant constant && old instanceof Constant was) {
                checkConstant(constant, was);
            }
        }
    }

    private void checkTiers(Table changed, Edition now, List<Edition> earlier) {
        Heading heading = changed.heading();
        now.tables().stream()
                .filter(other -> other.heading().clause().equals(heading.clause())
                        && other.heading().exposure() != heading.exposure()
                        && other.heading().bodies().equals(heading.bodies())
                        && !isChanged(other, earlier))
                .forEach(other -> findings.review(
                        heading.position(),
                        "'" + heading.id() + "' changes, but '" + other.id()
                                + "' does not; check whether the standard changes both tiers"));
    }

    private void checkConstant(Constant now, Constant was) {
        double ratio = now.baseValue() / was.baseValue();
        if (Math.max(ratio, 1 / ratio) > AmendmentChecks.TENFOLD && !isWaived(now.heading(), Kind.MAGNITUDE)) {
            report(
                    Kind.MAGNITUDE,
                    now.position(),
                    "'" + now.id() + "' goes from " + was.text() + " to " + now.text()
                            + "; check its decimal point and unit, or if that is meant, add 'waive: [{lint: magnitude, reason: WHY}]'");
        }
    }

    private void checkErratum(Erratum erratum, Edition written) {
        if (erratum.reason().equals(NewErratum.NO_REASON)) {
            report(
                    Kind.MISSING,
                    findings.keyOf(erratum.position(), "reason"),
                    "state the erratum's 'reason'; results repeat it");
        }
        erratum.provisions().stream()
                .filter(id -> !isChanged(edition.provision(id).orElseThrow(), List.of(written)))
                .forEach(id -> findings.review(
                        erratum.position(),
                        "this erratum changes no number of '" + id
                                + "'; if the numbers are right, record that with 'rfcheck rules confirm' instead"));
    }

    /** Finds provisions that keep another authority's citation, or its source with the basis 'official'. */
    private void checkCitations(Edition written, List<Edition> earlier) {
        Map<Edition, List<String>> foreign = new LinkedHashMap<>();
        for (Provision provision : written.provisions()) {
            Heading heading = provision.heading();
            Edition giver =
                    giverOf(provision, earlier).or(() -> copiedFrom(heading)).orElse(null);
            if (giver != null && !giver.authority().equals(written.authority())) {
                Heading theirs = giver.provision(heading.id()).orElseThrow().heading();
                boolean sameSource = heading.source().equals(theirs.source()) && heading.basis() == Basis.OFFICIAL;
                if ((heading.citation().equals(theirs.citation()) || sameSource) && !isWaived(heading, Kind.CITATION)) {
                    foreign.computeIfAbsent(giver, unused -> new ArrayList<>()).add(heading.id());
                }
            }
        }
        foreign.forEach(
                (giver, ids) -> report(
                        Kind.CITATION,
                        findings.keyOf(edition, giver.id().equals(edition.parent()) ? "extends" : "authority"),
                        edition.id() + " still cites " + giver.id() + ", of another authority, for "
                                + String.join(", ", ids)
                                + "; give each its own 'citation', 'source' and 'basis', or list it under 'without'. Where your standard adopts that text, add 'waive: [{lint: citation, reason: WHY}]' to it"));
    }

    private Optional<Edition> copiedFrom(Heading heading) {
        return rulebook.editions().stream()
                .filter(other -> edition.inLab()
                        && !other.inLab()
                        && other.provision(heading.id())
                                .filter(theirs -> theirs.heading().citation().equals(heading.citation()))
                                .isPresent())
                .min(Comparator.comparing(other -> !other.authority().equals(edition.authority())));
    }

    private void checkDates() {
        checkDate(edition.effective(), findings.keyOf(edition, "effective"));
        for (Provision provision : edition.provisions()) {
            checkDate(provision.heading().effective(), provision.heading().position());
        }
    }

    private void checkDate(@Nullable LocalDate date, Position position) {
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        if (date != null && date.isAfter(today.plusYears(YEARS_AHEAD)) && edition.states(position)) {
            long years = ChronoUnit.YEARS.between(today, date);
            findings.review(
                    position, "this takes effect only on " + date + ", " + years + " years from now; check the year");
        }
    }

    /** Reports data that is indented too far under a text value, where YAML reads it as part of that text. */
    private void checkIndents(Revision revision) {
        Outline outline = new Outline(rulebook.files(), revision.position().file());
        Set<Integer> keyLines = outline.keyLines();
        IntStream.rangeClosed(1, outline.lines().size())
                .filter(line -> !keyLines.contains(line)
                        && LIKE_DATA.matcher(outline.lines().get(line - 1)).matches())
                .findFirst()
                .ifPresent(
                        line -> report(
                                Kind.INDENT,
                                Position.of(revision.position().file(), line),
                                "this line is indented under a text, so it is read as part of that text and changes nothing; line it up with the keys above"));
    }

    private void checkWaivers() {
        edition.tables().stream()
                .filter(table -> !table.heading().waivers().isEmpty())
                .flatMap(table -> TableFaults.withWaived(table, edition.tables()).stream())
                .forEach(this::isWaived);
        edition.provisions().stream()
                .flatMap(provision -> provision.heading().waivers().stream())
                .filter(waiver -> edition.states(waiver.position()) && !used.contains(waiver))
                .forEach(waiver -> findings.review(
                        waiver.position(),
                        "lint has no '" + waiver.lint()
                                + "' finding there; remove this waiver, or it may hide a later mistake"));
    }

    private boolean isWaived(TableFault fault) {
        return waives(fault.table().heading(), fault::isWaivedBy);
    }

    private boolean isWaived(Heading heading, Kind kind) {
        return waives(heading, waiver -> waiver.lint().equals(kind.label()));
    }

    private boolean waives(Heading heading, Predicate<Waiver> accepts) {
        List<Waiver> accepting = heading.waivers().stream().filter(accepts).toList();
        used.addAll(accepting);
        return !accepting.isEmpty();
    }

    /** Reports a finding, or only a note if the revision is locked and so cannot be changed. */
    private void report(Kind kind, Position position, String message) {
        Revision holder = revisions.stream()
                .filter(revision -> revision.position().file().equals(position.file()))
                .findFirst()
                .orElse(revisions.get(0));
        if (Set.of(Release.DRAFT, Release.NO_LOCK)
                .contains(rulebook.releaseCheck(holder).release())) {
            findings.add(kind, position, message);
        } else {
            findings.review(position, message);
        }
    }

    /**
     * Finds the earlier edition that a provision inherits numbers from or, if it inherits none, whose numbers it
     * replaces.
     */
    private Optional<Edition> giverOf(Provision provision, List<Edition> earlier) {
        String id = provision.id();
        List<Edition> having = earlier.stream()
                .filter(other -> other.provision(id).isPresent())
                .toList();
        return having.stream()
                .filter(other -> sharesNumbers(provision, other.provision(id).orElseThrow()))
                .findFirst()
                .or(() -> having.stream()
                        .filter(other -> other.id().equals(edition.parent())
                                || other.authority().equals(edition.authority()))
                        .findFirst());
    }

    private static boolean sharesNumbers(Provision a, Provision b) {
        if (a instanceof Table one && b instanceof Table other) {
            Set<Position> rows = other.rows().stream().map(Row::position).collect(Collectors.toSet());
            return one.rows().stream().map(Row::position).anyMatch(rows::contains);
        }
        return (a instanceof Constant one && b instanceof Constant other)
                ? one.position().equals(other.position())
                : a.heading().position().equals(b.heading().position());
    }

    private boolean isChanged(Provision provision, List<Edition> earlier) {
        return giverOf(provision, earlier)
                .flatMap(giver -> giver.provision(provision.id()))
                .filter(old -> NumbersDigest.of(old).equals(NumbersDigest.of(provision)))
                .isEmpty();
    }
}
