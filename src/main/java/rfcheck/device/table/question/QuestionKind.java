package rfcheck.device.table.question;

import rfcheck.source.Position;
import rfcheck.source.wording.English;

/** The wording of each question about a row. The first argument of a sentence is the column's title. */
enum QuestionKind {
    RESULT_ABOVE(
            "Why is %s above what the table's inputs give?",
            "The inputs are right, and a pass holds at the higher figure under %s too",
            "The printed figure is wrong, and the inputs are complete"),
    RESULT_BELOW("Does %s count, though it is below what %s?", "What %2$s counts, and not the lower figure under %1$s"),
    OUTSIDE_BAND(
            "Is %s right where it lies outside the row's band?",
            "The frequency is right, and a pass holds with room for the band's limits too"),
    PRINTED_FAIL(
            "Why is a row over its limit by %s?",
            "The table may rest on inputs that it does not show, since %s is over the limit",
            "That is wrong or of another regulation, and the inputs are complete"),
    MEASURED_FARTHER(
            "Does %s hold at the table's distance, which is less?", "%s may be higher at the table's distance"),
    SCALING(
            "Is %s already scaled by the factors, for the drift and to the power beside it?",
            "A pass holds also if %s is scaled by the factors, for the drift and to the power beside it"),
    DUTY_OF_SAR(
            "Was %s measured at the highest duty that the device can have? If not, add a column with its scaling factor",
            "A pass holds also if %s is scaled up to a duty of 100 %%"),
    SOURCES(
            "Are %2$s on one at a time? If not, give each a row, or head them Ant 1, Ant 2",
            "The highest of %2$s is used, and a pass holds also if they add"),
    ANTENNA_COUNT(
            "How many antennas does %s go to? If several, add a column with their number",
            "The number of antennas is not known", "One"),
    ARRAY_GAIN(
            "Does %s include what the correlated antennas add? If not, add a column with their number",
            "A pass holds also if %s is that of one antenna among " + QuestionKind.MOST_ANTENNAS),
    TOLERANCE("Does %s include the tolerance?", "A pass holds also with the tolerance added to %s"),
    TOLERANCE_IN_WATTS(
            "Does the power include %s? If not, write it as in 100 ± 20 mW",
            "A pass holds also with %s added to the power"),
    MINIMUM("Is %s also the highest? If not, add a column with the highest", "The highest may lie above %s"),
    HIGHEST_DUTY(
            "Is %s the highest duty that the device can have?",
            "A pass holds also at a duty of 100 %%, since %s may not be the highest"),
    LOSS("Is %s a loss between the transmitter and its antenna?", "A pass holds also without the loss under %s"),
    SEPARATION(
            "Is %s how near a person comes to the antenna? If not, add a column with that distance",
            "A pass holds also at contact, since a person may come nearer than %s says"),
    WIDER_LIMITS(
            "Does %s say where and for whom the device is used?",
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
