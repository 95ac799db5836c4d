package rfcheck.cli;

import java.util.List;
import rfcheck.finding.Verdict;

/** The statuses that scripts depend on. */
final class ExitStatus {
    static final int OK = 0;
    /** A limit is exceeded, or a command that looks for differences or faults found some. */
    static final int FOUND = 1;

    static final int BAD_INPUT = 2;
    static final int NEEDS_EVALUATION = 3;
    static final int INTERNAL_ERROR = 70;

    private static final List<Integer> MILDEST_FIRST = List.of(OK, NEEDS_EVALUATION, FOUND, BAD_INPUT, INTERNAL_ERROR);

    private ExitStatus() {}

    static int of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> OK;
            case NEEDS_EVALUATION -> NEEDS_EVALUATION;
            case FAIL -> FOUND;
        };
    }

    static int worse(int a, int b) {
        return MILDEST_FIRST.indexOf(a) >= MILDEST_FIRST.indexOf(b) ? a : b;
    }
}
