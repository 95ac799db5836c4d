package rfcheck.authoring;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.Table;
import rfcheck.source.BadInputException;
import rfcheck.source.Node;
import rfcheck.source.OutputFiles;
import rfcheck.source.Position;
import rfcheck.source.yaml.YamlOutput;

/** Starts an erratum file with a provision's current values, for the author to correct. */
public record NewErratum(Rulebook rulebook, Edition edition, Provision provision) {
    /** The placeholder for the reason, which the author must replace. */
    public static final String NO_REASON = "Say what your copy of the standard prints";

    /** Returns its id, by which it is tested and locked. */
    public String id() {
        return RulebookFiles.ERRATA
                + (edition.id() + "-" + provision.id()).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_-]", "-");
    }

    /** Returns its path among the rulebook's files. */
    public String path() {
        return RulebookFiles.LAB + id() + ".yaml";
    }

    public String text() {
        Heading heading = provision.heading();
        String section =
                provision instanceof Table ? "tables" : provision instanceof Constant ? "constants" : "statements";
        return """
        format: 2
        corrects: %s
        reason: %s
        %s:
          %s:
            citation: %s
            source: %s
            basis: %s
        """.formatted(
                                edition.id(),
                                NO_REASON,
                                section,
                                YamlOutput.scalar(heading.id()),
                                YamlOutput.scalar(heading.citation()),
                                YamlOutput.scalar(heading.source()),
                                provision.weakestBasis().label())
                + values().indent(4);
    }

    /**
     * Writes it into the rulebook's lab.
     *
     * @throws BadInputException if the provision has an erratum already, or the lab cannot be written
     */
    public void create() {
        Path file = Path.of(rulebook.files().placeOf(path()));
        Position taken = edition.ownErrata().stream()
                .filter(erratum -> erratum.provisions().contains(provision.id()))
                .map(erratum -> Position.of(rulebook.files().placeOf(erratum.path())))
                .findFirst()
                .orElse(Files.exists(file) ? Position.of(file.toString()) : null);
        if (taken != null) {
            throw new BadInputException(
                    taken, "already exists; edit that erratum, and raise its 'revision' if it is locked");
        }
        // A file that does not load would stop every check in the lab.
        Rulebook.onDemand(rulebook.files().with(path(), text())).find(edition.id());
        OutputFiles.makeFolderFor(file);
        OutputFiles.write(file, text());
    }

    private String values() {
        Node.Mapping keys = rulebook.keysOf(edition, provision);
        if (!(provision instanceof Table table)) {
            String key = provision instanceof Constant ? "value" : "text";
            return key + ": " + YamlOutput.flow(keys.get(key).orElseThrow());
        }
        String advice = "# Keep only the rows that are wrong. Units: "
                + YamlOutput.flow(keys.get("columns").orElseThrow());
        if (keys.get("grid").orElse(null) instanceof Node.Mapping grid) {
            return advice + ", at " + YamlOutput.flow(grid.get("distances").orElseThrow()) + " "
                    + Objects.requireNonNull(table.distance()).unit().symbol() + "\ngrid:\n  rows:"
                    + ((Node.Mapping) grid.get("rows").orElseThrow())
                            .entries().stream()
                                    .map(line -> "\n    " + line.key() + ": " + YamlOutput.flow(line.value()))
                                    .collect(Collectors.joining());
        }
        List<Node> rows = ((Node.Sequence) keys.get("rows").orElseThrow()).items();
        return advice + "\nrows:"
                + IntStream.range(0, rows.size())
                        .mapToObj(i -> "\n  - "
                                + YamlOutput.flow(row(table, table.rows().get(i), (Node.Mapping) rows.get(i))))
                        .collect(Collectors.joining());
    }

    /**
     * Returns a row's keys with its current ranges, which an amendment may have narrowed. Its source and basis are
     * removed, so that the erratum's apply.
     */
    private static Node row(Table table, Row row, Node.Mapping keys) {
        Node.Mapping kept = keys.without("source")
                .without("basis")
                .with(
                        table.frequency().symbol(),
                        new Node.Scalar(row.frequencies().text(), row.position()));
        Axis distance = table.distance();
        return distance == null || row.distances().equals(Interval.ANY)
                ? kept
                : kept.with(distance.symbol(), new Node.Scalar(row.distances().text(), row.position()));
    }
}
