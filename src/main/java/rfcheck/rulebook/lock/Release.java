package rfcheck.rulebook.lock;

import rfcheck.source.wording.Labelled;

/** The state of an edition compared with its entry in the lock. */
public enum Release implements Labelled {
    RELEASED,
    /** The lock has no entry for its revision. */
    DRAFT,
    EDITED,
    /** Its own files are as released, but what it builds on has been revised. */
    PARENT_REVISED,
    /** The rulebook has no lock at all. */
    NO_LOCK,
    LOCK_DAMAGED
}
