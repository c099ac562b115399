package fleetplan.web.workspace;

import fleetplan.compute.Background;
import fleetplan.compute.Solutions;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.library.Library;
import fleetplan.tables.StreamedTable;
import fleetplan.web.editor.Editing;
import fleetplan.web.editor.StartChange;
import fleetplan.web.editor.Window;
import fleetplan.web.http.Address;
import fleetplan.web.http.Feature;
import fleetplan.web.http.Refusal;
import fleetplan.web.http.Replies;
import fleetplan.web.http.Routes;
import fleetplan.web.http.ScenarioPages;
import fleetplan.web.http.Viewer;
import fleetplan.web.ui.Csv;
import fleetplan.web.ui.form.Form;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The routes of a scenario's page. */
public final class Workspace {
    private final Tabs tabs;
    private final List<ResultView> views;
    private final List<Download> downloads;
    private final List<Edit> edits;
    private final Library library;
    private final Background background;
    private final Drafts drafts = new Drafts();
    private final HeldEntries held = new HeldEntries();
    private final PackedScenarios packed = new PackedScenarios();
    private final PageRenderer renderer;

    public Workspace(Tabs tabs, List<Download> downloads, Library library, Solutions solutions) {
        this.tabs = tabs;
        this.views = tabs.views();
        this.downloads = List.copyOf(downloads);
        this.edits = views.stream().flatMap(view -> view.edits().stream()).toList();
        this.library = library;
        this.background = solutions.background();
        this.renderer = new PageRenderer(tabs, this.downloads, solutions, drafts, packed);
    }

    /** Every view and download under a mount's path. */
    public Feature at(Mount mount) {
        return routes -> {
            addView(routes, mount, mount.path(), tabs::opening);
            views.forEach(view -> addView(routes, mount, mount.path() + "/" + view.slug(), saved -> view));
            routes.get(mount.path() + "/" + WorkNotice.POLL_SLUG, mount.access(), ctx -> {
                mount.open(ctx);
                WorkNotice.answerPoll(ctx, background);
            });
            for (Download download : downloads) {
                routes.get(mount.path() + "/download/" + download.slug(), mount.access(), ctx -> {
                    PageState state = forDownload(ctx, mount.open(ctx));
                    download.writer().write(ctx, state.scenario(), () -> renderer.request(ctx, state));
                });
            }
        };
    }

    private void addView(Routes routes, Mount mount, String path, Function<Scenario, ResultView> viewOf) {
        routes.get(path, mount.access(), ctx -> get(ctx, mount.open(ctx), viewOf));
        routes.post(path, mount.access(), ctx -> post(ctx, mount, viewOf));
    }

    private void get(Context ctx, Opened opened, Function<Scenario, ResultView> viewOf) throws IOException {
        ResultView view = viewOf.apply(opened.saved());
        String tableId = Address.of(ctx).get(Csv.PARAMETER);
        if (tableId.isEmpty()) {
            renderer.show(ctx, view, stateAt(ctx, opened));
            return;
        }
        ViewRequest request = renderer.request(ctx, forDownload(ctx, opened));
        // Released links to the comparison's tables also hang from the bare address and from the brief.
        StreamedTable table = offered(view, request, tableId)
                .or(() -> offered(tabs.comparison().first(), request, tableId))
                .orElseThrow(() -> Refusal.notFound("This view has no such table."));
        Csv.send(ctx, request.scenario().name() + " - " + table.caption(), table);
    }

    /** Drawing a view is what offers its tables. */
    private static Optional<StreamedTable> offered(ResultView view, ViewRequest request, String tableId) {
        view.render(request);
        return request.offered(tableId);
    }

    private PageState forDownload(Context ctx, Opened opened) {
        PageState state = stateAt(ctx, opened);
        if (!state.notice().isEmpty()) {
            throw Refusal.notFound(
                    "The unsaved changes in this link are no longer held. Go back, choose a tab, and download again.");
        }
        return state;
    }

    private PageState stateAt(Context ctx, Opened opened) {
        Address address = Address.of(ctx);
        Optional<Drafts.Draft> draft = drafts.find(opened, address.get(ViewRequest.DRAFT));
        Drafts.Draft shown = draft.orElse(new Drafts.Draft(opened.saved(), opened.revision()));
        boolean lost = draft.isEmpty() && !address.get(ViewRequest.DRAFT).isEmpty();
        Window window = new Window(Focus.classIndex(address, shown.scenario()).orElse(0), 0);
        return new PageState(
                opened,
                new Editing(shown.scenario(), window),
                shown.revision(),
                Form.empty(),
                PageState.Redraw.ALL,
                null,
                null,
                lost ? shown.scenario().start() : StartChange.agesAt(Form.of(address.parameters()), shown.scenario()),
                ViewEntries.in(address, held),
                lost ? "The unsaved changes in this link are no longer held. This is the saved version." : "");
    }

    private void post(Context ctx, Mount mount, Function<Scenario, ResultView> viewOf) {
        Opened opened = mount.open(ctx);
        ResultView view = viewOf.apply(opened.saved());
        Address address = Address.of(ctx);
        Form posted = held.addTo(Form.posted(ctx));
        Scenario carried = packed.unpack(posted.text("document"));
        Form form = expanded(posted, carried);
        Submission submission = new Submission(opened, address, form, ViewEntries.posted(form, held), carried, edits);
        PageState state = submission.apply(
                drafts.find(opened, address.get(ViewRequest.DRAFT)).map(Drafts.Draft::scenario));
        Optional<SavingStep> step = view.savingSteps().stream()
                .filter(each -> each.name().equals(submission.action()))
                .findFirst();
        if (!state.form().isValid()) {
            renderer.show(ctx, view, state);
        } else if (step.isPresent()) {
            take(step.get(), ctx, mount, view, state);
        } else if (submission.action().equals(Submission.SAVE)) {
            save(ctx, mount, view, state);
        } else if (submission.action().equals(Submission.SAVE_COPY)) {
            saveCopy(ctx, view, state);
        } else if (submission.action().equals(Submission.GO)) {
            go(ctx, state, Address.parse(submission.argument()));
        } else if (Replies.isHtmx(ctx)) {
            renderer.show(ctx, view, state);
        } else {
            Replies.seeOther(
                    ctx, state.entries().addTo(renderer.addressOf(ctx, state)).href());
        }
    }

    private Form expanded(Form posted, Scenario carried) {
        Supplier<Scenario> shown = () -> Submission.readEditor(
                        posted.withoutFaults(), new Editing(carried, Window.posted(posted.withoutFaults())))
                .orElse(carried);
        Form form = posted;
        for (ResultView each : views) {
            form = each.expand(form, shown);
        }
        return form;
    }

    /** Follows one of the page's links, taking along what was typed. */
    private void go(Context ctx, PageState state, Address target) {
        Address here = state.entries().addTo(renderer.addressOf(ctx, state));
        boolean isTool =
                state.opened().tools().stream().anyMatch(tool -> tool.href().equals(target.href()));
        if (isTool) {
            Replies.seeOther(ctx, target.with(WayBack.PARAMETER, here.href()).href());
        } else if (target.path().matches(Pattern.quote(state.opened().base()) + "(/[a-z-]+){1,3}")) {
            Address withChanges = target.with(ViewRequest.DRAFT, here.get(ViewRequest.DRAFT))
                    .with(StartChange.AGES_AT, here.get(StartChange.AGES_AT));
            Replies.seeOther(ctx, state.entries().addTo(withChanges).href());
        } else {
            throw Refusal.badRequest("That is not a page of this scenario.");
        }
    }

    private void take(SavingStep step, Context ctx, Mount mount, ResultView view, PageState state) {
        requireRightToSave(state);
        List<SavingStep.Revision> revisions;
        try {
            revisions = step.revisions().apply(renderer.request(ctx, state));
        } catch (InvalidScenarioException refusal) {
            state.form().refuse(refusal, path -> step.name());
            renderer.show(ctx, view, state);
            return;
        }
        Scenario saved = state.opened().saved();
        int base = state.revision();
        String typedNote = state.form().text(ViewEntries.REVISION_NOTE);
        for (SavingStep.Revision next : revisions) {
            if (!next.scenario().equals(saved) || !typedNote.isEmpty()) {
                String note = typedNote.isEmpty() ? next.note() : typedNote;
                if (!library.save(
                        state.opened().scenarioId(),
                        base++,
                        next.scenario(),
                        Viewer.of(ctx).name(),
                        note)) {
                    renderer.showConflict(ctx, state, mount.open(ctx));
                    return;
                }
            }
            saved = next.scenario();
            typedNote = "";
        }
        state.entries().forget(ViewEntries.REVISION_NOTE);
        Replies.seeOther(
                ctx,
                state.entries()
                        .heldAt(Address.of(state.opened().base() + "/" + view.slug()))
                        .href());
    }

    private static void requireRightToSave(PageState state) {
        if (state.opened().rights() != Opened.Rights.SAVE) {
            throw new Refusal(HttpStatus.FORBIDDEN, "Changes cannot be saved here.");
        }
    }

    private void save(Context ctx, Mount mount, ResultView view, PageState state) {
        requireRightToSave(state);
        String note = state.form().text(ViewEntries.REVISION_NOTE);
        boolean nothingNew = !state.isUnsaved() && note.isEmpty();
        boolean stored = nothingNew
                || library.save(
                        state.opened().scenarioId(),
                        state.revision(),
                        state.scenario(),
                        Viewer.of(ctx).name(),
                        note);
        Opened latest = mount.open(ctx);
        if (!stored) {
            renderer.showConflict(ctx, state, latest);
            return;
        }
        state.entries().forget(ViewEntries.REVISION_NOTE);
        PageState saved = state.at(latest, state.agesAt(), "");
        if (Replies.isHtmx(ctx)) {
            renderer.show(ctx, view, saved);
        } else {
            Replies.seeOther(
                    ctx, saved.entries().addTo(renderer.addressOf(ctx, saved)).href());
        }
    }

    private void saveCopy(Context ctx, ResultView view, PageState state) {
        if (state.opened().rights() == Opened.Rights.TRY_ONLY) {
            throw new Refusal(HttpStatus.FORBIDDEN, "Only members can save a copy.");
        }
        boolean renamed = !state.scenario().name().equals(state.opened().saved().name());
        String id = renamed
                ? library.create(state.scenario(), Viewer.of(ctx).name())
                : library.createCopy(state.scenario(), Viewer.of(ctx).name());
        Replies.seeOther(ctx, ScenarioPages.pathOf(id) + "/" + view.slug());
    }
}
