package rfcheck.rulebook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.source.BadInputException;
import rfcheck.source.Digests;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Problems;
import rfcheck.source.Spelling;
import rfcheck.source.Trees;

/** Reads every edition file of a rulebook and resolves what they import from one another. */
final class EditionReader {
    private final RulebookFiles files;
    private final Problems problems;
    private final Map<String, Draft> drafts = new TreeMap<>();

    /** An edition file with its own provisions read. */
    private record Draft(String id, String path, Fields fields, List<Provision> provisions, boolean sound) {}

    EditionReader(RulebookFiles files, Problems problems) {
        this.files = files;
        this.problems = problems;
    }

    List<Edition> read() {
        for (String path : files.texts().keySet()) {
            if (path.startsWith("regulations/") && path.endsWith("/" + Edition.FILE_NAME)) {
                try {
                    draft(path);
                } catch (BadInputException e) {
                    problems.addAll(e.problems());
                }
            }
        }
        files.texts().keySet().forEach(this::refuseIfStray);
        return drafts.values().stream().map(this::edition).toList();
    }

    /** An edition that is overlooked for its file's name would put its predecessor back in force. */
    private void refuseIfStray(String path) {
        String expected = path.substring(0, path.lastIndexOf('/') + 1) + Edition.FILE_NAME;
        if (path.matches("regulations/[^/]+/[^/]+/[^/]+")
                && files.text(expected).isEmpty()) {
            problems.add(
                    Position.of(path),
                    "this folder has no " + Edition.FILE_NAME + "; give its edition that name, or remove the folder");
        }
    }

    private void draft(String path) {
        int before = problems.count();
        Node root = Trees.yaml(files.text(path).orElseThrow(), path, problems);
        refuseOtherFormats(root);
        Fields fields = Fields.of(root, "an edition", EditionKeys.EDITION, problems);
        fields.require("format", String.valueOf(Edition.FORMAT));
        fields.require("id", "fcc-2021");
        fields.require("revision", "1");
        fields.require("title", "the standard's name and issue");
        fields.require("authority", "fcc");
        fields.require("regulator", "FCC (United States)");
        fields.require("rules", "[verdicts.drl]");
        List<Provision> provisions = new ProvisionReader(problems).read(fields);
        fields.parsed("id", Words::id).ifPresent(id -> {
            Draft first = drafts.putIfAbsent(id, new Draft(id, path, fields, provisions, problems.count() == before));
            if (first != null) {
                problems.add(
                        fields.position("id"), "the id '" + id + "' is taken by " + first.path() + "; choose another");
            }
        });
    }

    // Checked first, since a later format's keys would each be reported as unknown.
    private static void refuseOtherFormats(Node root) {
        if (root instanceof Node.Mapping mapping
                && mapping.get("format").orElse(null) instanceof Node.Scalar format
                && !format.text().equals(String.valueOf(Edition.FORMAT))) {
            throw new BadInputException(
                    format.position(),
                    "format '" + format.text() + "' is not one that this rfcheck reads; it reads format "
                            + Edition.FORMAT);
        }
    }

    private Edition edition(Draft draft) {
        Fields fields = draft.fields();
        List<String> paths = new ArrayList<>(List.of(draft.path()));
        List<Provision> provisions = imports(fields, paths);
        provisions.addAll(draft.provisions());
        refuseClashes(provisions);
        List<RuleFile> rules =
                fields.parsedList("rules", this::ruleFile).stream().distinct().toList();
        rules.forEach(rule -> paths.add(rule.path()));
        boolean chosenByDate = fields.flag("chosen_by_date").orElse(false);
        if (chosenByDate || fields.has("supersedes")) {
            fields.require("effective", "2021-05-03");
        }
        return new Edition(
                draft.id(),
                fields.parsed("revision", Words::count).orElse(1),
                fields.text("title").orElse(""),
                fields.parsed("authority", Words::id).orElse(""),
                fields.text("regulator").orElse(""),
                fields.date("effective").orElse(null),
                chosenByDate,
                fields.node("supersedes")
                        .flatMap(node -> succession(node, draft.id()))
                        .orElse(null),
                fields.has("manual_languages")
                        ? fields.parsedList("manual_languages", Words.oneOf(Map.of("en", "en", "fr", "fr")))
                        : List.of("en"),
                fields.parsedList("notes", Function.identity()),
                provisions,
                rules,
                paths,
                Digests.ofTexts(paths.stream()
                        .map(path -> files.text(path).orElseThrow())
                        .toList()),
                Position.of(draft.path(), fields.position("id").line()));
    }

    private List<Provision> imports(Fields fields, List<String> paths) {
        List<Provision> imported = new ArrayList<>();
        Fields imports = Words.open(fields, "imports", problems);
        for (String id : Words.keys(fields, "imports")) {
            Draft other = drafts.get(id);
            if (other == null) {
                problems.add(imports.position(id), unknownEdition(id));
            } else if (other.sound()) {
                Map<String, Provision> offered = new HashMap<>();
                other.provisions()
                        .forEach(provision -> offered.put(provision.heading().id(), provision));
                imported.addAll(imports.parsedList(id, Words.oneOf(offered)));
                paths.add(other.path());
            }
        }
        return imported;
    }

    /** Two provisions that both answer to a clause for one transmitter would leave the choice to file order. */
    private void refuseClashes(List<Provision> provisions) {
        for (int i = 0; i < provisions.size(); i++) {
            Heading later = provisions.get(i).heading();
            for (Provision provision : provisions.subList(0, i)) {
                Heading earlier = provision.heading();
                if (earlier.id().equals(later.id())) {
                    problems.add(
                            later.position(),
                            "'" + later.id() + "' is also defined at " + earlier.position() + "; keep one");
                } else if (earlier.clause().equals(later.clause())
                        && Arrays.stream(Exposure.values()).anyMatch(tier -> earlier.isFor(tier) && later.isFor(tier))
                        && Arrays.stream(Body.values()).anyMatch(body -> earlier.isFor(body) && later.isFor(body))) {
                    problems.add(
                            later.position(),
                            "'" + later.id() + "' and '" + earlier.id() + "' both give the clause '" + later.clause()
                                    + "'; tell them apart by 'exposure' or 'body'");
                }
            }
        }
    }

    private RuleFile ruleFile(String name) {
        String path = "rules/" + name;
        return files.text(path)
                .map(text -> new RuleFile(path, text))
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no file " + path + "; restore it or take it off this list"));
    }

    private Optional<Edition.Succession> succession(Node node, String ownId) {
        Fields fields = Fields.of(node, "'supersedes'", EditionKeys.SUPERSEDES, problems);
        fields.require("edition", "fcc-2013");
        LocalDate acceptedUntil = fields.date("accepted_until").orElse(null);
        return fields.parsed("edition", id -> {
            if (id.equals(ownId)) {
                throw new IllegalArgumentException("an edition cannot supersede itself; name the one before it");
            }
            return new Edition.Succession(Words.id(id), acceptedUntil, node.position());
        });
    }

    private String unknownEdition(String id) {
        return "unknown edition '" + id + "'; " + Spelling.advice(id, drafts.keySet());
    }
}
