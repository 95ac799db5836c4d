package rfcheck.device.table.question;

import rfcheck.source.Position;
import rfcheck.source.wording.English;

/** The wording of each question about a row. The first argument of a sentence is the column's title. */
enum QuestionKind {
    RESULT_ABOVE(
            "Why is %s above what the table's inputs give?",
            "The inputs are right, but a pass must also hold at the higher figure under %s",
            "The printed figure is wrong, and the inputs are complete"),
    RESULT_BELOW(
            "Should %s be used, although it is lower than what %s?",
            "The higher value that %2$s is used, not the lower figure under %1$s"),
    OUTSIDE_BAND(
            "Is %s right, although it lies outside the row's band?",
            "The frequency is right, but a pass must leave enough margin for the limits in the named band"),
    PRINTED_FAIL(
            "Why does %s show a row as over its limit?",
            "The table may omit some inputs, since %s shows a row as over its limit",
            "That result is wrong or is for another regulation, and the inputs are complete"),
    MEASURED_FARTHER(
            "Is %s also valid at the shorter distance that the table states?",
            "%s may be higher at the table's distance"),
    SCALING(
            "Is %s already scaled for the row's scaling factors, drift and highest power?",
            "A pass must also hold if %s is scaled for the row's scaling factors, drift and highest power"),
    DUTY_OF_SAR(
            "Was %s measured at the highest duty that the device can have? If not, add a column with its scaling factor",
            "A pass must also hold if %s is scaled up to a duty of 100 %%"),
    SOURCES(
            "Do %2$s transmit one at a time? If not, give each its own row, or put Ant 1 and Ant 2 in their headings",
            "The highest of %2$s is used, but a pass must also hold if they add up"),
    ANTENNA_COUNT(
            "How many antennas each transmit the power under %s? If several, add a column with their number",
            "The number of antennas is not known", "One"),
    ARRAY_GAIN(
            "Does %s include the array gain of the correlated antennas? If not, add a column with the number of antennas",
            "A pass must also hold if %s is the gain of one antenna out of " + QuestionKind.MOST_ANTENNAS),
    TOLERANCE("Does %s include the tolerance?", "A pass must also hold with the tolerance added to %s"),
    TOLERANCE_IN_WATTS(
            "Does the power include %s? If not, write it as in 100 ± 20 mW",
            "A pass must also hold with %s added to the power"),
    MINIMUM(
            "Is %s, which is a minimum, also the maximum? If not, add a column with the maximum",
            "The maximum may be higher than %s"),
    HIGHEST_DUTY(
            "Is %s the highest duty that the device can have?",
            "A pass must also hold at a duty of 100 %%, since %s may not be the highest"),
    LOSS("Is %s a loss between the transmitter and its antenna?", "A pass must also hold without the loss under %s"),
    SEPARATION(
            "Is %s the closest that a person comes to the antenna? If not, add a column with that distance",
            "A pass must also hold at contact, since a person may come nearer than %s says"),
    WIDER_LIMITS(
            "Does %s give the exposed body part or the exposure tier (general or occupational)?",
            "The limits for the trunk and the general population apply, whatever %s says");

    /** Wi-Fi forms beams with up to eight antennas. */
    static final int MOST_ANTENNAS = 8;

    private final String text;
    private final String assumed;
    final String answer;

    QuestionKind(String text, String assumed) {
        this(text, assumed, "Yes");
    }

    QuestionKind(String text, String assumed, String answer) {
        this.text = text;
        this.assumed = assumed;
        this.answer = answer;
    }

    TableQuestion question(String title, String detail, Position position) {
        return new TableQuestion(
                text.formatted(title, detail), English.capitalised(assumed.formatted(title, detail)), position);
    }
}
