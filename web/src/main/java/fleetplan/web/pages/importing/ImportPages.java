package fleetplan.web.pages.importing;

import fleetplan.files.sheet.Spreadsheet;
import fleetplan.files.sheet.UnreadableFileException;
import fleetplan.files.workbook.BlankRegister;
import fleetplan.library.Library;
import fleetplan.text.Spacing;
import fleetplan.web.http.Access;
import fleetplan.web.http.Address;
import fleetplan.web.http.Feature;
import fleetplan.web.http.Locales;
import fleetplan.web.http.LruCache;
import fleetplan.web.http.Refusal;
import fleetplan.web.http.Replies;
import fleetplan.web.http.Routes;
import fleetplan.web.http.ScenarioPages;
import fleetplan.web.ui.Page;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.FaultSummary;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** The routes of an import, and its first step: choosing the file. */
public final class ImportPages implements Feature {
    static final String PATH = "/import";
    static final String INTO = "into";

    private static final String FILE = "file";
    private static final String PASTED = "pasted";
    private static final String EXPIRED = "expired";

    private static final long MAX_BYTES = Runtime.getRuntime().maxMemory() / 5;
    private static final int MAX_UPLOADS = 100;

    private final Library library;
    private final LruCache<Upload> uploads = new LruCache<>(MAX_BYTES);

    /** The view record. */
    public record Model(
            Steps steps,
            FaultSummary faults,
            Field file,
            Field pasted,
            boolean updates,
            boolean expired,
            String cancelHref) {}

    private interface Stage {
        void handle(Context ctx, ImportDraft draft) throws IOException;
    }

    public ImportPages(Library library) {
        this.library = library;
    }

    @Override
    public void addTo(Routes routes) {
        ClassesPage classes = new ClassesPage(library);
        routes.get(PATH, Access.MEMBER, ctx -> show(ctx, Form.empty()));
        routes.post(PATH, Access.MEMBER, this::upload);
        routes.get(
                "/register-template.xlsx",
                Access.MEMBER,
                ctx -> BlankRegister.write(Replies.workbook(ctx, "Register").outputStream()));
        routes.get(PATH + "/{upload}", Access.MEMBER, withDraft(ReadingPage::show));
        routes.get(PATH + "/{upload}/classes", Access.MEMBER, withDraft(onceRead(classes::show)));
        routes.post(PATH + "/{upload}/classes", Access.MEMBER, withDraft(onceRead(classes::post)));
    }

    private void show(Context ctx, Form form) {
        String into = Address.of(ctx).get(INTO);
        Steps steps = Steps.first(into.isEmpty() ? null : library.summary(into).name());
        Model model = new Model(
                steps,
                FaultSummary.of(form),
                form.field(FILE, "Register file"),
                form.field(PASTED, "Cells copied from a spreadsheet").lines().hint("Include the row of headings."),
                !into.isEmpty(),
                !Address.of(ctx).get(EXPIRED).isEmpty(),
                into.isEmpty() ? "/" : ScenarioPages.pathOf(into));
        Page.send(ctx, "Import a register", Templates.of("pages/importing/upload.jte", model));
    }

    private void upload(Context ctx) throws IOException {
        String into = Address.of(ctx).get(INTO);
        String scenarioId = into.isEmpty() ? null : library.summary(into).id();
        Form form = Form.posted(ctx);
        UploadedFile file = ctx.uploadedFile(FILE);
        boolean chosen = file != null && !file.filename().isEmpty();
        try {
            if (file != null && chosen) {
                try (InputStream content = file.content()) {
                    start(
                            ctx,
                            new Upload(
                                    ReadingTables.shortened(Spacing.tidy(file.filename())),
                                    Spreadsheet.bytesOf(content),
                                    scenarioId));
                }
            } else if (!form.isBlank(PASTED)) {
                start(ctx, new Upload("pasted cells", form.typed(PASTED).getBytes(StandardCharsets.UTF_8), scenarioId));
            } else {
                form.refuse(FILE, "Choose a file.");
            }
        } catch (UnreadableFileException refusal) {
            form.refuse(chosen ? FILE : PASTED, String.valueOf(refusal.getMessage()));
        }
        if (!form.isValid()) {
            show(ctx.status(HttpStatus.UNPROCESSABLE_CONTENT), form);
        }
    }

    private void start(Context ctx, Upload upload) {
        String id = UUID.randomUUID().toString().replace("-", "");
        hold(id, upload);
        Replies.seeOther(ctx, PATH + "/" + id);
    }

    /** Called again after each step, since every choice adds to the weight of an upload. */
    private void hold(String id, Upload upload) {
        uploads.put(id, upload, Math.max(MAX_BYTES / MAX_UPLOADS, upload.weight()));
    }

    private Handler withDraft(Stage stage) {
        return ctx -> {
            String id = ctx.pathParam("upload");
            Upload upload = uploads.find(id).orElse(null);
            if (upload == null) {
                Replies.seeOther(ctx, Address.of(PATH).with(EXPIRED, "true").href());
                return;
            }
            try {
                stage.handle(ctx, ImportDraft.of(upload, Address.of(ctx), library, Locales.of(ctx)));
                hold(id, upload);
            } catch (UnreadableFileException refusal) {
                throw new Refusal(HttpStatus.CONTENT_TOO_LARGE, String.valueOf(refusal.getMessage()));
            }
        };
    }

    /** Goes back to the reading while that has a question open or gives no units. */
    private static Stage onceRead(Stage stage) {
        return (ctx, draft) -> {
            if (draft.form().isValid() && !draft.classes().isEmpty()) {
                stage.handle(ctx, draft);
            } else {
                Replies.seeOther(ctx, Steps.readingOf(draft.address()).href());
            }
        };
    }
}
