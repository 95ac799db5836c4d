package rfcheck.report.exhibit.document;

import java.util.Locale;

/** The parts of an exhibit in their order, each of which a template may place alone. */
public enum SectionName {
    NOTICES,
    IDENTITY,
    PRODUCT,
    SUMMARY,
    DISCLOSURE,
    SIGNATURES,
    REVISIONS,
    CONTENTS,
    EQUIPMENT,
    METHOD,
    RESULTS,
    GAINS,
    SUMMARY_SHEET,
    MANUAL,
    ASSUMPTIONS,
    RULES;

    /** Tells whether it qualifies the results, so that no template may leave it out. */
    public boolean isRequired() {
        return this == NOTICES || this == DISCLOSURE;
    }

    /** Returns the name that a template writes between braces. */
    public String marker() {
        return name().toLowerCase(Locale.ROOT);
    }
}
