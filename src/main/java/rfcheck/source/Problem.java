package rfcheck.source;

/** Something wrong or doubtful in an input, and what to write instead. */
public record Problem(Position position, String message) {
    private static final int KEPT_AT_START = 400;
    private static final int KEPT_AT_END = 1100;

    /** Leaves out the middle of a message that quotes a very long input; the advice is at its end. */
    static Problem brief(Position position, String message) {
        if (message.length() <= KEPT_AT_START + KEPT_AT_END) {
            return new Problem(position, message);
        }
        return new Problem(
                position,
                message.substring(0, KEPT_AT_START) + " [...] " + message.substring(message.length() - KEPT_AT_END));
    }

    @Override
    public String toString() {
        return position + ": " + message;
    }
}
