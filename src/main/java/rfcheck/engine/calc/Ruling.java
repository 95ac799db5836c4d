package rfcheck.engine.calc;

import java.util.List;
import rfcheck.finding.Status;

/**
 * What a rule made of its evidence.
 *
 * @param condition whether it can only stand in the way of a pass
 */
public record Ruling(Status status, List<String> reasons, boolean condition) {}
