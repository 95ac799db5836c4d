package rfcheck.device;

import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The keys that each part of a device file accepts. */
public final class DeviceKeys {
    public static final List<String> DEVICE = List.of(
            "name",
            "manufacturer",
            "model",
            "fcc_id",
            "ic_id",
            "description",
            "source",
            "date",
            "regulations",
            "exposure",
            "body",
            "distance",
            "reflection",
            "transmitters",
            "simultaneous",
            "report");
    public static final List<String> TRANSMITTER = List.of(
            "id",
            "frequency",
            "band",
            "power",
            "eirp",
            "erp",
            "field",
            "chains",
            "correlated",
            "tolerance",
            "gain",
            "loss",
            "duty",
            "distance",
            "body",
            "sar",
            "power_density",
            "claimed");
    public static final List<String> CHAIN = List.of("antenna", "power", "gain");
    public static final List<String> SET = List.of("id", "transmitters", "one_of_each", "spacing", "claimed");
    public static final List<String> CLAIMED =
            Arrays.stream(Claim.Kind.values()).map(Claim.Kind::key).toList();
    public static final List<String> REPORT = List.of("number", "laboratory", "revisions");
    public static final List<String> REVISION = List.of("revision", "date", "change", "by");

    /** The ways to state what a transmitter puts out; it has exactly one. */
    static final List<String> OUTPUTS = List.of("power", "eirp", "erp", "field", "chains");

    static final List<String> MEASUREMENTS = List.of("sar", "power_density");

    /** The keys whose value is a figure. */
    static final Set<String> FIGURES = Set.of(
            "frequency",
            "power",
            "eirp",
            "erp",
            "field",
            "tolerance",
            "gain",
            "loss",
            "duty",
            "distance",
            "sar",
            "power_density",
            "spacing",
            "limit",
            "ratio",
            "sum",
            "min_distance");

    private DeviceKeys() {}
}
