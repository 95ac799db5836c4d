package rfcheck.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import jakarta.servlet.ServletException;
import java.util.List;
import java.util.function.BiConsumer;
import rfcheck.source.BadInputException;
import rfcheck.web.amend.AmendRoutes;
import rfcheck.web.check.Api;
import rfcheck.web.check.CheckRoutes;
import rfcheck.web.check.ReportRoutes;
import rfcheck.web.history.HistoryRoutes;
import rfcheck.web.history.VerifyRoutes;
import rfcheck.web.http.Assets;
import rfcheck.web.http.Guard;
import rfcheck.web.http.LabAccess;
import rfcheck.web.http.LiveRulebook;
import rfcheck.web.http.Replies;
import rfcheck.web.http.Workload;
import rfcheck.web.rules.RulesRoutes;

/** Registers the server's routes, and the response to each kind of exception. */
final class Routes {
    private Routes() {}

    static void add(RoutesConfig routes, Workload workload, LiveRulebook rulebook, LabAccess access) {
        BiConsumer<String, Handler> get = (path, handler) -> routes.get(path, workload.bounded(handler));
        BiConsumer<String, Handler> post = (path, handler) -> routes.post(path, workload.bounded(handler));
        routes.before(Guard::admit);
        routes.get("/assets/<name>", Assets::send);

        CheckRoutes check = new CheckRoutes(rulebook);
        ReportRoutes report = new ReportRoutes(rulebook, access);
        get.accept("/", check::open);
        post.accept("/", check::submit);
        post.accept("/work", check::work);
        post.accept("/work/source", report::source);
        post.accept("/work/review", report::review);
        post.accept("/work/{panel}", check::panel);
        post.accept("/download/marked", report::marked);
        post.accept("/download/{kind}", check::download);
        post.accept("/lab/columns", access.guarding(report::remember));
        post.accept("/api/check", new Api(rulebook)::check);

        RulesRoutes rules = new RulesRoutes(rulebook, access);
        get.accept("/rules", rules::edition);
        get.accept("/rules/{id}", rules::edition);
        post.accept("/lab/confirmations", access.guarding(rules::confirm));

        AmendRoutes amend = new AmendRoutes(rulebook, access);
        get.accept("/rules/{id}/amend", amend::open);
        post.accept("/rules/{id}/amend", amend::preview);
        post.accept("/rules/{id}/amend/file", amend::download);
        post.accept("/lab/editions/{id}", access.guarding(amend::save));
        post.accept("/lab/editions/{id}/delete", access.guarding(amend::delete));
        post.accept("/lab/editions/{id}/release", access.guarding(amend::release));

        HistoryRoutes history = new HistoryRoutes(rulebook);
        VerifyRoutes verify = new VerifyRoutes(rulebook);
        get.accept("/compare", history::compare);
        get.accept("/history", history::log);
        get.accept("/verify", verify::open);
        post.accept("/verify", verify::verify);

        routes.exception(BadInputException.class, (e, ctx) -> Replies.refuse(ctx, 400, e.problems()));
        routes.exception(LiveRulebook.BrokenException.class, (e, ctx) -> Replies.refuse(ctx, 500, e.lines()));
        routes.exception(
                HttpResponseException.class,
                (e, ctx) -> Replies.refuse(ctx, e.getStatus(), List.of(String.valueOf(e.getMessage()))));
        routes.exception(
                ServletException.class,
                (e, ctx) -> Replies.refuse(ctx, 400, List.of("the form is malformed or too large")));
        routes.exception(Exception.class, (e, ctx) -> Replies.refuse(ctx, 500, List.of("internal error: " + e)));
    }
}
