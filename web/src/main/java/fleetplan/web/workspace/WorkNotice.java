package fleetplan.web.workspace;

import fleetplan.compute.Background;
import fleetplan.compute.Requester;
import fleetplan.engine.scenario.Scenario;
import fleetplan.text.Figures;
import fleetplan.web.http.Address;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Optional;

/**
 * The view of what a page is still waiting for.
 *
 * @param what the missing results, to complete "Working out ..."
 * @param pollHref answers with the progress, and with 204 once there is something new to show
 */
public record WorkNotice(
        Requester.Reason reason, String what, int percent, String pollHref, String stopHref, String resumeHref) {
    static final String POLL_SLUG = "progress";
    private static final String JOBS = "jobs";

    static Optional<WorkNotice> of(ViewRequest request) {
        List<Requester.Missing> missing = request.requester().missing();
        List<String> jobs = missing.stream()
                .map(Requester.Missing::jobId)
                .filter(id -> !id.isEmpty())
                .toList();
        return missing.stream()
                .findFirst()
                .map(first -> new WorkNotice(
                        jobs.isEmpty() ? first.reason() : Requester.Reason.WORKING,
                        Figures.names(
                                missing.stream().map(Requester.Missing::label).toList()),
                        percent(missing.stream()
                                .mapToDouble(Requester.Missing::share)
                                .average()
                                .orElse(0)),
                        Address.of(request.opened().base() + "/" + POLL_SLUG)
                                .with(JOBS, String.join(" ", jobs))
                                .href(),
                        request.address()
                                .with(ViewRequest.STOPPED, mark(request.scenario()))
                                .href(),
                        request.address().without(ViewRequest.STOPPED).href()));
    }

    /** Identifies the scenario whose work was cancelled, so that the next edit starts the work again. */
    static String mark(Scenario scenario) {
        return Integer.toHexString(scenario.hashCode());
    }

    static void answerPoll(Context ctx, Background background) {
        ctx.header("Cache-Control", "no-store");
        background
                .poll(List.of(Address.of(ctx).get(JOBS).split(" ")))
                .ifPresentOrElse(
                        share -> ctx.result(Integer.toString(percent(share))), () -> ctx.status(HttpStatus.NO_CONTENT));
    }

    private static int percent(double share) {
        return (int) (100 * share);
    }
}
