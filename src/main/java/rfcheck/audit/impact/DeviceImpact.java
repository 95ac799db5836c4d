package rfcheck.audit.impact;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rfcheck.finding.Evaluation;

/**
 * The results for one device under the old and the new rules.
 *
 * @param before null if the old side refuses the device
 * @param after the result under the editions that the new side accepts, even if the device file pins others; null if
 * the new side refuses the device
 */
public record DeviceImpact(
        List<Shift> shifts,
        List<OneSided> oneSided,
        List<SupersededPin> pins,
        @Nullable Evaluation before,
        @Nullable Evaluation after) {}
