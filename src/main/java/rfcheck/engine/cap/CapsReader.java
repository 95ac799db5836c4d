package rfcheck.engine.cap;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rfcheck.device.cap.Cap;
import rfcheck.quantity.Quantities;
import rfcheck.quantity.Stated;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;
import rfcheck.source.Trees;

/** Reads the {@code regulations/caps*.yaml} of a rulebook and of its lab. */
final class CapsReader {
    static final int MOST_CAPS = 1_000;

    private static final Pattern PATH = Pattern.compile("(lab/)?regulations/caps[^/]*\\.ya?ml");
    private static final List<String> FILE_KEYS = List.of("authority", "source", "caps");
    private static final List<String> CAP_KEYS =
            List.of("citation", "bands", "frequency", "cap", "note", "source", "text", "basis");

    private CapsReader() {}

    static List<RadioRule> read(RulebookFiles files, Problems problems) {
        List<RadioRule> rules = new ArrayList<>();
        files.texts().forEach((path, text) -> {
            if (PATH.matcher(path).matches()) {
                try {
                    readFile(Trees.yaml(text, path, problems), problems, rules);
                } catch (BadInputException unreadable) {
                    problems.addAll(unreadable.problems());
                }
            }
        });
        return rules;
    }

    private static void readFile(Node root, Problems problems, List<RadioRule> rules) {
        Fields file = Fields.of(root, "a file of caps", FILE_KEYS, problems);
        file.require("authority", "fcc");
        file.require("caps", "[{citation: ..., bands: [LTE 4], cap: 1 W EIRP}]");
        if (file.list("caps").size() > MOST_CAPS) {
            throw new BadInputException(file.position("caps"), "more than the limit of 1,000 caps in a file");
        }
        for (Node item : file.list("caps")) {
            Fields fields = Fields.of(item, "a cap", CAP_KEYS, problems);
            fields.require("citation", "47 CFR 27.50(d)(4)");
            fields.require("bands", "[LTE 4, NR n66]");
            fields.require("text", "April 2020");
            fields.require("basis", "official");
            if (!fields.has("note")) {
                fields.require("cap", "1 W EIRP");
            }
            if (!file.has("source")) {
                fields.require("source", "where the text was read");
            }
            rules.add(new RadioRule(
                    file.text("authority").orElse("").toLowerCase(Locale.ROOT),
                    fields.text("citation").orElse(""),
                    fields.parsedList("bands", name -> name),
                    fields.parsedList("frequency", Quantities::frequency),
                    fields.parsed("cap", text -> new Stated<>(Cap.parse(text), text, fields.position("cap")))
                            .orElse(null),
                    fields.text("source").or(() -> file.text("source")).orElse(""),
                    fields.text("text").orElse(""),
                    fields.parsed("basis", CapsReader::basis).orElse(Basis.UNCONFIRMED),
                    fields.text("note").orElse(""),
                    fields.position()));
        }
    }

    private static Basis basis(String text) {
        Optional<Basis> basis = Stream.of(Basis.values())
                .filter(one -> one.label().equals(text))
                .findFirst();
        return basis.orElseThrow(
                () -> new IllegalArgumentException("'" + text + "' is not official, secondary or unconfirmed"));
    }
}
