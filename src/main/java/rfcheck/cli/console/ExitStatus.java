package rfcheck.cli.console;

import java.util.List;
import rfcheck.finding.Verdict;

/** The statuses that scripts depend on. */
public final class ExitStatus {
    public static final int OK = 0;
    /** A limit is exceeded, or a command that looks for differences or faults found some. */
    public static final int FOUND = 1;

    public static final int BAD_INPUT = 2;
    public static final int NEEDS_EVALUATION = 3;
    public static final int INTERNAL_ERROR = 70;

    private static final List<Integer> MILDEST_FIRST = List.of(OK, NEEDS_EVALUATION, FOUND, BAD_INPUT, INTERNAL_ERROR);

    private ExitStatus() {}

    public static int of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> OK;
            case NEEDS_EVALUATION -> NEEDS_EVALUATION;
            case FAIL -> FOUND;
        };
    }

    public static int worse(int a, int b) {
        return MILDEST_FIRST.indexOf(a) >= MILDEST_FIRST.indexOf(b) ? a : b;
    }
}
