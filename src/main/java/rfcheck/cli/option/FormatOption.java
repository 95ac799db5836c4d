package rfcheck.cli.option;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Supplier;
import picocli.CommandLine.Option;
import rfcheck.report.Json;

/** {@code --format}. */
public final class FormatOption {
    public enum Format {
        TEXT,
        JSON,
        JSONL
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = Completions.Formats.class,
            description = "text (default), json or jsonl.")
    private Format format = Format.TEXT;

    public boolean isText() {
        return format == Format.TEXT;
    }

    public String render(Supplier<String> text, Supplier<? extends JsonNode> json) {
        return switch (format) {
            case TEXT -> text.get();
            case JSON -> Json.indented(json.get());
            case JSONL -> Json.oneLine(json.get());
        };
    }
}
