package rfcheck.device.table.ledger;

import java.util.List;
import rfcheck.device.unread.UnreadFigure;

/**
 * The fate of a text, with the figures in it that stay unread.
 *
 * @param figures the figures that stay unread
 * @param unbounded whether the text's effect on exposure has no upper bound, as for an unread row of figures
 */
record TextFate(Fate fate, List<UnreadFigure> figures, boolean unbounded) {
    static final TextFate WORDS = of(Fate.UNREAD);
    static final TextFate UNBOUNDED = new TextFate(Fate.UNREAD, List.of(), true);

    static TextFate of(Fate fate) {
        return new TextFate(fate, List.of(), false);
    }

    static TextFate of(UnreadFigure figure) {
        return new TextFate(Fate.UNREAD, List.of(figure), false);
    }

    /** Returns this fate if something stays unread, and otherwise the given one. */
    TextFate unreadOr(Fate other) {
        return fate == Fate.UNREAD ? this : of(other);
    }
}
