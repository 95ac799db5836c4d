package rfcheck.device;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A known device in a random layout: columns are added, dropped, reworded and reordered. Its radios are above 1500 MHz
 * at 20 cm or more, where the FCC's limit is 1 mW/cm2, and their shares add up to a given sum. A dropped input leaves a
 * printed result that holds it.
 */
final class TableAtRandom {
    private final Random random;
    private final List<Radio> radios = new ArrayList<>();
    private final List<List<String>> columns = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final double centimetres;

    /** The target is each antenna's, in dBm. */
    private record Radio(
            String name,
            int megahertz,
            double target,
            double tolerance,
            double gain,
            double duty,
            int antennas,
            boolean correlated) {
        double most() {
            return target + tolerance;
        }

        double total() {
            return most() + decibels(antennas);
        }

        double directional() {
            return gain + (correlated ? decibels(antennas) : 0);
        }

        double eirp() {
            return linear(total() + directional()) * duty;
        }
    }

    TableAtRandom(Random random, double sum) {
        this.random = random;
        centimetres = 20 + 5 * random.nextInt(3);
        int count = 1 + random.nextInt(3);
        int antennas = chance(0.35) ? 2 + 2 * random.nextInt(2) : 1;
        boolean correlated = random.nextBoolean();
        double tolerance = chance(0.6) ? 1 + random.nextInt(3) * 0.5 : 0;
        double duty = chance(0.35) ? List.of(0.125, 0.25, 0.5, 0.8).get(random.nextInt(4)) : 1;
        for (int i = 0; i < count; i++) {
            Radio unit = new Radio(
                    List.of("WLAN", "LTE", "Zigbee").get(i),
                    List.of(5745, 1880, 2440).get(i),
                    0,
                    tolerance,
                    random.nextInt(80) / 10.0,
                    duty,
                    antennas,
                    correlated);
            double target = Math.ceil(100 * decibels(sum / count * area() / unit.eirp())) / 100;
            radios.add(new Radio(unit.name, unit.megahertz, target, tolerance, unit.gain, duty, antennas, correlated));
        }
        add(Radio::name, "Mode", "Technology", "Radio", "RF function", "Wireless link");
        add(
                radio -> String.valueOf(radio.megahertz),
                "Frequency (MHz)",
                "Freq. [MHz]",
                "Test frequncy (MHz)",
                "f (MHz)");
        boolean hidden = addInputs(antennas, tolerance, duty);
        addResults(hidden);
        Collections.shuffle(columns, random);
    }

    String text() {
        String separator = chance(0.5) ? "\t" : ",";
        List<String> lines =
                new ArrayList<>(chance(0.3) ? List.of("RF exposure evaluation", "FCC ID: 2AXYZ-1") : List.of());
        if (chance(0.2)) {
            columns.forEach(column -> lines.add(String.join(separator, column)));
        } else {
            IntStream.rangeClosed(0, radios.size())
                    .forEach(row -> lines.add(String.join(
                            separator,
                            columns.stream().map(column -> column.get(row)).toList())));
        }
        lines.addAll(notes);
        return String.join("\n", lines);
    }

    /** Returns whether an input was dropped. */
    private boolean addInputs(int antennas, double tolerance, double duty) {
        boolean each = antennas > 1 && chance(0.6);
        boolean averaged = duty < 1 && chance(0.3);
        boolean dropsTolerance = tolerance > 0 && chance(0.15);
        ToDoubleFunction<Radio> target =
                radio -> radio.target + (each ? 0 : decibels(antennas)) + (averaged ? decibels(duty) : 0);
        String kind = (averaged ? pick("Average ", "Time-averaged ") : pick("", "Conducted ", "Output ")) + "power"
                + (each ? pick("", " per antenna", " per chain") : "");
        switch (dropsTolerance ? -1 : random.nextInt(tolerance > 0 ? 5 : 1)) {
            case -1 -> power(target, kind);
            case 0 ->
                power(
                        radio -> target.applyAsDouble(radio) + tolerance,
                        pick("", "Max. ", "Tune-up ") + kind + pick("", "*"));
            case 1 -> add(radio -> show(target.applyAsDouble(radio)) + "±" + tolerance, "Tune-up " + kind + " (dBm)");
            case 2 -> {
                power(target, kind);
                notes.add(pick("Note: add ", "Tune-up tolerance: ±") + tolerance + " dB");
            }
            default -> {
                power(target, pick("", "Target ", "Tune-up ") + kind);
                add(
                        radio -> pick("", "±") + tolerance,
                        "Tolerance (dB)",
                        "Tune-up tolerance (dB)",
                        "Production spread (dB)",
                        "Tolerance");
            }
        }
        if (chance(0.3)) {
            power(radio -> target.applyAsDouble(radio) - 0.4, "Measured " + kind);
        }
        boolean directional = antennas > 1 && chance(0.4);
        ToDoubleFunction<Radio> gain = directional ? Radio::directional : Radio::gain;
        String name = directional ? "Directional gain" : pick("Antenna gain", "Ant. Gain", "Peak antenna gian", "G");
        switch (random.nextInt(5)) {
            case 0 -> add(radio -> show(linear(gain.applyAsDouble(radio))), name + " (numeric)", name);
            case 1 -> add(radio -> show(gain.applyAsDouble(radio) - 2.15), name + " (dBd)", name + " (dB)");
            default -> add(radio -> show(gain.applyAsDouble(radio)), name + " (dBi)", name + " [dBi]", name);
        }
        boolean dropsCount = antennas > 1 && chance(0.15);
        if (antennas > 1 && !dropsCount) {
            add(radio -> String.valueOf(antennas), "Ntx", "No. of chains", "Number of antennas", "MIMO");
        }
        switch (duty == 1 ? -1 : random.nextInt(4)) {
            case 0 -> add(radio -> show(100 * duty), "Duty cycle (%)", "Duty");
            case 1 -> add(radio -> String.valueOf(duty), "Duty factor", "Duty cycle", "Duty (%)");
            case 2 -> add(radio -> show(decibels(duty)), "Duty factor (dB)");
            default -> {}
        }
        switch (random.nextInt(4)) {
            case 0 -> notes.add("Separation distance: " + (int) centimetres + " cm");
            case 1 -> add(radio -> show(10 * centimetres), "Separation (mm)", "Min. distance (mm)");
            default -> add(radio -> String.valueOf((int) centimetres), "Distance (cm)", "R (cm)", "Distance");
        }
        return dropsTolerance || dropsCount;
    }

    private void addResults(boolean needed) {
        boolean density = chance(0.5);
        if (density) {
            add(
                    radio -> String.format(Locale.ROOT, "%.4f", radio.eirp() / area()),
                    "Power density (mW/cm2)",
                    "S (mW/cm^2)",
                    "MPE result (mW/cm2)");
        }
        if ((needed && !density) || chance(0.3)) {
            power(
                    radio -> decibels(radio.eirp()),
                    radios.get(0).duty < 1 ? "Time-averaged EIRP" : pick("EIRP", "Total e.i.r.p."));
        }
        if (chance(0.4)) {
            add(radio -> "1.0", "Limit (mW/cm2)");
        }
        if (chance(0.2)) {
            add(radio -> show(Math.sqrt(radio.eirp() / (4 * Math.PI))), "Minimum distance (cm)", "Safe distance (cm)");
        }
        if (chance(0.4)) {
            add(radio -> pick("Pass", "ok"), "Result", "Remarks", "Whatever");
        }
        if (chance(0.3)) {
            add(radio -> String.valueOf(20 * (1 + random.nextInt(4))), "Bandwidth (MHz)", "Power setting", "Widgets");
        }
    }

    private void power(ToDoubleFunction<Radio> dbm, String heading) {
        boolean both = chance(0.2);
        boolean inDecibels = chance(0.7);
        if (both || inDecibels) {
            add(radio -> show(dbm.applyAsDouble(radio)), heading + " (dBm)", heading + " [dBm]");
        }
        if (both || !inDecibels) {
            add(radio -> show(linear(dbm.applyAsDouble(radio))), heading + " (mW)");
        }
    }

    private void add(Function<Radio, String> cell, String... headings) {
        List<String> column = new ArrayList<>(List.of(pick(headings)));
        radios.forEach(radio -> column.add(cell.apply(radio)));
        columns.add(column);
    }

    private double area() {
        return 4 * Math.PI * centimetres * centimetres;
    }

    private String pick(String... words) {
        return words[random.nextInt(words.length)];
    }

    private boolean chance(double share) {
        return random.nextDouble() < share;
    }

    private static String show(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    private static double decibels(double ratio) {
        return 10 * Math.log10(ratio);
    }

    private static double linear(double decibels) {
        return Math.pow(10, decibels / 10);
    }
}
