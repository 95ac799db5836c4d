package rfcheck.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rfcheck.cli.console.Console;
import rfcheck.device.ReadOptions;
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
            names = "--remember",
            description = "Store the --column answers in the lab, for tables with the same headings.")
    private boolean remember;

    public DeviceOpener opener(Lab lab, Console console) {
        return new DeviceOpener(new ReadOptions(distance, settings, columns, sheet), remember, lab, console);
    }
}
