package rfcheck.audit.impact;

import rfcheck.finding.Verdict;

/**
 * A result that only one side gives: the other chooses no such edition, reads no such transmitter, or refuses the file.
 *
 * @param subject empty for the whole device
 * @param isNew whether it is the new side that gives it
 * @param reason why the other does not
 */
public record OneSided(String file, String regulation, String subject, Verdict verdict, boolean isNew, String reason) {}
