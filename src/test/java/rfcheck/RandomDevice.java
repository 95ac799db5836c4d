package rfcheck;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A seeded device of every shape that the rules tell apart, which can be written in more than one way. */
public record RandomDevice(List<Radio> radios, double distanceCm, String body, String exposure) {
    private static final double[][] BANDS = {
        {6.78, 6.78},
        {13.56, 13.56},
        {27, 50},
        {144, 148},
        {280, 320},
        {433.92, 433.92},
        {824, 849},
        {1400, 1600},
        {2402, 2480},
        {5180, 5825},
        {5925, 7125},
        {24000, 24250}
    };
    private static final double[] DISTANCES_CM = {0, 0.5, 1, 2.5, 5, 5.1, 12, 19.9, 20, 25, 40, 41, 100};

    /** {@code form} is the key that states its power. */
    public record Radio(
            String id, double lowMhz, double highMhz, String form, double dbm, double dbi, int dutyPercent) {}

    public static RandomDevice of(long seed) {
        Random random = new Random(seed);
        List<Radio> radios = new ArrayList<>();
        for (int i = random.nextInt(3); i >= 0; i--) {
            double[] band = BANDS[random.nextInt(BANDS.length)];
            String form = List.of("power", "power", "eirp", "erp", "chains").get(random.nextInt(5));
            radios.add(new Radio(
                    "tx." + i,
                    band[0],
                    band[1],
                    form,
                    random.nextInt(550) / 10.0 - 10,
                    random.nextInt(15) - 4,
                    random.nextBoolean() ? 100 : 25));
        }
        return new RandomDevice(
                radios,
                DISTANCES_CM[random.nextInt(DISTANCES_CM.length)],
                random.nextInt(4) == 0 ? "limb" : "trunk",
                random.nextInt(5) == 0 ? "occupational" : "general");
    }

    public String yaml() {
        return yaml(radios, 0, false);
    }

    /** Writes the radios with every power raised, in MHz, dBm, dBi and cm or else in GHz, W, dBd and inches. */
    public String yaml(List<Radio> ordered, double extraDb, boolean otherUnits) {
        StringBuilder yaml = new StringBuilder("body: " + body + "\nexposure: " + exposure + "\nsimultaneous: all\n");
        yaml.append("distance: " + (otherUnits ? plain(distanceCm / 2.54) + " in" : plain(distanceCm) + " cm")
                + "\ntransmitters:\n");
        for (Radio radio : ordered) {
            double dbm = radio.dbm() + extraDb;
            String frequency = otherUnits
                    ? plain(radio.lowMhz() / 1000) + "-" + plain(radio.highMhz() / 1000) + " GHz"
                    : plain(radio.lowMhz()) + "-" + plain(radio.highMhz()) + " MHz";
            String power = otherUnits ? plain(Math.pow(10, dbm / 10 - 3)) + " W" : plain(dbm) + " dBm";
            String gain = "gain: " + (otherUnits ? plain(radio.dbi() - 2.15) + " dBd" : plain(radio.dbi()) + " dBi");
            String output = radio.form().equals("chains")
                    ? "correlated: true, chains: [{power: " + power + ", " + gain + "}, {power: 1 mW, " + gain + "}]"
                    : radio.form() + ": " + power + ", " + gain;
            yaml.append("  - {id: " + radio.id() + ", frequency: " + frequency + ", " + output + ", duty: "
                    + radio.dutyPercent() + " %}\n");
        }
        return yaml.toString();
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
