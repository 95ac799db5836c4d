package rfcheck.web.history;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.replay.CheckRecord;
import rfcheck.audit.replay.IssuedExhibit;
import rfcheck.audit.replay.Verification;
import rfcheck.audit.replay.Verifier;
import rfcheck.audit.sign.AllowedSigners;
import rfcheck.audit.sign.SignatureCheck;
import rfcheck.engine.Checker;
import rfcheck.rulebook.Rulebook;
import rfcheck.web.check.Work;
import rfcheck.web.http.LiveRulebook;
import rfcheck.web.http.Replies;
import rfcheck.web.http.Requests;

/** Verifies a record that was dropped on a page. Never with trust: DRL runs only if the served rulebook or its lock vouches for it. */
public final class VerifyRoutes {
    private final LiveRulebook rulebook;

    /** A record, with its exhibit and its signature if they came with it. */
    record VerifyRequest(
            Work record, @Nullable Work exhibit, @Nullable Work signature) {
        VerifyRequest {
            Objects.requireNonNull(record);
        }
    }

    public VerifyRoutes(LiveRulebook rulebook) {
        this.rulebook = rulebook;
    }

    public void open(Context ctx) {
        Replies.page(ctx, "history/verify", "");
    }

    public void verify(Context ctx) throws IOException {
        VerifyRequest request = Requests.json(ctx, VerifyRequest.class);
        String name = request.record().name();
        byte[] content = request.record().bytes();
        CheckRecord record = CheckRecord.of(name, content);
        // Without the strict check, since a record's rules are to be judged and not refused.
        Checker checker =
                new Checker(Rulebook.onDemand(rulebook.checker().rulebook().files()));
        Verification verification = Verifier.verify(record, checker, false);
        Work exhibit = request.exhibit();
        if (exhibit != null) {
            verification = verification.with(IssuedExhibit.of(exhibit.name(), exhibit.bytes()));
        }
        Replies.part(ctx, "history/verification", signed(verification, content, request.signature()));
    }

    private Verification signed(Verification verification, byte[] content, @Nullable Work signature) {
        AllowedSigners signers =
                rulebook.lab().signers().map(AllowedSigners::open).orElse(null);
        String name = verification.record().name();
        if (signers == null) {
            return signature == null
                    ? verification
                    : verification.noting(List.of("the signature was not checked, since the lab names no signers"));
        }
        return verification.with(
                signature == null
                        ? new SignatureCheck(
                                name,
                                SignatureCheck.Result.MISSING,
                                "",
                                "",
                                "the lab names its signers, and " + name + ".sig was not given with the record")
                        : signers.check(name, content, signature.bytes()));
    }
}
