package rfcheck.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rfcheck.cli.console.Console;
import rfcheck.device.ReadOptions;
import rfcheck.device.option.DocumentOptions;
import rfcheck.lab.Lab;

/** The options that say how device files are found and read. */
public final class DeviceOptions {
    public static final String STANDARD_INPUT = "-";

    @Option(
            names = "--distance",
            paramLabel = "DISTANCE",
            description = "The separation, as 20cm, for a file that states none.")
    private @Nullable String distance;

    @Option(
            names = "--set",
            paramLabel = "ID.FIELD=VALUE",
            description = "A what-if change, as wifi.power=18dBm or distance=25cm; repeatable.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--column", paramLabel = "HEADER=FIELD", description = "What a table's column holds; repeatable.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The worksheet to read.")
    private @Nullable String sheet;

    @Option(
            names = DocumentOptions.TABLE,
            paramLabel = "N",
            description = "Take transmitters from this table only; repeatable.")
    private List<String> tables = new ArrayList<>();

    @Option(
            names = DocumentOptions.HEADER,
            paramLabel = "PLACE",
            description = "A row that holds headings, as 'table 2, row 1'; repeatable.")
    private List<String> headers = new ArrayList<>();

    @Option(
            names = DocumentOptions.LEAVE_OUT,
            paramLabel = "PLACE",
            description = "A row, table or sheet to set aside; repeatable.")
    private List<String> leftOut = new ArrayList<>();

    @Option(
            names = DocumentOptions.CELL,
            paramLabel = "PLACE=TEXT",
            description = "What a cell should hold, as 'row 4, column C=17.5'; repeatable.")
    private List<String> cells = new ArrayList<>();

    @Option(
            names = DocumentOptions.ACCEPT_UNREAD,
            description = "Confirm that what rfcheck did not read adds no exposure.")
    private boolean acceptUnread;

    @Option(
            names = DocumentOptions.ALL_READ,
            description = "Give no pass while any text is unread, even text with no figure.")
    private boolean allRead;

    @Option(names = "--remember", description = "Store the --column and --accept-unread answers in the lab.")
    private boolean remember;

    public DeviceOpener opener(Lab lab, Console console) {
        DocumentOptions document =
                new DocumentOptions(tables, headers, leftOut, cells, acceptUnread, allRead, Set.of());
        return new DeviceOpener(
                new ReadOptions(distance, settings, columns, sheet).withDocument(document), remember, lab, console);
    }
}
