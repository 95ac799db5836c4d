package rfcheck.explain.filed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.explain.filed.FiledReport.TextLine;
import rfcheck.quantity.Stated;

/** Finds a certification number that changes within a report. */
final class ProductNumbers {
    private static final Words OTHER_PRODUCT = ReviewWords.named("other_product");
    private static final Words FCC_ID = ReviewWords.named("fcc_id");
    private static final Words IC_NUMBER = ReviewWords.named("ic_number");

    /** How many characters before a number are searched for words that assign it to another product. */
    private static final int CONTEXT = 200;

    private ProductNumbers() {}

    static void check(FiledReport report, ReviewLog log) {
        check(report.linesWithAny(List.of("fcc")), FCC_ID, log);
        // An ISED number always has a hyphen.
        check(report.linesWithAny(List.of("-")), IC_NUMBER, log);
    }

    private static void check(List<TextLine> lines, Words labelled, ReviewLog log) {
        Map<String, List<Stated<String>>> numbers = new LinkedHashMap<>();
        for (TextLine line : lines) {
            Matcher found = labelled.matcher(line.text());
            while (found.find()
                    && !OTHER_PRODUCT.foundIn(
                            line.text().substring(Math.max(0, found.start() - CONTEXT), found.start()))) {
                String number = found.group("number");
                numbers.computeIfAbsent(number.replace("-", ""), any -> new ArrayList<>())
                        .add(new Stated<>(found.group("label"), number, line.placeOf(number)));
            }
        }
        numbers.values().stream()
                .max(Comparator.comparingInt(List::size))
                .map(uses -> uses.get(0))
                .ifPresent(usual -> numbers.values().stream()
                        .map(uses -> uses.get(0))
                        .filter(other -> !other.equals(usual))
                        .forEach(other -> log.remark(
                                Remark.Kind.CONTRADICTION,
                                Objects.requireNonNull(other.position()),
                                false,
                                "The " + other.value() + " is " + other.text() + " here, but " + usual.text() + " at "
                                        + FiledReport.cite(Objects.requireNonNull(usual.position())) + ".")));
    }
}
