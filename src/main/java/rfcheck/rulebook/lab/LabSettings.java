package rfcheck.rulebook.lab;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.Table;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;
import rfcheck.source.Trees;

/**
 * What a lab adds to the rules.
 *
 * @param marginDb its guard band; null if it has none
 * @param confirmations in the order in which they were made
 */
public record LabSettings(@Nullable Double marginDb, List<Confirmation> confirmations) {
    public static final LabSettings NONE = new LabSettings(null, List.of());
    public static final List<String> KEYS = List.of(
            "name",
            "address",
            "accreditation",
            "logo",
            "paper",
            "template",
            "margin",
            "signers",
            "all_read",
            "full",
            "accepted_unread",
            "columns",
            "confirmations");

    public LabSettings {
        confirmations = List.copyOf(confirmations);
    }

    /** Reads the settings from the lab.yaml among the files, if there is one. */
    public static LabSettings read(RulebookFiles files, Problems problems) {
        return files.text(RulebookFiles.LAB_FILE)
                .flatMap(text -> problems.attempt(() -> read(fields(text, RulebookFiles.LAB_FILE, problems), problems)))
                .orElse(NONE);
    }

    /** Opens a lab.yaml, which may hold nothing but comments. */
    public static Fields fields(String text, String file, Problems problems) {
        Node root = Trees.yaml(text, file, problems);
        return Fields.of(
                isBlank(root) ? new Node.Mapping(List.of(), root.position()) : root, "lab.yaml", KEYS, problems);
    }

    /** Returns the list under a key. A key with a blank value counts as an empty list. */
    public static List<Node> items(Fields lab, String key) {
        return lab.node(key).filter(LabSettings::isBlank).isPresent() ? List.of() : lab.list(key);
    }

    public static LabSettings read(Fields lab, Problems problems) {
        return new LabSettings(
                lab.parsed("margin", Margins::parse).orElse(null),
                items(lab, "confirmations").stream()
                        .map(item -> confirmation(item, problems))
                        .toList());
    }

    /** Returns the text of a lab.yaml that holds these settings and nothing else. */
    public String yaml() {
        return (marginDb == null ? "" : "margin: " + Numbers.fixed(marginDb, 6).replaceFirst("\\.?0+$", "") + " dB\n")
                + (confirmations.isEmpty() ? "" : "confirmations:\n")
                + confirmations.stream()
                        .map(one -> "  - " + String.join("\n    ", one.yaml()) + "\n")
                        .collect(Collectors.joining());
    }

    /**
     * Gives confirmed provisions and rows the basis "official". This includes those that the edition inherits or
     * imports unchanged from the edition in which they were confirmed.
     *
     * @param lenders looks up this edition, or an edition that it builds on, by id and without confirmations
     */
    public Edition apply(Edition edition, Function<String, Optional<Edition>> lenders) {
        List<Provision> provisions = new ArrayList<>(edition.provisions());
        for (Confirmation confirmation : confirmations) {
            lenders.apply(confirmation.edition())
                    .filter(confirmation::holdsIn)
                    .flatMap(named -> named.provision(confirmation.provision()))
                    .ifPresent(checked ->
                            provisions.replaceAll(provision -> provision.id().equals(confirmation.provision())
                                    ? confirmed(provision, checked, confirmation)
                                    : provision));
        }
        return confirmations.isEmpty() ? edition : edition.with(provisions);
    }

    private static Provision confirmed(Provision provision, Provision checked, Confirmation confirmation) {
        boolean whole = NumbersDigest.of(provision).equals(confirmation.numbers())
                && provision.heading().citation().equals(checked.heading().citation());
        Heading heading = whole ? provision.heading().confirmedBy(confirmation) : provision.heading();
        if (provision instanceof Table table) {
            List<Row> rows = new ArrayList<>(table.rows());
            rows.replaceAll(row ->
                    checked instanceof Table other && isIn(other, table, row) ? row.confirmedBy(confirmation) : row);
            return table.with(heading, rows, table.grid());
        }
        return provision.with(heading);
    }

    private static boolean isIn(Table checked, Table table, Row row) {
        Heading was = checked.heading();
        Heading is = table.heading();
        return was.exposure() == is.exposure()
                && was.bodies().equals(is.bodies())
                && was.usage().text().equals(is.usage().text())
                && checked.rows().stream()
                        .anyMatch(other -> other.position().equals(row.position())
                                && other.label().equals(row.label())
                                && checked.citationOf(other).equals(table.citationOf(row))
                                && NumbersDigest.values(checked, other).equals(NumbersDigest.values(table, row)));
    }

    private static Confirmation confirmation(Node item, Problems problems) {
        Fields fields = Fields.of(item, "a confirmation", Confirmation.KEYS, problems);
        if (!Confirmation.KEYS.stream().allMatch(fields::has)) {
            problems.add(
                    item.position(),
                    "a confirmation needs " + String.join(", ", Confirmation.KEYS)
                            + "; remove this one, and make it with 'rfcheck rules confirm'");
        }
        return new Confirmation(
                fields.text("edition").orElse(""),
                fields.text("provision").orElse(""),
                fields.text("by").orElse(""),
                fields.date("date").orElse(LocalDate.EPOCH),
                fields.text("source").orElse(""),
                fields.text("numbers").orElse(""));
    }

    private static boolean isBlank(Node node) {
        return node instanceof Node.Scalar scalar && scalar.text().isEmpty();
    }
}
