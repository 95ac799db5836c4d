package rfcheck.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import rfcheck.explain.gain.GainTable;
import rfcheck.explain.gain.LargestGain;
import rfcheck.finding.Measure;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.report.Shown;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;

/** A table of one edition's largest antenna gains, with the inputs needed to recalculate them. */
public final class GainLayout {
    private final List<LargestGain> gains;
    private final List<String> headings = new ArrayList<>();
    private final List<List<PlainTable.Entry>> rows = new ArrayList<>();

    private GainLayout(List<LargestGain> gains) {
        this.gains = gains;
        gains.forEach(gain -> rows.add(
                new ArrayList<>(List.of(new PlainTable.Entry(gain.transmitter().id(), gain.gainIs())))));
        headings.add("Transmitter");
    }

    /**
     * Lays out the table.
     *
     * @param withWorking whether to add the frequency, loss, duty and limit
     * @param reword rewrites each note for the output's readers
     */
    public static PlainTable of(GainTable table, Edition edition, boolean withWorking, UnaryOperator<String> reword) {
        GainLayout layout = new GainLayout(table.rows().stream()
                .filter(row -> row.edition().id().equals(edition.id()))
                .toList());
        layout.column(">Tune-up power (dBm)", row -> Shown.decibels(row.powerDbm()));
        layout.column(">Distance", row -> row.transmitter().distance().text());
        if (withWorking) {
            layout.working();
        }
        layout.column(">By exposure (dBi)", row -> Shown.decibels(row.byExposureDbi()));
        layout.column(">Cap", row -> row.cap() == null ? "" : row.cap().text());
        layout.column(">By cap (dBi)", row -> Shown.decibels(row.byCapDbi()));
        layout.column(">By sums (dBi)", row -> Shown.decibels(row.bySetsDbi()));
        layout.column(
                ">Largest gain (dBi)", row -> row.maxGainDbi() == null ? "none" : Shown.decibels(row.maxGainDbi()));
        layout.column(">All at once (dBi)", row -> Shown.decibels(row.allAtOnceDbi()));
        return new PlainTable("Largest gains", layout.headings, layout.rows, layout.notes(reword));
    }

    private void working() {
        column(
                ">Freq. (MHz)",
                row -> (row.atZeroDbi() == null
                                ? row.transmitter().frequency().value().toString()
                                : Shown.frequency(row.atZeroDbi()))
                        .replace(" MHz", ""));
        column(
                ">Loss (dB)",
                row -> row.transmitter().loss().value().db() == 0
                        ? ""
                        : Numbers.exact(row.transmitter().loss().value().db()));
        column(
                ">Duty (%)",
                row -> Numbers.show(100 * row.transmitter().duty().value().fraction(), 5));
        // An edition may have limits in several units, and each unit gets its column.
        for (Unit unit : gains.stream()
                .flatMap(row -> Stream.ofNullable(row.atZeroDbi()))
                .map(Measure::unit)
                .distinct()
                .toList()) {
            column(
                    ">Limit" + (unit == Unit.NUMBER ? "" : " (" + Shown.typeset(unit.symbol()) + ")"),
                    row -> row.atZeroDbi() == null || row.atZeroDbi().unit() != unit
                            ? ""
                            : Numbers.show(row.atZeroDbi().limit()));
        }
    }

    /** Adds a column, unless all of its cells are empty. */
    private void column(String heading, Function<LargestGain, String> cell) {
        List<String> texts = gains.stream().map(cell).toList();
        if (!texts.stream().allMatch(String::isEmpty)) {
            headings.add(heading);
            for (int i = 0; i < texts.size(); i++) {
                rows.get(i).add(PlainTable.Entry.of(texts.get(i).isEmpty() ? "-" : texts.get(i)));
            }
        }
    }

    /** Gives each note once, with the transmitters that it is about. */
    private List<String> notes(UnaryOperator<String> reword) {
        return Shown.byNote(
                        gains,
                        row -> row.transmitter().id(),
                        row -> notesOf(row).map(reword))
                .entrySet()
                .stream()
                .map(note -> (note.getValue().size() == gains.size() ? "" : String.join(", ", note.getValue()) + ": ")
                        + note.getKey())
                .toList();
    }

    private static Stream<String> notesOf(LargestGain row) {
        return Stream.of(
                        Stream.ofNullable(row.cap())
                                .map(cap -> cap.rule() == null
                                        ? "the cap is as declared"
                                        : "the cap is that of " + cap.citation()),
                        row.notes().stream(),
                        Stream.ofNullable(row.basis() == Basis.UNCONFIRMED ? "the gain " + Shown.UNCONFIRMED : null))
                .flatMap(Function.identity());
    }
}
