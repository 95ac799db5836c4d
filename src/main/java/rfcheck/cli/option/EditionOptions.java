package rfcheck.cli.option;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import rfcheck.engine.CheckOptions;
import rfcheck.quantity.Decibels;
import rfcheck.rulebook.lab.Margins;

/** The options that say what a device is checked against. */
public final class EditionOptions {
    @Option(
            names = "--regulation",
            paramLabel = "ID",
            completionCandidates = Completions.Editions.class,
            description =
                    "An edition to check against; repeatable (default: the file's, else FCC's and ISED's on the date).")
    private List<String> regulations = new ArrayList<>();

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "The date, as 2024-03-26 (default: the file's, else today).")
    private @Nullable LocalDate asOf;

    @Option(names = "--confirmed-only", description = "Give no pass that depends on an unconfirmed value.")
    private boolean confirmedOnly;

    @Option(
            names = "--margin",
            paramLabel = "DB",
            converter = MarginConverter.class,
            description = "Give no pass with less margin than this, such as 3dB (default: the lab's).")
    private @Nullable Decibels margin;

    static final class MarginConverter implements ITypeConverter<Decibels> {
        @Override
        public Decibels convert(String text) {
            try {
                return new Decibels(Margins.parse(text));
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    public CheckOptions options() {
        return new CheckOptions(regulations, asOf, confirmedOnly, margin);
    }
}
