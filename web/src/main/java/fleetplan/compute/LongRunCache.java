package fleetplan.compute;

import fleetplan.engine.bellman.LongRunStore;
import fleetplan.engine.bellman.LongRunTable;
import java.util.Optional;

/** Long-run tables, kept for as long as no work needs their room. */
final class LongRunCache implements LongRunStore {
    private final MemoryCache<Key, LongRunTable> tables;

    LongRunCache(MemoryBudget budget) {
        tables = MemoryCache.ofRecomputable(budget);
    }

    @Override
    public Optional<LongRunTable> find(Key key) {
        return tables.find(key);
    }

    @Override
    public void put(Key key, LongRunTable table) {
        long ofKey =
                key.succession().classes().stream().mapToLong(Footprint::of).sum();
        tables.put(key, table, null, ofKey + (long) Double.BYTES * table.size());
    }
}
