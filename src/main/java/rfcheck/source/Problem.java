package rfcheck.source;

/** Something wrong or doubtful in an input, and what to write instead. */
public record Problem(Position position, String message) {
    @Override
    public String toString() {
        return position + ": " + message;
    }
}
