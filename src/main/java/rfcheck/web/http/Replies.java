package rfcheck.web.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import rfcheck.report.Json;
import rfcheck.report.Templates;

/** Sends pages, JSON, files and refusals. */
public final class Replies {
    private static final int LONGEST_STEM = 60;

    private Replies() {}

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** Converts texts, lists, maps and records to JSON. */
    public static JsonNode tree(Object value) {
        return Requests.MAPPER.valueToTree(value);
    }

    public static void message(Context ctx, String message) {
        json(ctx, object().put("message", message));
    }

    public static String render(String template, Object model) {
        return Templates.render("web/" + template + ".jte", Map.of("page", model));
    }

    public static void page(Context ctx, String template, Object model) {
        text(ctx, "text/html", render(template, model));
    }

    /** Sends a part of a page, for its script to show. */
    public static void part(Context ctx, String template, Object model) {
        json(ctx, object().put("html", render(template, model)));
    }

    public static void json(Context ctx, JsonNode json) {
        text(ctx, "application/json", Json.indented(json));
    }

    /** Sends a download. The name may be any text, and is reduced to a safe file name. */
    public static void file(Context ctx, String name, String ending, String mediaType, byte[] content) {
        String stem = name.toLowerCase(Locale.ROOT)
                .replaceAll("\\.[a-z]\\w*$", "")
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        String whole =
                (stem.isEmpty() ? "device" : stem.substring(0, Math.min(stem.length(), LONGEST_STEM))) + "." + ending;
        ctx.header("Content-Disposition", "attachment; filename=\"" + whole + "\"")
                .contentType(mediaType)
                .result(content);
    }

    public static void yaml(Context ctx, String name, String text) {
        file(ctx, name, "yaml", "application/yaml", text.getBytes(StandardCharsets.UTF_8));
    }

    public static void refuse(Context ctx, int status, List<?> reasons) {
        List<String> messages = reasons.stream().map(Object::toString).toList();
        ctx.status(status);
        if (ctx.path().startsWith("/api/")) {
            json(ctx, object().put("error", String.join("\n", messages)));
            return;
        }
        List<String> plain = messages.stream().map(PageWords::plain).toList();
        if (Requests.isFromScript(ctx)) {
            json(ctx, object().put("error", String.join("\n", plain)));
        } else {
            page(ctx, "refusal", plain);
        }
    }

    private static void text(Context ctx, String mediaType, String text) {
        ctx.contentType(mediaType + "; charset=utf-8").result(text.getBytes(StandardCharsets.UTF_8));
    }
}
