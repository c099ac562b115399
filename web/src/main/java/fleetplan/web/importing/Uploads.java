package fleetplan.web.importing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The registers being imported. Those left longest make room, but never the newest, as a cache's might. */
final class Uploads {
    private static final int MOST = 100;
    private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 5;

    private final Map<String, Upload> byId = new LinkedHashMap<>(MOST, 1, true);

    /** Returns its id. */
    synchronized String keep(Upload upload) {
        String id = UUID.randomUUID().toString().replace("-", "");
        byId.put(id, upload);
        while (byId.size() > MOST
                || (byId.size() > 1
                        && byId.values().stream().mapToLong(Upload::weight).sum() > MOST_BYTES)) {
            byId.remove(byId.keySet().iterator().next());
        }
        return id;
    }

    synchronized Optional<Upload> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }
}
