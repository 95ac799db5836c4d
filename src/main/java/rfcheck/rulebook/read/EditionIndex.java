package rfcheck.rulebook.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Problems;
import rfcheck.source.Spelling;
import rfcheck.source.Trees;

/** Finds a rulebook's editions and reads their headers, which is all that choosing one by name or date needs. */
public final class EditionIndex {
    /** The longest allowed chain of editions linked by 'extends' and 'imports'. */
    static final int LONGEST_CHAIN = 20;

    private static final Set<String> BLOCKS = Set.of(
            "tables:", "constants:", "statements:", "notes:", "maintainer_notes:", "rules:", "without:", "imports:");

    private final RulebookFiles files;
    private final Problems problems;
    private final SortedMap<String, EditionHeader> stated = new TreeMap<>();

    private EditionIndex(RulebookFiles files, Problems problems) {
        this.files = files;
        this.problems = problems;
    }

    /** Returns the headers by id, each with what it inherits. */
    public static SortedMap<String, EditionHeader> read(RulebookFiles files, Problems problems) {
        EditionIndex index = new EditionIndex(files, problems);
        // Read the lab's files last, so that a duplicate id is reported in the file that the user can change.
        files.texts().keySet().stream()
                .filter(path -> RulebookFiles.fromOwnRoot(path).startsWith("regulations/"))
                .sorted(Comparator.comparing(RulebookFiles::isInLab))
                .forEach(index::add);
        SortedMap<String, EditionHeader> headers = new TreeMap<>();
        index.stated.forEach((id, header) -> headers.put(id, index.inherited(header, new ArrayList<>())));
        index.stated.values().forEach(index::checkSuccessor);
        return headers;
    }

    private void add(String path) {
        if (!path.endsWith("/" + Edition.FILE_NAME)) {
            refuseIfStray(path);
            return;
        }
        problems.attempt(() -> header(path)).flatMap(header -> header).ifPresent(header -> {
            EditionHeader first = stated.putIfAbsent(header.id(), header);
            if (first != null) {
                problems.add(
                        header.position(),
                        "the id '" + header.id() + "' is taken by "
                                + first.position().file() + "; choose another");
            }
        });
    }

    /** Reads the header, skipping the blocks that it does not need. On any problem, parses the whole file instead. */
    private Optional<EditionHeader> header(String path) {
        String text = files.text(path).orElseThrow();
        try {
            Problems found = new Problems();
            Optional<EditionHeader> header = EditionHeader.read(Trees.yaml(withoutBlocks(text), path, found), found);
            found.throwIfAny();
            return header;
        } catch (BadInputException faulty) {
            return EditionHeader.read(Trees.yaml(text, path, problems), problems);
        }
    }

    private static String withoutBlocks(String text) {
        StringBuilder kept = new StringBuilder();
        boolean skipping = false;
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            // Any line that is not blank, indented, a list item or a comment may be a top-level key, possibly
            // quoted.
            boolean key = " -#\n".indexOf(text.charAt(start)) < 0;
            if (key || !skipping) {
                String line = text.substring(start, end);
                skipping = key && BLOCKS.contains(line);
                kept.append(line);
            }
            kept.append('\n');
        }
        return kept.toString();
    }

    /** Refuses a misnamed edition file: ignoring it would put its predecessor back in force. */
    private void refuseIfStray(String path) {
        String expected = RulebookFiles.folderOf(path) + Edition.FILE_NAME;
        if (RulebookFiles.fromOwnRoot(path).matches("regulations/[^/]+/[^/]+/[^/]+")
                && files.text(expected).isEmpty()) {
            problems.add(
                    Position.of(path),
                    "this folder has no " + Edition.FILE_NAME + "; give its edition that name, or remove the folder");
        } else if (RulebookFiles.isInLab(path)
                && !path.endsWith(RulebookFiles.CASES)
                && !path.matches("lab/regulations/[^/]+/[^/]+/clauses\\.yaml")
                && !path.equals(RulebookFiles.LAB + RulebookFiles.LOCK)
                && !path.matches("lab/regulations/caps[^/]*\\.yaml")) {
            problems.add(
                    Position.of(path),
                    "this file would be ignored; an edition is regulations/AUTHORITY/ID/" + Edition.FILE_NAME
                            + ", with its cases beside it in NAME" + RulebookFiles.CASES);
        }
    }

    private EditionHeader inherited(EditionHeader header, List<String> chain) {
        String id = header.parent();
        if (id == null) {
            return header;
        }
        chain.add(header.id());
        EditionHeader parent = stated.get(id);
        Optional<String> fault = parent == null ? Optional.of(unknown(id, stated.keySet())) : chainFault(chain, id);
        fault.ifPresent(message -> problems.add(header.parentPosition(), message));
        return parent == null || fault.isPresent() ? header : header.under(inherited(parent, chain));
    }

    private void checkSuccessor(EditionHeader header) {
        Edition.Succession link = header.supersededBy();
        if (link == null) {
            return;
        }
        EditionHeader next = stated.get(link.edition());
        if (next == null) {
            problems.add(link.position(), unknown(link.edition(), stated.keySet()));
        } else if (next.effective() == null) {
            problems.add(link.position(), next.id() + " has no 'effective' date, so it cannot end this edition");
        }
    }

    /** Returns an error message if adding {@code next} to the chain of editions makes a cycle or too long a chain. */
    static Optional<String> chainFault(List<String> chain, String next) {
        if (chain.contains(next)) {
            return Optional.of("these editions build on one another in a circle: "
                    + String.join(", ", chain.subList(chain.indexOf(next), chain.size())) + ", " + next
                    + "; remove an 'extends' or 'imports' from one");
        }
        return chain.size() > LONGEST_CHAIN
                ? Optional.of("more than the limit of " + LONGEST_CHAIN
                        + " editions that build on one another; remove an 'extends' or 'imports' from one")
                : Optional.empty();
    }

    public static String unknown(String id, Collection<String> known) {
        return "unknown edition '" + id + "'; " + Spelling.advice(id, known);
    }
}
