package fleetplan.persistence.scenarios;

import fleetplan.persistence.db.Database;
import fleetplan.persistence.db.Ids;
import fleetplan.persistence.db.StoredDocument;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;

/**
 * Saves and finds scenarios. Nothing is ever overwritten or deleted. A method that writes returns once the write is on
 * disk, and otherwise throws {@link StorageException}.
 */
public final class ScenarioStore {
    private static final String ANY_SCENARIO = "select id from scenario limit 1";
    private static final String FROM_REVISION = " from revision where scenario_id = ? and number = ?";

    private final Database database;
    private final Clock clock;
    private final SearchIndex index;

    public ScenarioStore(Database database) {
        this(database, bytes -> {});
    }

    /** {@code onIndexResize} is told the bytes that searches keep in memory, which is at most a quarter of the heap. */
    public ScenarioStore(Database database, LongConsumer onIndexResize) {
        this(database, Clock.systemUTC(), Runtime.getRuntime().maxMemory() / 4, onIndexResize);
    }

    ScenarioStore(Database database, Clock clock, long maxIndexBytes, LongConsumer onIndexResize) {
        this.database = database;
        this.clock = clock;
        this.index = new SearchIndex(database, maxIndexBytes, onIndexResize);
    }

    /** Stores a new scenario as its revision 1. */
    public RevisionInfo create(NewRevision revision) {
        String id = Ids.next();
        return change(id, new RevisionRows(id, 1, revision, clock.instant())::insertFirst);
    }

    /**
     * Stores the revision after {@code baseRevision}, unless someone else has done so first.
     *
     * @throws NoSuchElementException if there is no such scenario
     */
    public SaveOutcome save(String id, int baseRevision, NewRevision revision) {
        RevisionRows rows = new RevisionRows(Ids.fit(id), baseRevision + 1, revision, clock.instant());
        return change(Ids.fit(id), rows::insertNext)
                .<SaveOutcome>map(SaveOutcome.Saved::new)
                .orElseGet(() -> new SaveOutcome.Conflict(summary(id)
                        .orElseThrow(() -> new NoSuchElementException("No scenario has the id " + id))
                        .revision()));
    }

    /** Stores examples in a database that has never held a scenario. The first is listed first. */
    public void seedOnFirstRun(Supplier<List<NewRevision>> examples) {
        if (database.rows(ANY_SCENARIO, row -> true).isEmpty()) {
            // Loading Jdbi takes about as long as solving the examples.
            CompletableFuture<Boolean> loaded = CompletableFuture.supplyAsync(database::isHealthy);
            List<NewRevision> revisions = examples.get();
            loaded.join();
            database.writeExclusively(handle -> {
                if (isEmpty(handle)) {
                    Instant now = clock.instant();
                    for (int i = 0; i < revisions.size(); i++) {
                        new RevisionRows(Ids.next(), 1, revisions.get(i), now.minusMillis(i)).insertFirst(handle);
                    }
                }
                return revisions;
            });
            database.changedScenarios().addAll();
        }
    }

    public Optional<ScenarioSummary> summary(String id) {
        return database.rows(ScenarioListing.SELECT + " where id = ?", ScenarioListing::summaryOf, Ids.fit(id)).stream()
                .findFirst();
    }

    public Optional<Revision> latest(String id) {
        return summary(id).flatMap(summary -> revision(id, summary.revision()));
    }

    public Optional<Revision> revision(String id, int number) {
        return database.read(handle -> handle.select("select *" + FROM_REVISION, Ids.fit(id), number)
                .map((row, context) ->
                        new Revision(RevisionRows.info(row), StoredDocument.read(handle.getConnection(), row)))
                .findOne());
    }

    /** The bytes of a revision's document, which tell how much memory reading it will take. */
    public Optional<Integer> documentLength(String id, int number) {
        return database.read(handle -> handle.select("select document_length" + FROM_REVISION, Ids.fit(id), number)
                .mapTo(Integer.class)
                .findOne());
    }

    /** Latest first; empty where there is no such scenario. */
    public List<RevisionInfo> revisions(String id) {
        return database.read(handle -> handle.select(
                        "select " + RevisionRows.INFO_COLUMNS
                                + " from revision where scenario_id = ? order by number desc",
                        Ids.fit(id))
                .map((row, context) -> RevisionRows.info(row))
                .list());
    }

    public ScenarioPage list(ListQuery query) {
        return ScenarioListing.list(database, index, query);
    }

    /** Archives or restores a scenario, and tells whether there is one with this id. */
    public boolean setArchived(String id, boolean archived) {
        return change(
                Ids.fit(id),
                handle -> handle.execute("update scenario set archived = ? where id = ?", archived, Ids.fit(id)) > 0);
    }

    /** A write that fails may still have been committed, so it is logged too. */
    private <T> T change(String id, Function<Handle, T> write) {
        try {
            return database.write(write);
        } finally {
            database.changedScenarios().add(id);
        }
    }

    private static boolean isEmpty(Handle handle) {
        return handle.select(ANY_SCENARIO).mapTo(String.class).findOne().isEmpty();
    }
}
