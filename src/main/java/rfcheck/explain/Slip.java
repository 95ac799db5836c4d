package rfcheck.explain;

import java.util.List;
import rfcheck.device.Device;
import rfcheck.device.Exposure;
import rfcheck.device.Output;
import rfcheck.device.Transmitter;
import rfcheck.quantity.Decibels;
import rfcheck.quantity.Duty;
import rfcheck.quantity.Gain;
import rfcheck.quantity.Stated;
import rfcheck.quantity.Unit;

/** A mistake seen in filed reports, as the change to a device that makes the right arithmetic repeat it. */
enum Slip {
    GAIN_LEFT_OUT("gain left out"),
    GAIN_AS_AMPLITUDE("gain as 10^(G/20)"),
    ERP_FOR_EIRP("ERP taken for EIRP"),
    EIRP_FOR_ERP("EIRP taken for ERP"),
    TOLERANCE_LEFT_OUT("tolerance left out"),
    DUTY_LEFT_OUT("duty left out"),
    LOSS_LEFT_OUT("loss left out"),
    WRONG_TIER("the wrong tier");

    private static final double DIPOLE_DB = Unit.DECIBEL.fromBase(Gain.DIPOLE);

    final String words;

    Slip(String words) {
        this.words = words;
    }

    Device applyTo(Device device) {
        Exposure tier = device.exposure().value();
        if (this == WRONG_TIER) {
            tier = tier == Exposure.GENERAL ? Exposure.OCCUPATIONAL : Exposure.GENERAL;
        }
        return new Device(
                device.name(),
                device.identity(),
                device.date(),
                device.regulations(),
                slipped(tier),
                device.reflection(),
                device.transmitters().stream().map(this::applyTo).toList(),
                device.sets(),
                List.of(),
                List.of());
    }

    private Transmitter applyTo(Transmitter tx) {
        double tolerance = tx.tolerance().value().db();
        double shifted = switch (this) {
            case TOLERANCE_LEFT_OUT -> 0;
            case ERP_FOR_EIRP -> tolerance - DIPOLE_DB;
            case EIRP_FOR_ERP -> tolerance + DIPOLE_DB;
            default -> tolerance;
        };
        return new Transmitter(
                tx.id(),
                tx.position(),
                tx.frequency(),
                tx.band(),
                applyTo(tx.output()),
                slipped(new Decibels(shifted)),
                this == LOSS_LEFT_OUT ? slipped(new Decibels(0)) : tx.loss(),
                this == DUTY_LEFT_OUT ? slipped(new Duty(1)) : tx.duty(),
                tx.distance(),
                tx.body(),
                tx.sar(),
                tx.powerDensity(),
                tx.claims());
    }

    private Output applyTo(Output output) {
        if (output instanceof Output.Conducted one) {
            return new Output.Conducted(one.power(), applyTo(one.gain()));
        }
        if (output instanceof Output.Chains several) {
            return new Output.Chains(
                    several.chains().stream()
                            .map(chain -> new Output.Chain(chain.antenna(), chain.power(), applyTo(chain.gain())))
                            .toList(),
                    several.correlated());
        }
        return output;
    }

    private Stated<Gain> applyTo(Stated<Gain> gain) {
        return switch (this) {
            case GAIN_LEFT_OUT -> slipped(new Gain(0));
            case GAIN_AS_AMPLITUDE -> slipped(new Gain(gain.value().dbi() / 2));
            default -> gain;
        };
    }

    private <T> Stated<T> slipped(T value) {
        return Stated.byDefault(value, words);
    }
}
