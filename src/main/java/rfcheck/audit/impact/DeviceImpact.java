package rfcheck.audit.impact;

import java.util.List;

/** One device on both sides. */
public record DeviceImpact(List<Shift> shifts, List<OneSided> oneSided) {
    public DeviceImpact {
        shifts = List.copyOf(shifts);
        oneSided = List.copyOf(oneSided);
    }
}
