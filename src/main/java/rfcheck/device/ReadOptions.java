package rfcheck.device;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user adds to a device file, each as typed.
 *
 * @param distance {@code --distance}: for transmitters whose file states none
 * @param settings each {@code --set ID.FIELD=VALUE} or {@code --set FIELD=VALUE}
 * @param columns each {@code --column "Header=field"}
 * @param sheet {@code --sheet}: the worksheet to read
 */
public record ReadOptions(
        @Nullable String distance,
        List<String> settings,
        List<String> columns,
        @Nullable String sheet) {
    public static final ReadOptions NONE = new ReadOptions(null, List.of(), List.of(), null);

    public ReadOptions {
        settings = List.copyOf(settings);
        columns = List.copyOf(columns);
    }

    /** Returns these options with more settings, which apply after the present ones. */
    public ReadOptions plus(List<String> moreSettings) {
        return new ReadOptions(
                distance,
                Stream.concat(settings.stream(), moreSettings.stream()).toList(),
                columns,
                sheet);
    }
}
