package rfcheck.authoring.cases;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.engine.Checker;
import rfcheck.finding.Finding;
import rfcheck.finding.RowUse;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.Table;
import rfcheck.source.BadInputException;
import rfcheck.source.Node;
import rfcheck.source.Problems;
import rfcheck.source.Trees;
import rfcheck.source.yaml.YamlOutput;

/** Starts a case for each row that an amendment or erratum states, with the result left for its author to work out. */
public final class StarterCases {
    private static final String FILE_NAME = "amendment" + RulebookFiles.CASES;
    private static final String INTRODUCTION =
            "# Work each blank out from the standard. A value copied from rfcheck's output proves nothing.\n";
    private static final String CASE = """
        - name: %s
          device:
            %s
          expect:
            tx: %s
        """;

    private StarterCases() {}

    /**
     * Returns the whole new text of each case file that lacks a case for one of the report's unused rows, by its path
     * among the rulebook's files. What a file already holds is kept.
     */
    public static Map<String, String> of(Checker checker, Edition edition, CaseReport report) {
        RulebookFiles files = checker.rulebook().files();
        Map<String, String> texts = new TreeMap<>();
        for (CaseReport.UnusedRow row : report.unusedRows()) {
            String path = pathFor(row);
            String before = texts.getOrDefault(path, files.text(path).orElse(INTRODUCTION));
            String name = YamlOutput.scalar(row.table() + (row.row().isEmpty() ? "" : ", " + row.row()));
            boolean canBeAddedTo = before.lines()
                    .filter(line -> !line.matches("\\s*(#.*)?|---"))
                    .limit(1)
                    .allMatch(line -> line.startsWith("- "));
            if (canBeAddedTo && !before.contains("- name: " + name + "\n")) {
                texts.put(path, before.stripTrailing() + "\n" + blankCase(checker, edition, row, name));
            }
        }
        return texts;
    }

    /** Returns the path of the file in which a row's case is started. */
    public static String pathFor(CaseReport.UnusedRow row) {
        String file = row.position().file();
        return RulebookFiles.isErratum(file)
                ? file.replaceFirst("\\.yaml$", RulebookFiles.CASES)
                : RulebookFiles.folderOf(file) + FILE_NAME;
    }

    /** Tells whether an item is a generated case that is still blank. Such a case does not run, and covers no row. */
    static boolean isLeftBlank(Node item) {
        String file = item.position().file();
        return (file.endsWith("/" + FILE_NAME) || RulebookFiles.isErratum(file))
                && item instanceof Node.Mapping keys
                && keys.get("expect").filter(StarterCases::isBlank).isPresent();
    }

    private static boolean isBlank(Node node) {
        return node instanceof Node.Mapping keys
                ? !keys.entries().isEmpty() && keys.entries().stream().allMatch(entry -> isBlank(entry.value()))
                : node instanceof Node.Scalar scalar && scalar.text().isEmpty();
    }

    /** Returns a blank case for the row. Tries generated devices until one has a finding that uses the row. */
    private static String blankCase(Checker checker, Edition edition, CaseReport.UnusedRow row, String name) {
        Provision provision = edition.provision(row.table()).orElseThrow();
        List<Table.PrintedRow> printed = provision instanceof Table table ? table.printed() : List.of();
        int index = printed.stream()
                .map(one -> new CaseReport.UnusedRow(row.table(), one.label(), one.position()))
                .toList()
                .indexOf(row);
        List<String> devices = new TrialDevices(checker.rulebook(), edition, provision, index).all();
        for (String device : devices) {
            Optional<Finding> resting = findings(checker, edition, device)
                    .filter(finding -> finding.measure() != null && restsOn(finding, row.table(), index))
                    .findFirst();
            if (resting.isPresent()) {
                String unit =
                        Objects.requireNonNull(resting.get().measure()).unit().symbol();
                return CASE.formatted(
                        name,
                        device,
                        "{" + YamlOutput.scalar(resting.get().check()) + ": {limit: }}"
                                + (unit.isEmpty() ? "" : "  # in " + unit));
            }
        }
        return CASE.formatted(
                name,
                devices.get(0),
                "{verdict: }  # first change the device so that its result depends on this value");
    }

    private static boolean restsOn(Finding finding, String provision, int row) {
        RowUse use = finding.rowUse();
        return row < 0
                ? finding.provisions().contains(provision)
                : use != null && use.table().equals(provision) && use.rows().contains(row);
    }

    private static Stream<Finding> findings(Checker checker, Edition edition, String device) {
        try {
            Device read = DeviceFile.of(Trees.yaml(device.replace("\n    ", "\n"), "trial", new Problems()))
                    .device();
            return checker.check(read, edition, Case.latestDate(edition), false).subjects().stream()
                    .flatMap(subject -> subject.findings().stream());
        } catch (BadInputException unfit) {
            return Stream.empty();
        }
    }
}
