package rfcheck.report.exhibit.section;

import java.util.List;
import java.util.Set;
import rfcheck.device.Device;
import rfcheck.device.Output;
import rfcheck.device.Reflection;
import rfcheck.device.Transmitter;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Finding;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.report.exhibit.document.Outline;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.document.TableCell;

/** The conventions, and those equations that this device's figures went through. */
final class MethodSection {
    private MethodSection() {}

    static void write(Outline outline, Evaluation evaluation) {
        outline.section("Method");
        outline.paragraph("Each transmitter is compared with every limit and exemption that bears on it, at the least"
                + " favourable frequency of its range, found for each comparison separately. Figures are rounded for"
                + " display only, unless a clause itself orders rounding. The far-field formula is used for mobile and"
                + " fixed transmitters. Closer to the body it decides nothing, and only an exemption or a measured value"
                + " can give a pass.");
        outline.paragraph(
                "PASS means within the limit, or exempt. FAIL means that a limit is exceeded. NEEDS EVALUATION"
                        + " means that neither was shown. An exemption waives an evaluation and not a limit: “not exempt” is no"
                        + " failure, and an exempt transmitter still counts in a simultaneous sum.");
        TableBuilder table = new TableBuilder().headings(List.of("Quantity", "Equation", "Where"));
        power(table, evaluation.device());
        exposure(table, evaluation);
        outline.table("Equations", table);
    }

    private static void power(TableBuilder table, Device device) {
        List<Output> outputs =
                device.transmitters().stream().map(Transmitter::output).toList();
        equation(
                table,
                "Time-averaged power",
                "P = P_{0} × t × D",
                "P₀ is the declared power, t the tune-up tolerance as a ratio, D the source-based duty factor");
        equation(
                table,
                "Radiated power",
                "EIRP = P × G / L",
                "G is the antenna gain over isotropic and L the feed loss, as ratios");
        equation(table, "Power over a dipole", "ERP = EIRP / 1.64", "1.64 is the gain of a half-wave dipole");
        if (outputs.stream()
                .anyMatch(output -> output instanceof Output.Eirp
                        || output instanceof Output.Erp
                        || output instanceof Output.Field)) {
            equation(
                    table,
                    "Declared radiated power",
                    "EIRP = EIRP_{0} × t × D",
                    "P follows from it only if a gain is given");
        }
        if (outputs.stream().anyMatch(Output.Field.class::isInstance)) {
            equation(
                    table,
                    "From a field strength",
                    "EIRP_{0} = (E × r)^2 / 30",
                    "E is in V/m, measured at r metres; the result is in W");
        }
        if (outputs.stream().anyMatch(output -> output instanceof Output.Chains chains && !chains.correlated())) {
            equation(table, "Uncorrelated chains", "EIRP = Σ EIRP_{i}", "powers add; P is the sum over the chains");
        }
        if (outputs.stream().anyMatch(output -> output instanceof Output.Chains chains && chains.correlated())) {
            equation(
                    table,
                    "Correlated chains",
                    "EIRP = (Σ √EIRP_{i})^2",
                    "amplitudes add; P is the sum over the chains");
        }
    }

    private static void exposure(TableBuilder table, Evaluation evaluation) {
        List<SubjectResult> subjects = evaluation.results().stream()
                .flatMap(result -> result.subjects().stream())
                .toList();
        if (subjects.stream().anyMatch(subject -> subject.headroom() != null)) {
            Reflection reflection = evaluation.device().reflection().value();
            equation(
                    table,
                    "Power density",
                    "S = k × EIRP / (4π d^2)",
                    "d is the distance; the reflection factor k is " + Numbers.exact(reflection.factor()) + " ("
                            + reflection.label() + "); 1 mW/cm² is 10 W/m²");
            equation(table, "Least distance", "d_{min} = d × √share", "where the far-field share would reach 100 %");
        }
        if (subjects.stream()
                .flatMap(subject -> subject.findings().stream())
                .map(Finding::measure)
                .anyMatch(measure -> measure != null
                        && Set.of(Dimension.E_FIELD, Dimension.H_FIELD)
                                .contains(measure.unit().dimension()))) {
            equation(
                    table,
                    "Field strengths",
                    "E = √(377 S),  H = √(S / 377)",
                    "S is in W/m²; a field's share is its ratio squared");
        }
        equation(table, "Share and margin", "share = value / limit", "the margin in dB is −10 log₁₀(share)");
        if (!evaluation.device().sets().isEmpty()) {
            equation(
                    table,
                    "Simultaneous sum",
                    "Σ share_{i} ≤ 100 %",
                    "each member is set against the limit at its own frequency");
        }
    }

    private static void equation(TableBuilder table, String name, String formula, String where) {
        table.row(TableCell.of(name), TableCell.styled("formula", formula), TableCell.of(where));
    }
}
