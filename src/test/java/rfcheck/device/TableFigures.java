package rfcheck.device;

/** Works out a transmitter's time-averaged powers in mW apart from the engine. */
final class TableFigures {
    private TableFigures() {}

    /** Returns NaN if there is no gain. */
    static double eirp(Transmitter radio) {
        double factors =
                radio.tolerance().value().linear() * radio.duty().value().fraction();
        double fed = conducted(radio) / radio.loss().value().linear();
        Output output = radio.output();
        if (output instanceof Output.Conducted one) {
            return fed * one.gain().value().linear();
        } else if (output instanceof Output.Array array) {
            return fed * array.gain().value().linear() * array.antennas() / array.streams();
        } else if (output instanceof Output.Directional whole) {
            return fed * whole.gain().value().linear();
        } else if (output instanceof Output.Chains chains) {
            double exponent = chains.correlated() ? 0.5 : 1;
            double sum = chains.chains().stream()
                    .mapToDouble(chain -> Math.pow(
                            chain.power().value().milliwatts()
                                    * chain.gain().value().linear(),
                            exponent))
                    .sum();
            return factors * Math.pow(sum, 1 / exponent) / radio.loss().value().linear();
        } else if (output instanceof Output.Eirp radiated) {
            return factors * radiated.eirp().value().milliwatts();
        } else if (output instanceof Output.Erp radiated) {
            return factors * 1.64 * radiated.erp().value().milliwatts();
        }
        return output instanceof Output.Field field
                ? factors * field.field().value().eirp().milliwatts()
                : Double.NaN;
    }

    /** Returns NaN if only a radiated figure is stated. */
    static double conducted(Transmitter radio) {
        double factors =
                radio.tolerance().value().linear() * radio.duty().value().fraction();
        Output output = radio.output();
        if (output instanceof Output.Conducted one) {
            return factors * one.power().value().milliwatts();
        } else if (output instanceof Output.Array array) {
            return factors * array.power().value().milliwatts() * array.antennas();
        } else if (output instanceof Output.Directional whole) {
            return factors
                    * whole.powers().stream()
                            .mapToDouble(power -> power.value().milliwatts())
                            .sum();
        } else if (output instanceof Output.NoGain bare) {
            return factors
                    * bare.powers().stream()
                            .mapToDouble(power -> power.value().milliwatts())
                            .sum();
        }
        return output instanceof Output.Chains chains
                ? factors
                        * chains.chains().stream()
                                .mapToDouble(chain -> chain.power().value().milliwatts())
                                .sum()
                : Double.NaN;
    }
}
