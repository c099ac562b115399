package fleetplan.web.pages.export;

import fleetplan.compute.Footprint;
import fleetplan.compute.RequestMemory;
import fleetplan.engine.scenario.Fault;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.library.Library;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.persistence.format.UnreadableJsonException;
import fleetplan.text.NumberStyle;
import fleetplan.web.http.Access;
import fleetplan.web.http.Api;
import fleetplan.web.http.Feature;
import fleetplan.web.http.Replies;
import fleetplan.web.http.Routes;
import fleetplan.web.http.ScenarioPages;
import fleetplan.web.http.Viewer;
import fleetplan.web.ui.Page;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.FaultSummary;
import fleetplan.web.workspace.Download;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A scenario's JSON file: downloaded from its page, and uploaded as a new scenario. */
public final class ScenarioFiles implements Feature {
    public static final String PATH = "/upload";

    public static final Download DOWNLOAD = new Download(
            "scenario",
            "Download scenario file (JSON)",
            (ctx, scenario, solved) ->
                    Replies.attachment(ctx, scenario.name(), "json", Api.JSON).result(Library.fileOf(scenario)));

    private static final String FILE = "file";
    private static final int MAX_FAULTS_SHOWN = 20;

    private final Library library;

    /** The view record. */
    public record Model(FaultSummary faults) {}

    public ScenarioFiles(Library library) {
        this.library = library;
    }

    @Override
    public void addTo(Routes routes) {
        routes.get(PATH, Access.MEMBER, ctx -> show(ctx, List.of()));
        routes.post(PATH, Access.MEMBER, this::upload);
    }

    private void upload(Context ctx) {
        try {
            Scenario scenario = scenarioIn(ctx.uploadedFile(FILE));
            Replies.seeOther(
                    ctx,
                    ScenarioPages.pathOf(library.create(scenario, Viewer.of(ctx).name())));
        } catch (UnreadableJsonException unreadable) {
            show(
                    ctx.status(HttpStatus.UNPROCESSABLE_CONTENT),
                    List.of(new Fault("", "This is not a scenario file. " + unreadable.getMessage())));
        } catch (InvalidScenarioException invalid) {
            show(ctx.status(HttpStatus.UNPROCESSABLE_CONTENT), invalid.faults());
        }
    }

    private static Scenario scenarioIn(@Nullable UploadedFile file) {
        if (file == null || file.size() == 0) {
            throw new InvalidScenarioException("", "Choose a scenario file that is not empty.");
        }
        if (file.size() > ScenarioJson.MAX_BYTES) {
            throw new InvalidScenarioException("", "The file is too large: the limit is 20 MB.");
        }
        return RequestMemory.during(Footprint.toCopy(file.size()), () -> RequestMemory.parse(textOf(file)));
    }

    private static String textOf(UploadedFile file) {
        try (InputStream content = file.content()) {
            return ScenarioJson.decode(content.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void show(Context ctx, List<Fault> faults) {
        List<FaultSummary.Item> items = new ArrayList<>();
        faults.stream()
                .limit(MAX_FAULTS_SHOWN)
                .forEach(fault -> items.add(new FaultSummary.Item(
                        FILE, fault.field(), NumberStyle.current().restyleMessage(fault.message()))));
        if (faults.size() > items.size()) {
            items.add(new FaultSummary.Item(FILE, "", "There are " + (faults.size() - items.size()) + " more."));
        }
        Page.send(
                ctx,
                "Upload a scenario",
                Templates.of("pages/export/upload.jte", new Model(new FaultSummary(items, Map.of()))));
    }
}
