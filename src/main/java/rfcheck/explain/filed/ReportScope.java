package rfcheck.explain.filed;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Device;
import rfcheck.device.read.Nodes;
import rfcheck.engine.CheckOptions;
import rfcheck.explain.filed.FiledReport.TextLine;
import rfcheck.quantity.Stated;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Problems;
import rfcheck.source.Product;
import rfcheck.source.Trees;

/** The date and editions for a review: from the options, else from the report, else today and the editions in force. */
final class ReportScope {
    private static final List<Node.Mapping> STANDARDS = Nodes.items(
            (Node.Mapping) Trees.yaml(Product.resourceText("standards.yaml"), "standards.yaml", new Problems()),
            "standards");

    final LocalDate date;
    final List<Edition> editions;

    /** The authorities that the report or the options name, as opposed to those that are tried by default. */
    final Set<String> claimed = new LinkedHashSet<>();

    private final Rulebook rulebook;
    private final FiledReport report;
    private final ReviewLog log;
    private final boolean isDated;

    /**
     * Chooses the date and editions.
     *
     * @param device the device read from the whole file; null if there is none
     * @param printedFor the authorities that the report's columns name
     */
    ReportScope(
            Rulebook rulebook,
            FiledReport report,
            @Nullable Device device,
            Set<String> printedFor,
            CheckOptions options,
            ReviewLog log) {
        this.rulebook = rulebook;
        this.report = report;
        this.log = log;
        Optional<Stated<LocalDate>> printed = options.asOf() == null ? ReportDate.of(report.lines) : Optional.empty();
        printed.ifPresent(day -> log.notes.add("The date is the report's: " + day.text() + " ("
                + FiledReport.cite(Objects.requireNonNull(day.position())) + "); use --as-of to choose another."));
        Optional<LocalDate> stated = Optional.ofNullable(options.asOf())
                .or(() -> printed.or(() -> Optional.ofNullable(device).map(Device::date))
                        .map(Stated::value));
        isDated = stated.isPresent();
        date = stated.orElseGet(() -> LocalDate.now(ZoneId.systemDefault()));
        List<Stated<String>> given = options.regulations().isEmpty()
                ? device == null ? List.of() : device.regulations()
                : options.regulations().stream()
                        .map(id -> new Stated<>(id, id, Position.of("--regulation")))
                        .toList();
        List<Edition> named = named(printedFor, given.isEmpty());
        List<Edition> chosen = given.isEmpty()
                ? named
                : given.stream()
                        .map(id -> rulebook.edition(id.value(), Objects.requireNonNull(id.position())))
                        .distinct()
                        .toList();
        chosen.forEach(edition -> claimed.add(edition.authority()));
        editions = chosen.isEmpty() ? inForce() : chosen;
    }

    CheckOptions options(CheckOptions given) {
        return new CheckOptions(
                editions.stream().map(Edition::id).toList(), date, given.confirmedOnly(), given.margin());
    }

    /** Returns the editions that the report names, and remarks on any that its regulator no longer accepted. */
    private List<Edition> named(Set<String> printedFor, boolean used) {
        Map<String, List<Stated<Edition>>> byAuthority = new LinkedHashMap<>();
        Set<String> authorities = new LinkedHashSet<>();
        for (Node.Mapping standard : STANDARDS) {
            find(standard).ifPresent(words -> {
                Nodes.text(standard, "authority").ifPresent(authorities::add);
                List<Edition> meant = Nodes.texts(standard, "editions").stream()
                        .flatMap(id -> rulebook.find(id).stream())
                        .toList();
                meant.stream()
                        .filter(this::isAccepted)
                        .findFirst()
                        .or(() -> meant.stream().findFirst())
                        .ifPresent(edition -> byAuthority
                                .computeIfAbsent(edition.authority(), any -> new ArrayList<>())
                                .add(words.with(edition)));
                Nodes.text(standard, "replaced_by")
                        .flatMap(rulebook::find)
                        .filter(next -> isDated
                                && !byAuthority.containsKey(next.authority())
                                && hasStarted(next, date.minusYears(1)))
                        .ifPresent(next -> remarkOnAge(
                                words, next.regulator(), next.title() + " replaced it on " + next.effective()));
            });
        }
        List<Edition> named = new ArrayList<>();
        byAuthority.values().forEach(mentions -> named.addAll(accepted(mentions)));
        if (!named.isEmpty() || !authorities.isEmpty()) {
            authorities.addAll(printedFor);
            authorities.removeAll(byAuthority.keySet());
        }
        if (used && !authorities.isEmpty()) {
            inForce().stream()
                    .filter(edition -> authorities.contains(edition.authority()))
                    .forEach(named::add);
        }
        if (used && !named.isEmpty()) {
            log.notes.add("The editions are those that the report names or implies: "
                    + String.join(", ", named.stream().map(Edition::id).toList())
                    + "; use --regulation to choose others.");
        }
        return named;
    }

    /**
     * Returns the mentioned editions that were accepted on the date, since a report may also mention old ones. If
     * there are none, returns the last one mentioned, with a remark if it had expired.
     */
    private List<Edition> accepted(List<Stated<Edition>> mentions) {
        List<Edition> accepted =
                mentions.stream().map(Stated::value).filter(this::isAccepted).toList();
        if (!accepted.isEmpty()) {
            return accepted;
        }
        Stated<Edition> last = mentions.get(mentions.size() - 1);
        Edition edition = last.value();
        rulebook.acceptedUntil(edition)
                .or(() -> rulebook.lastDay(edition))
                .filter(end -> isDated && date.isAfter(end))
                .ifPresent(end -> remarkOnAge(
                        last,
                        edition.regulator(),
                        "its last day was " + end
                                + rulebook.successor(edition)
                                        .map(next -> ", and " + next.title() + " applies")
                                        .orElse("")));
        return List.of(edition);
    }

    private void remarkOnAge(Stated<?> words, String regulator, String reason) {
        log.remark(
                Remark.Kind.EDITION,
                Objects.requireNonNull(words.position()),
                false,
                "The report applies " + words.text() + ", which " + regulator + " no longer accepted on " + date + ": "
                        + reason + ".");
    }

    private boolean isAccepted(Edition edition) {
        return rulebook.isInForce(edition, date)
                || (hasStarted(edition, date)
                        && rulebook.acceptedUntil(edition)
                                .filter(last -> !date.isAfter(last))
                                .isPresent());
    }

    private static boolean hasStarted(Edition edition, LocalDate day) {
        return edition.effective() == null || !day.isBefore(edition.effective());
    }

    /**
     * Returns the editions in force. For a report older than some authority's first edition in the rulebook, uses the
     * first date on which every authority has one.
     */
    private List<Edition> inForce() {
        LocalDate first = rulebook.headers().stream()
                .filter(header -> header.isChosenByDate() && header.effective() != null)
                .collect(Collectors.toMap(
                        header -> header.authority(),
                        header -> Objects.requireNonNull(header.effective()),
                        (a, b) -> a.isBefore(b) ? a : b))
                .values()
                .stream()
                .reduce(date, (a, b) -> a.isAfter(b) ? a : b);
        return rulebook.inForce(
                report.lines.isEmpty() ? date : first,
                Position.of(rulebook.files().place()));
    }

    private Optional<Stated<String>> find(Node.Mapping standard) {
        Pattern pattern = Pattern.compile(Nodes.text(standard, "words").orElseThrow(), Pattern.CASE_INSENSITIVE);
        for (TextLine line : report.linesWithAny(Nodes.texts(standard, "needs"))) {
            Matcher found = pattern.matcher(line.text());
            if (found.find()) {
                return Optional.of(new Stated<>(found.group(), found.group(), line.placeOf(found.group())));
            }
        }
        return Optional.empty();
    }
}
