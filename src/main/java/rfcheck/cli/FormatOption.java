package rfcheck.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Supplier;
import picocli.CommandLine.Option;
import rfcheck.report.Json;

/** {@code --format}. */
final class FormatOption {
    enum Format {
        TEXT,
        JSON,
        JSONL
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = CompletionCommand.Formats.class,
            description = "text (default), json or jsonl.")
    private Format format = Format.TEXT;

    boolean isText() {
        return format == Format.TEXT;
    }

    String render(Supplier<String> text, Supplier<? extends JsonNode> json) {
        return switch (format) {
            case TEXT -> text.get();
            case JSON -> Json.indented(json.get());
            case JSONL -> Json.oneLine(json.get());
        };
    }
}
