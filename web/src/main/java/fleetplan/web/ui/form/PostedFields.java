package fleetplan.web.ui.form;

import fleetplan.text.Figures;
import fleetplan.web.http.Refusal;
import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.util.HashMap;
import java.util.Map;

/** Takes a form out of a request. Of fields that share a name, the first counts. */
final class PostedFields {
    private PostedFields() {}

    static Map<String, String> texts(Context ctx) {
        // Counted first, since splitting a body into millions of fields would exhaust the heap.
        if (!ctx.isMultipartFormData()
                && ctx.body().chars().filter(letter -> letter == '&').count() >= Form.MAX_FIELDS) {
            throw Refusal.badRequest(
                    "The form has more fields than the limit of " + Figures.count(Form.MAX_FIELDS) + ".");
        }
        Map<String, String> texts = new HashMap<>();
        ctx.formParamMap()
                .forEach((name, values) ->
                        values.stream().findFirst().ifPresent(value -> texts.put(name, value.replace("\r\n", "\n"))));
        return texts;
    }

    /** Only those that were chosen. */
    static Map<String, UploadedFile> files(Context ctx) {
        Map<String, UploadedFile> chosen = new HashMap<>();
        ctx.uploadedFileMap()
                .forEach((name, files) -> files.stream()
                        .filter(file -> !file.filename().isEmpty())
                        .findFirst()
                        .ifPresent(file -> chosen.put(name, file)));
        return chosen;
    }
}
