package fleetplan.web.workspace;

import fleetplan.compute.RequestMemory;
import fleetplan.compute.Requester;
import fleetplan.compute.Solutions;
import fleetplan.compute.SolverFootprint;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.solve.Result;
import fleetplan.library.Headline;
import fleetplan.web.editor.EditorView;
import fleetplan.web.editor.FieldLabels;
import fleetplan.web.editor.StartChange;
import fleetplan.web.http.Address;
import fleetplan.web.http.Replies;
import fleetplan.web.ui.Csv;
import fleetplan.web.ui.Link;
import fleetplan.web.ui.Page;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.FaultSummary;
import fleetplan.web.ui.form.Form;
import gg.jte.Content;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/** Draws a scenario's page, whole or as the parts that an open page needs. */
final class PageRenderer {
    private static final Duration WAIT_BEFORE_PROGRESS = Duration.ofSeconds(1);
    /** Whoever cannot be shown progress is better served late than refused. */
    private static final Duration DOWNLOAD_DEADLINE = Duration.ofMinutes(10);

    private final Tabs tabs;
    private final List<Download> downloads;
    private final Solutions solutions;
    private final Drafts drafts;
    private final PackedScenarios packed;

    PageRenderer(Tabs tabs, List<Download> downloads, Solutions solutions, Drafts drafts, PackedScenarios packed) {
        this.tabs = tabs;
        this.downloads = downloads;
        this.solutions = solutions;
        this.drafts = drafts;
        this.packed = packed;
    }

    /** The address of what is shown: unsaved changes get a draft, and a chosen class follows the editor. */
    Address addressOf(Context ctx, PageState state) {
        Address given = ViewEntries.removeFrom(Address.of(ctx)).without(Csv.PARAMETER);
        Address asked = isStopped(given, state) ? given : given.without(ViewRequest.STOPPED);
        String draft = state.isUnsaved()
                ? drafts.keep(
                        state.opened(),
                        asked.get(ViewRequest.DRAFT),
                        new Drafts.Draft(state.scenario(), state.revision()))
                : "";
        int edited = state.editing().window().classIndex();
        boolean follows = (state.form().isValid() || state.redraw() == PageState.Redraw.ALL)
                && !asked.get(Focus.CLASS).equals("0")
                && (edited > 0 || !asked.get(Focus.CLASS).isEmpty());
        return (follows ? asked.with(Focus.CLASS, edited + 1) : asked)
                .with(ViewRequest.DRAFT, draft)
                .with(
                        StartChange.AGES_AT,
                        state.startChange()
                                .map(change -> change.agesAt().toString())
                                .orElse(""));
    }

    /** For a file, which must be whole. */
    ViewRequest request(Context ctx, PageState state) {
        Duration deadline = Replies.prefersProgress(ctx) ? WAIT_BEFORE_PROGRESS : DOWNLOAD_DEADLINE;
        return request(ctx, state, Requester.needingAll(state.opened().base(), deadline));
    }

    private static Requester pageRequester(Context ctx, PageState state) {
        String owner = state.opened().base();
        return isStopped(Address.of(ctx), state) ? Requester.stoppingWork(owner) : Requester.takingWhatIsReady(owner);
    }

    private static boolean isStopped(Address address, PageState state) {
        String mark = address.get(ViewRequest.STOPPED);
        return !mark.isEmpty() && mark.equals(WorkNotice.mark(state.scenario()));
    }

    private ViewRequest request(Context ctx, PageState state, Requester requester) {
        Form refused = state.form().isValid() ? Form.empty() : state.form();
        Result result = solutions.of(RequestMemory.hold(state.scenario()), requester);
        RequestMemory.reserve(new SolverFootprint(state.scenario()).toShow());
        return new ViewRequest(
                ctx, state.opened(), addressOf(ctx, state), result, solutions, requester, refused, state.entries());
    }

    void show(Context ctx, ResultView view, PageState state) {
        boolean fragment = Replies.isHtmx(ctx);
        boolean keepsEditor = fragment && state.redraw() != PageState.Redraw.ALL;
        Scenario newDocument = state.newDocument();
        ViewRequest request = request(ctx, state, pageRequester(ctx, state));
        WorkspaceView.Results results = fragment && state.redraw() == PageState.Redraw.FAULTS
                ? null
                : new WorkspaceView.Results(
                        view.render(request),
                        tabs.views().stream()
                                .flatMap(each -> each.notices(request).stream())
                                .toList(),
                        WarningView.of(request, view),
                        WorkNotice.of(request).orElse(null),
                        state.entries().hiddenFields());
        WorkspaceView page = new WorkspaceView(
                view.title() + " · " + state.scenario().name(),
                state.scenario().name(),
                state.opened(),
                state.isUnsaved() || state.isStale(),
                state.isStale(),
                state.notice(),
                request.address().href(),
                state.entries().addTo(request.address()).href(),
                ViewRequest.withoutChanges(request.address()).href(),
                tabs.links(request, view),
                tabs.linksWithin(request, view),
                downloads.stream()
                        .map(download -> new Link(
                                download.label(),
                                request.addressOf("download/" + download.slug()).href()))
                        .toList(),
                FaultSummary.of(state.form(), field -> FieldLabels.place(state.scenario(), field)),
                keepsEditor ? null : editor(state),
                keepsEditor && newDocument != null ? packed.pack(newDocument) : null,
                state.redraw() == PageState.Redraw.CURVES ? EditorView.of(state.editing()) : null,
                Objects.toString(state.agesAt(), ""),
                state.startChange().orElse(null),
                state.entries().revisionNote(),
                results,
                fragment);
        if (fragment) {
            Page.sendFragment(ctx, Templates.of("workspace/parts.jte", page));
        } else {
            ctx.status(state.form().isValid() ? HttpStatus.OK : HttpStatus.UNPROCESSABLE_CONTENT);
            Page.send(ctx, page.title(), Templates.of("workspace/page.jte", page));
        }
    }

    void showConflict(Context ctx, PageState mine, Opened theirs) {
        Content conflict = Templates.of(
                "workspace/conflict.jte",
                new ConflictView(
                        theirs,
                        Headline.soFar(solutions, theirs.saved()),
                        mine.scenario().name(),
                        Headline.soFar(solutions, mine.scenario()),
                        packed.pack(mine.scenario()),
                        ViewRequest.withoutChanges(Address.of(ctx)).href()));
        if (Replies.isHtmx(ctx)) {
            Page.sendFragment(
                    ctx.header("HX-Retarget", "#main").header("HX-Reswap", "innerHTML show:window:top"), conflict);
        } else {
            Page.send(ctx.status(HttpStatus.CONFLICT), "Two versions", conflict);
        }
    }

    private WorkspaceView.Editor editor(PageState state) {
        EditorView fields = Objects.requireNonNullElseGet(state.asTyped(), () -> EditorView.of(state.editing()));
        return new WorkspaceView.Editor(fields, packed.pack(fields.scenario()), state.revision(), state.isUnsaved());
    }
}
