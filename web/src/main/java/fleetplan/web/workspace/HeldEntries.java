package fleetplan.web.workspace;

import fleetplan.web.http.LruCache;
import fleetplan.web.ui.form.Form;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.UUID;

/** Fields that are too long or too many for an address or another view's form, such as a pasted table, held in memory. */
final class HeldEntries {
    /** The parameter, or hidden field, that names what is held. */
    static final String ID = "held";

    private static final long MAX_BYTES = 16_000_000;

    /** The room that a field takes besides its text, in bytes. */
    private static final int OVERHEAD = 120;

    private final LruCache<Map<String, String>> held = new LruCache<>(MAX_BYTES);

    /** The id follows from the fields, so drawing a page again holds nothing more. */
    String keep(SortedMap<String, String> fields) {
        String whole = fields.toString();
        String id =
                UUID.nameUUIDFromBytes(whole.getBytes(StandardCharsets.UTF_8)).toString();
        held.put(id, Map.copyOf(fields), 2L * whole.length() + (long) OVERHEAD * fields.size());
        return id;
    }

    Map<String, String> find(String id) {
        return held.find(id).orElse(Map.of());
    }

    /** A posted form with the fields that it names in place of carrying them. */
    Form addTo(Form posted) {
        Map<String, String> texts = new HashMap<>(find(posted.text(ID)));
        texts.putAll(posted.texts());
        return posted.withTexts(texts);
    }
}
