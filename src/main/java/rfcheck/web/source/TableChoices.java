package rfcheck.web.source;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import rfcheck.device.option.DocumentOptions;
import rfcheck.source.wording.English;

/** The user's choices about how a table is read, as command-line options: each a flag, or a name and a value. */
public record TableChoices(List<List<String>> options) {
    /** Placed before an option, removes that option. */
    public static final String FORGET = "--forget";

    public static final String SHEET = "--sheet";
    private static final Set<String> FLAGS = Set.of(DocumentOptions.ACCEPT_UNREAD, DocumentOptions.ALL_READ);

    /** Options that refer to a position or to all unread items. They are dropped when the file changes. */
    private static final Set<String> FOR_ONE_VERSION = Set.of(
            DocumentOptions.ACCEPT_UNREAD, DocumentOptions.LEAVE_OUT, DocumentOptions.CELL, DocumentOptions.TABLE);

    /** Adds choices. A later choice for a column or cell replaces an earlier one, and choosing a sheet clears all. */
    public TableChoices with(List<String> arguments) {
        List<List<String>> all = new ArrayList<>(options);
        boolean forget = false;
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String name = rest.next();
            if (name.equals(FORGET)) {
                forget = true;
                continue;
            }
            List<String> option = FLAGS.contains(name) || !rest.hasNext() ? List.of(name) : List.of(name, rest.next());
            // Any new choice also cancels "accept unread", because the new reading may leave other items unread.
            all.removeIf(earlier -> name.equals(SHEET)
                    || subject(earlier).equals(subject(option))
                    || earlier.contains(DocumentOptions.ACCEPT_UNREAD));
            if (!forget) {
                all.add(option);
            }
        }
        return new TableChoices(all);
    }

    public TableChoices forChangedFile() {
        return new TableChoices(options.stream()
                .filter(option -> !FOR_ONE_VERSION.contains(option.get(0)))
                .toList());
    }

    public List<String> arguments() {
        return options.stream().flatMap(List::stream).toList();
    }

    boolean namesColumn(String selector) {
        return options.stream().anyMatch(option -> subject(option).equals("--column" + selector + "="));
    }

    /** Returns the arguments that take an option back. */
    public static List<String> forgetting(List<String> option) {
        return Stream.concat(Stream.of(FORGET), option.stream()).toList();
    }

    public static String words(List<String> option) {
        String value = option.get(option.size() - 1);
        return switch (option.get(0)) {
            case SHEET -> "Only the sheet " + value;
            case DocumentOptions.ACCEPT_UNREAD -> "What is not read is accepted";
            case DocumentOptions.TABLE -> "Transmitters from table " + value;
            case DocumentOptions.HEADER -> "Headings in " + value;
            case DocumentOptions.LEAVE_OUT -> "Without " + value;
            default -> English.capitalised(value.replaceFirst("=", " is "));
        };
    }

    private static String subject(List<String> option) {
        String value = option.get(option.size() - 1);
        return option.get(0)
                + switch (option.get(0)) {
                    case "--column" -> value.substring(0, value.lastIndexOf('=') + 1);
                    case DocumentOptions.CELL -> value.substring(0, value.indexOf('=') + 1);
                    case "--distance" -> "";
                    default -> value;
                };
    }
}
