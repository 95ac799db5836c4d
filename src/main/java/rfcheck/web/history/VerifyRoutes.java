package rfcheck.web.history;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.replay.CheckRecord;
import rfcheck.audit.replay.IssuedExhibit;
import rfcheck.audit.replay.Verification;
import rfcheck.audit.replay.Verifier;
import rfcheck.audit.sign.AllowedSigners;
import rfcheck.audit.sign.SignatureCheck;
import rfcheck.engine.Checker;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.InputFiles;
import rfcheck.web.check.Work;
import rfcheck.web.http.LiveRulebook;
import rfcheck.web.http.Replies;
import rfcheck.web.http.Requests;

/** Verifies an uploaded record. Its DRL runs only if its digest is in the served rulebook or lock. */
public final class VerifyRoutes {
    private final LiveRulebook rulebook;

    /** A record, with its exhibit and signature if they were sent. Each file's role is detected from its content. */
    record VerifyRequest(
            @Nullable List<Work> files,
            @Nullable Work record,
            @Nullable Work exhibit,
            @Nullable Work signature) {
        VerifyRequest {
            files = files == null ? List.of(Objects.requireNonNull(record)) : List.copyOf(files);
        }

        List<Work> all() {
            return Stream.concat(
                            Objects.requireNonNull(files).stream(),
                            Stream.of(exhibit, signature).filter(Objects::nonNull))
                    .toList();
        }
    }

    public VerifyRoutes(LiveRulebook rulebook) {
        this.rulebook = rulebook;
    }

    public void open(Context ctx) {
        Replies.page(ctx, "history/verify", "");
    }

    public void verify(Context ctx) throws IOException {
        List<Work> others =
                new ArrayList<>(Requests.json(ctx, VerifyRequest.class).all());
        Work signature = take(others, VerifyRoutes::isSignature);
        // Treat a single file as the record, however damaged it is.
        Work given = take(others, others.size() == 1 ? any -> true : CheckRecord::isRecord);
        Work exhibit = take(others, bytes -> !CheckRecord.isRecord(bytes) && !isSignature(bytes));
        if (given == null || !others.isEmpty()) {
            throw new BadRequestResponse("give one record, with at most its exhibit and its signature");
        }
        byte[] content = given.bytes();
        CheckRecord record = CheckRecord.of(given.name(), content);
        // Skip the strict rulebook check: verification must report on a record's rules, not refuse them.
        Checker checker =
                new Checker(Rulebook.onDemand(rulebook.checker().rulebook().files()));
        Verification verification = Verifier.verify(record, checker, false);
        if (exhibit != null) {
            verification = verification.with(IssuedExhibit.of(exhibit.name(), exhibit.bytes()));
        }
        Verification signed = signed(verification, content, signature);
        Verification whole = rulebook.approvals()
                .map(approvals -> signed.with(approvals, false))
                .orElse(signed);
        Replies.part(ctx, "history/verification", whole);
    }

    /** Takes the first file of a kind out of the list. */
    private static @Nullable Work take(List<Work> files, Predicate<byte[]> isOfKind) {
        Work found = files.stream()
                .filter(file -> isOfKind.test(file.bytes()))
                .findFirst()
                .orElse(null);
        files.remove(found);
        return found;
    }

    private static boolean isSignature(byte[] content) {
        return InputFiles.decode(Arrays.copyOf(content, Math.min(content.length, 200)))
                .contains("BEGIN SSH SIGNATURE");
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
        String missing = "the lab names its signers, and " + name + ".sig was not given with the record";
        return verification.with(
                signature == null
                        ? new SignatureCheck(name, SignatureCheck.Result.MISSING, "", "", missing)
                        : signers.check(name, content, signature.bytes()));
    }
}
