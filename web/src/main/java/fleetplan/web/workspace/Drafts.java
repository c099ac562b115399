package fleetplan.web.workspace;

import fleetplan.compute.MemoryBudget;
import fleetplan.compute.MemoryCache;
import fleetplan.engine.scenario.Scenario;
import java.util.Optional;
import java.util.UUID;

/**
 * Unsaved changes, held in memory so that their address survives a reload and can be downloaded from. An open page
 * does not depend on this: it carries its own document.
 */
final class Drafts {
    private static final long MAX_BYTES = 48 << 20;

    /** A changed scenario and the revision that it started from. */
    record Draft(Scenario scenario, int revision) {}

    private final MemoryCache<String, Draft> drafts = MemoryCache.ofUsersData(MemoryBudget.HEAP, MAX_BYTES);

    /** A draft opens only under the address where it was made, so a share link reaches no one else's. */
    Optional<Draft> find(Opened opened, String id) {
        return drafts.find(opened.base() + "?" + id);
    }

    /** The draft's id: the one given, where that already holds it. */
    String keep(Opened opened, String currentId, Draft draft) {
        if (find(opened, currentId).filter(draft::equals).isPresent()) {
            return currentId;
        }
        String id = UUID.randomUUID().toString().replace("-", "").substring(16);
        drafts.put(opened.base() + "?" + id, draft, draft.scenario(), 0);
        return id;
    }
}
