package rfcheck.device.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Claim;
import rfcheck.device.DeviceKeys;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Figure;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;

/** Reads the figures that a report printed. */
final class ClaimReader {
    private ClaimReader() {}

    static List<Claim> read(Fields owner, Problems problems) {
        Optional<Node> node = owner.node("claimed");
        if (node.isEmpty()) {
            return List.of();
        }
        Fields claimed = Fields.of(node.get(), "'claimed'", DeviceKeys.CLAIMED, problems);
        List<Claim> claims = new ArrayList<>();
        for (Claim.Kind kind : Claim.Kind.inFiles()) {
            if (claimed.node(kind.key()).orElse(null) instanceof Node.Mapping figures) {
                for (Node.Entry entry : figures.entries()) {
                    claim(DeviceWords.alone(entry, problems), entry.key(), kind, authority(entry.key()))
                            .ifPresent(claims::add);
                }
            } else {
                claim(claimed, kind.key(), kind, null).ifPresent(claims::add);
            }
        }
        return claims;
    }

    private static Optional<Claim> claim(Fields fields, String key, Claim.Kind kind, @Nullable String authority) {
        return fields.parsed(key, text -> figure(text, kind))
                .map(figure -> new Claim(
                        kind, authority, figure.value(), figure.unit(), figure.lastDigit(), fields.position(key)));
    }

    private static String authority(String key) {
        return key.equalsIgnoreCase("ic") ? "ised" : key.toLowerCase(Locale.ROOT);
    }

    private static Figure figure(String text, Claim.Kind kind) {
        return switch (kind) {
            case EIRP, ERP -> Figure.parse(text, Dimension.POWER);
            case POWER_DENSITY, LIMIT -> Figure.parse(text, Dimension.DENSITY);
            case SAR -> Figure.parse(text, Dimension.SAR);
            case RATIO, SUM, TEST_VALUE, SCALING_FACTOR, SEPARATION_RATIO -> Figure.parse(text, Dimension.RATIO);
            case MIN_DISTANCE, PEAK_DISTANCE -> Figure.parse(text, Dimension.DISTANCE);
            case THRESHOLD -> Figure.parseAny(text, Dimension.POWER, Dimension.RATIO);
            case E_FIELD, E_LIMIT -> Figure.parse(text, Dimension.E_FIELD);
            case H_FIELD, H_LIMIT -> Figure.parseAny(text, Dimension.H_FIELD, Dimension.FLUX_DENSITY);
            case MAX_GAIN -> Figure.parse(text, Dimension.GAIN);
        };
    }
}
