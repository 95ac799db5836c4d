package rfcheck.finding;

import java.util.Locale;

/** What one clause says about one subject. */
public enum Status {
    PASS,
    FAIL,
    EXEMPT,
    NOT_EXEMPT,
    NOT_APPLICABLE;

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
