package rfcheck.finding;

import java.util.Locale;

/** What one clause says about one subject. */
public enum Status {
    PASS,
    FAIL,
    EXEMPT,
    NOT_EXEMPT,
    NOT_APPLICABLE;

    private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

    public String label() {
        return label;
    }
}
