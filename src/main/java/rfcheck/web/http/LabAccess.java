package rfcheck.web.http;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.Handler;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who may change the lab folder: nobody, or whoever has the token that this server made when it started. */
public final class LabAccess {
    public static final LabAccess NONE = new LabAccess(null);

    private final @Nullable String token;

    private LabAccess(@Nullable String token) {
        this.token = token;
    }

    public static LabAccess byToken() {
        byte[] random = new byte[16];
        new SecureRandom().nextBytes(random);
        return new LabAccess(HexFormat.of().formatHex(random));
    }

    public Optional<String> token() {
        return Optional.ofNullable(token);
    }

    public boolean isOpen() {
        return token != null;
    }

    /** Returns a handler that runs only for a request with the token. */
    public Handler guarding(Handler change) {
        return ctx -> {
            admit(ctx);
            change.handle(ctx);
        };
    }

    private void admit(Context ctx) {
        if (token == null) {
            throw new ForbiddenResponse("this server was not started for editing a lab folder");
        }
        String given = Objects.requireNonNullElse(ctx.header("X-Rfcheck-Token"), "");
        if (!MessageDigest.isEqual(token.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8))) {
            throw new ForbiddenResponse(
                    "saving needs the server's token: open the address that it printed, in this browser, and try again");
        }
    }
}
