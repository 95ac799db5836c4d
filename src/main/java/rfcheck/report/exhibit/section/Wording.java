package rfcheck.report.exhibit.section;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import rfcheck.device.Device;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.Status;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Unit;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.rulebook.Basis;

/** How the exhibit spells what the rest of the product keeps in ASCII. */
public final class Wording {
    public static final String DAGGER = "†";
    static final String DAGGER_NOTE = DAGGER + " Unconfirmed: " + Shown.UNCONFIRMED + ".";

    private static final String WHAT_IF = "Changed by --set: ";
    private static final int MOST_IDS = 8;
    private static final int DIGITS = 4;

    private Wording() {}

    /** Returns the what-if changes that the device was read with. */
    public static List<String> whatIf(Device device) {
        return device.notes().stream()
                .filter(note -> note.startsWith(WHAT_IF))
                .map(note -> note.substring(WHAT_IF.length()))
                .toList();
    }

    static String sentence(String text) {
        return capital(text) + (text.endsWith(".") || text.endsWith("?") ? "" : ".");
    }

    static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String ids(Collection<String> ids) {
        return ids.stream().limit(MOST_IDS).collect(Collectors.joining(", "))
                + (ids.size() > MOST_IDS ? " and " + (ids.size() - MOST_IDS) + " more" : "");
    }

    /** Shows a figure without its unit, with its trailing zeros, so that a column reads evenly. */
    static String bare(String shown) {
        String number = shown.split(" ", -1)[0];
        if (!number.matches("[\\d.]+") || number.equals("0")) {
            return number;
        }
        BigDecimal value = new BigDecimal(number);
        return value.setScale(value.scale() + Math.max(0, DIGITS - value.precision()))
                .toPlainString();
    }

    /** Returns the unit that all the measures share, if they do. */
    static Optional<Unit> commonUnit(List<Measure> measures) {
        List<Unit> units = measures.stream().map(Measure::unit).distinct().toList();
        return units.size() == 1 ? Optional.of(units.get(0)) : Optional.empty();
    }

    static String heading(String name, Optional<Unit> unit) {
        return name
                + unit.filter(each -> each != Unit.NUMBER)
                        .map(each -> " (" + Shown.typeset(each.symbol()) + ")")
                        .orElse("");
    }

    /** Shows a figure under a {@link #heading}. */
    static TableCell figure(String shown, Optional<Unit> headed) {
        return TableCell.number(headed.isPresent() ? bare(shown) : Shown.typeset(shown));
    }

    static String megahertz(Measure measure) {
        return Shown.frequency(measure).replace(" MHz", "");
    }

    static TableCell verdict(Verdict verdict, Basis basis) {
        return TableCell.styled("verdict " + verdict.label(), Shown.verdict(verdict) + dagger(basis));
    }

    /** A finding's status is set in plain words, so that only a verdict or an excess stands out. */
    static TableCell status(Finding finding) {
        String words = switch (finding.status()) {
            case PASS -> "within limit";
            case FAIL -> "over limit";
            default -> finding.status().label().replace('-', ' ');
        };
        return TableCell.styled(
                "phrase", words + (finding.status() == Status.NOT_APPLICABLE ? "" : dagger(finding.basis())));
    }

    static String dagger(Basis basis) {
        return basis == Basis.UNCONFIRMED ? "\u00a0" + DAGGER : "";
    }

    /** Tells whether any verdict under the edition, and not only the worst, rests on an unconfirmed value. */
    static boolean anyUnconfirmed(EditionResult result) {
        return result.subjects().stream().anyMatch(subject -> subject.basis() == Basis.UNCONFIRMED);
    }
}
