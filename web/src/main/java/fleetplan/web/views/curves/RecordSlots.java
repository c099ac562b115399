package fleetplan.web.views.curves;

import fleetplan.files.sheet.Spreadsheet;
import fleetplan.files.sheet.UnreadableFileException;
import fleetplan.web.http.Address;
import fleetplan.web.http.LruCache;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ViewRequest;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Files and pastes that are being looked at, held in memory and never saved. A view's address names a slot before
 * anything is in it, so that every later choice is an ordinary link that survives reload and Back.
 */
final class RecordSlots {
    static final String SLOT = "records";
    private static final String READ = "read-records";
    private static final String FILE = "records-file";
    private static final String PASTE = "records-paste";
    private static final Pattern SLOT_NAME = Pattern.compile("[0-9a-f-]{36}");

    private static final int MIN_WEIGHT = 100_000;

    private final LruCache<RecordsFile> cache =
            new LruCache<>(Runtime.getRuntime().maxMemory() / 8);

    /** The address with a new, empty slot. */
    static Address fresh(Address address) {
        return address.with(SLOT, UUID.randomUUID().toString());
    }

    /** What the request's slot holds. A request without a slot is given one. */
    Optional<RecordsFile> of(ViewRequest request) {
        if (!SLOT_NAME.matcher(request.address().get(SLOT)).matches()) {
            // A page that was opened directly posts to an address without its slot, which only its button names.
            String filled = request.pressed().equals(READ)
                    ? Form.posted(request.ctx())
                            .text("action")
                            .substring(READ.length())
                            .replace(":", "")
                    : "";
            request.focus()
                    .pin(
                            SLOT,
                            SLOT_NAME.matcher(filled).matches()
                                    ? filled
                                    : UUID.randomUUID().toString());
        }
        return find(request.address().get(SLOT));
    }

    Optional<RecordsFile> find(String slot) {
        return cache.find(slot);
    }

    static RecordsForm form(ViewRequest request, String example) {
        return new RecordsForm(
                request.field(FILE, "Choose a file", "").hint("CSV, TSV, XLSX, XLS or ODS, up to 20 MB."),
                request.field(PASTE, "Or paste from a spreadsheet", "").lines().placeholder(example),
                READ + ":" + request.address().get(SLOT),
                request.address().href());
    }

    /** Fills a slot, and leaves the scenario as it is. */
    Edit read() {
        return new Edit(READ, (scenario, slot, form) -> {
                    Optional<UploadedFile> file = form.file(FILE);
                    if (file.isEmpty() && form.isBlank(PASTE)) {
                        form.refuse(FILE, "Choose a file, or paste some rows.");
                    } else if (SLOT_NAME.matcher(slot).matches()) {
                        try {
                            RecordsFile upload =
                                    file.map(RecordSlots::open).orElseGet(() -> RecordsFile.pasted(form.typed(PASTE)));
                            upload.reportWeightTo(weight -> cache.put(slot, upload, Math.max(MIN_WEIGHT, weight)));
                        } catch (UnreadableFileException unreadable) {
                            form.refuse(file.isPresent() ? FILE : PASTE, String.valueOf(unreadable.getMessage()));
                        }
                    }
                    return scenario;
                })
                .clearing(FILE, PASTE);
    }

    private static RecordsFile open(UploadedFile file) {
        try (InputStream content = file.content()) {
            return RecordsFile.ofFile(file.filename(), Spreadsheet.bytesOf(content));
        } catch (IOException lost) {
            throw new UncheckedIOException(lost);
        }
    }
}
