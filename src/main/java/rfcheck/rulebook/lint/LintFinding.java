package rfcheck.rulebook.lint;

import rfcheck.source.Position;
import rfcheck.source.wording.Labelled;

/** A fault in a rulebook, and what to do about it. The position's file is a path from the rulebook's root. */
public record LintFinding(Kind kind, Position position, String message) {

    /** What was being checked; docs/amending.md describes each. */
    public enum Kind implements Labelled {
        LOAD,
        GAP,
        OVERLAP,
        SCOPE,
        JUMP,
        STEP,
        FIELDS,
        UNIT,
        VALUE,
        DISTANCE,
        TESTED_AS,
        DATES,
        DRL,
        SALIENCE,
        UNUSED,
        /** A list of clauses that is malformed, or omits a provision. */
        CLAUSES,
        LOCK,
        TIERS,
        UNCOMPARED,
        EVIDENCE,
        MISSING,
        OUTDATED,
        MAGNITUDE,
        GRID_ROW,
        CITATION,
        INDENT
    }
}
