package rfcheck.web.yaml;

import static rfcheck.web.yaml.TreeJson.same;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.yaml.snakeyaml.error.YAMLException;
import rfcheck.source.BadInputException;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Problems;
import rfcheck.source.Trees;
import rfcheck.source.yaml.YamlOutput;

/** Edits a YAML text so that it parses to a given tree, and keeps every character that need not change. */
public final class YamlPatch {
    /** Caps line length, because SnakeYAML's reader takes time quadratic in it. */
    private static final int LONGEST_LINE = 100_000;

    private final String text;
    private final List<Splice> splices = new ArrayList<>();

    private record Splice(int start, int end, String replacement) {}

    private YamlPatch(String text) {
        this.text = text;
    }

    /**
     * Reads a document of keys and values. One that holds only comments has no keys.
     *
     * @throws BadInputException if it is anything else
     */
    public static Node.Mapping read(String text, String file) {
        if (hasNoContent(text)) {
            return new Node.Mapping(List.of(), Position.of(file));
        }
        Problems problems = new Problems();
        Node root = Trees.yaml(text.replace('\u00A0', ' '), file, problems);
        problems.throwIfAny();
        if (root instanceof Node.Mapping mapping) {
            return mapping;
        }
        throw new BadInputException(root.position(), "write the file as keys and values");
    }

    /**
     * Returns the changed text, which has been read back and found to state the wanted tree.
     *
     * @throws BadInputException if the text is not well-formed, or its layout cannot take the change
     */
    public static String apply(String text, String file, Node.Mapping wanted) {
        Node.Mapping present = read(text, file);
        if (same(present, wanted)) {
            return text;
        }
        if (text.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
            throw new BadInputException(
                    Position.of(file), "a line is longer than the limit of 100,000 characters; change the YAML itself");
        }
        String changed = hasNoContent(text)
                ? (text.isBlank() ? "" : text.stripTrailing() + "\n") + YamlOutput.document(wanted)
                : new YamlPatch(text).patched(present, wanted);
        if (!same(read(changed, file), wanted)) {
            throw unwritable(file);
        }
        return changed;
    }

    private static boolean hasNoContent(String text) {
        return text.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#"));
    }

    private static BadInputException unwritable(String file) {
        return new BadInputException(
                Position.of(file), "this change cannot be written into the file's layout; make it by hand in the YAML");
    }

    private String patched(Node.Mapping present, Node.Mapping wanted) {
        try {
            change(Located.of(present, text), wanted, false);
        } catch (YAMLException e) {
            throw unwritable(present.position().file());
        }
        splices.sort(Comparator.comparingInt(Splice::start).thenComparing(splice -> splice.end > splice.start));
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (Splice splice : splices) {
            out.append(text, done, Math.max(done, splice.start)).append(splice.replacement);
            done = Math.max(done, splice.end);
        }
        return out.append(text, done, text.length()).toString();
    }

    private void change(Located old, Node wanted, boolean inBlock) {
        if (same(old.node(), wanted)) {
            return;
        }
        List<Pairing> pairings =
                old.node().getClass() == wanted.getClass() ? Pairing.of(old.node(), wanted) : List.of();
        Pairing firstSurvivor =
                pairings.stream().filter(Pairing::survives).findFirst().orElse(null);
        if (firstSurvivor == null) {
            replace(old, wanted, inBlock);
            return;
        }
        Located anchor = old.parts().get(firstSurvivor.before());
        boolean pastAnchor = false;
        for (Pairing pairing : pairings) {
            if (pairing.survives()) {
                anchor = old.parts().get(pairing.before());
                pastAnchor = true;
                changePart(anchor, wanted, pairing.after(), old.block());
            } else if (pairing.after() < 0) {
                remove(old, pairing.before(), pastAnchor);
            } else {
                insert(old, anchor, pastAnchor, wanted, pairing.after());
            }
        }
    }

    private void changePart(Located part, Node wanted, int index, boolean inBlock) {
        Located key = part.key();
        if (key != null && wanted instanceof Node.Mapping mapping) {
            Node.Entry entry = mapping.entries().get(index);
            change(key, new Node.Scalar(entry.key(), entry.position()), false);
            change(part, entry.value(), inBlock);
        } else {
            change(part, ((Node.Sequence) wanted).items().get(index), inBlock);
        }
    }

    private void replace(Located old, Node wanted, boolean inBlock) {
        Located key = old.key();
        boolean onLines = YamlOutput.needsLines(wanted);
        if (key == null || !inBlock || !(old.block() || onLines)) {
            boolean bare = old.start() == old.end() && old.start() > 0 && text.charAt(old.start() - 1) != ' ';
            splices.add(new Splice(old.start(), old.end(), (bare ? " " : "") + YamlOutput.flow(wanted)));
            return;
        }
        int colon = text.indexOf(':', key.end()) + 1;
        int from = old.block() ? lineEnd(colon) : lineEnd(old.end());
        splices.add(new Splice(colon, old.block() ? colon : old.end(), onLines ? "" : " " + YamlOutput.flow(wanted)));
        splices.add(new Splice(
                from, lineEnd(old.end()), onLines ? YamlOutput.lines(wanted, indent(key.start()) + "  ") : ""));
    }

    private void remove(Located parent, int index, boolean pastAnchor) {
        Located part = parent.parts().get(index);
        if (parent.block()) {
            int start = startIn(parent, part);
            boolean ownLine = text.substring(lineStart(start), start).isBlank();
            splices.add(new Splice(ownLine ? Math.max(0, lineStart(start) - 1) : start, lineEnd(part.end()), ""));
        } else if (pastAnchor) {
            splices.add(new Splice(parent.parts().get(index - 1).end(), part.end(), ""));
        } else {
            splices.add(new Splice(part.first(), parent.parts().get(index + 1).first(), ""));
        }
    }

    private void insert(Located parent, Located anchor, boolean after, Node wanted, int index) {
        int start = startIn(parent, anchor);
        String indent = indent(start);
        String part;
        if (wanted instanceof Node.Mapping mapping) {
            Node.Entry entry = mapping.entries().get(index);
            part = parent.block() ? YamlOutput.entry(entry, indent) : YamlOutput.flow(entry);
        } else {
            part = (parent.block() ? "- " : "")
                    + YamlOutput.flow(((Node.Sequence) wanted).items().get(index));
        }
        String between = parent.block() ? "\n" + indent : ", ";
        int at = !after ? start : parent.block() ? lineEnd(anchor.end()) : anchor.end();
        splices.add(new Splice(at, at, after ? between + part : part + between));
    }

    /** Returns where a part starts: at its key, or in a block list at its dash. */
    private int startIn(Located parent, Located part) {
        return parent.block() && part.key() == null ? text.lastIndexOf('-', part.start() - 1) : part.first();
    }

    private String indent(int at) {
        return " ".repeat(at - lineStart(at));
    }

    private int lineStart(int at) {
        return text.lastIndexOf('\n', at - 1) + 1;
    }

    private int lineEnd(int at) {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }
}
