package fleetplan.library;

import fleetplan.compute.Footprint;
import fleetplan.compute.MemoryBudget;
import fleetplan.compute.MemoryCache;
import fleetplan.compute.RequestMemory;
import fleetplan.compute.Solutions;
import fleetplan.engine.examples.DepotExample;
import fleetplan.engine.examples.ElectricExample;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Scenario;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.persistence.scenarios.NewRevision;
import fleetplan.persistence.scenarios.Revision;
import fleetplan.persistence.scenarios.RevisionInfo;
import fleetplan.persistence.scenarios.SaveOutcome;
import fleetplan.persistence.scenarios.ScenarioStore;
import fleetplan.persistence.scenarios.ScenarioSummary;
import fleetplan.text.NumberStyle;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Stores scenarios with their headline, and reads revisions back. Reads throw {@link NotFoundException}. */
public final class Library {
    /** A revision, read. */
    public record Saved(RevisionInfo info, Scenario scenario) {}

    private final ScenarioStore store;
    private final Solutions solutions;

    /** Revisions never change, so each is parsed once. */
    private final MemoryCache<String, Saved> read = MemoryCache.ofRecomputable(MemoryBudget.HEAP);

    private final Map<String, CompletableFuture<Boolean>> beingRead = new ConcurrentHashMap<>();

    public Library(ScenarioStore store, Solutions solutions) {
        this.store = store;
        this.solutions = solutions;
    }

    /** Next January, when a plan starts unless its maker says otherwise. */
    public static YearMonth defaultStart() {
        return YearMonth.now(ZoneOffset.UTC).plusYears(1).withMonth(1);
    }

    /** Gives a first run its examples. */
    public void seed() {
        store.seedOnFirstRun(() -> Stream.of(
                        PaperExample.scenario(),
                        DepotExample.scenario(defaultStart()),
                        ElectricExample.scenario(defaultStart()))
                .map(example -> NewRevision.of(example, headline(example), "", ""))
                .toList());
    }

    public ScenarioSummary summary(String id) {
        return store.summary(id).orElseThrow(() -> new NotFoundException("No scenario has this address."));
    }

    public Saved latest(String id) {
        return revision(id, summary(id).revision());
    }

    /** Latest first. */
    public List<RevisionInfo> revisions(String id) {
        return store.revisions(id);
    }

    public Saved revision(String id, int number) {
        String key = keyOf(id, number);
        return read.find(key).orElseGet(() -> {
            // Those who open a revision together wait for the first to read it, and so need no memory to do the same.
            CompletableFuture<Boolean> mine = new CompletableFuture<>();
            Optional.ofNullable(beingRead.putIfAbsent(key, mine)).ifPresent(CompletableFuture::join);
            try {
                return read.find(key).orElseGet(() -> parse(id, number));
            } finally {
                beingRead.remove(key, mine);
                mine.complete(true);
            }
        });
    }

    private Saved parse(String id, int number) {
        return RequestMemory.during(Footprint.toCopy(documentLength(id, number)), () -> {
            Revision revision = stored(id, number);
            return keep(revision.info(), RequestMemory.parse(revision.document()));
        });
    }

    /** A revision's document as it was saved, unless only writing it anew brings it within the limit on uploads. */
    public byte[] document(String id, int number) {
        int length = documentLength(id, number);
        if (length > ScenarioJson.MAX_BYTES) {
            return fileOf(revision(id, number).scenario());
        }
        return RequestMemory.during(
                Footprint.toCopy(length),
                () -> RequestMemory.hold(stored(id, number).document().getBytes(StandardCharsets.UTF_8)));
    }

    /** A scenario as a file to download. */
    public static byte[] fileOf(Scenario scenario) {
        return RequestMemory.during(
                Footprint.toWrite(scenario),
                () -> RequestMemory.hold(ScenarioJson.write(scenario).getBytes(StandardCharsets.UTF_8)));
    }

    /** Returns the new scenario's id. */
    public String create(Scenario scenario, String author) {
        return keep(write(scenario, author, "", store::create), scenario).info().scenarioId();
    }

    public String createCopy(Scenario scenario, String author) {
        return create(scenario.toBuilder().name(scenario.name() + " (copy)").build(), author);
    }

    /** False, with nothing stored, where someone else has saved since {@code baseRevision}. */
    public boolean save(String id, int baseRevision, Scenario scenario, String author, String note) {
        SaveOutcome outcome = write(scenario, author, note, revision -> store.save(id, baseRevision, revision));
        if (outcome instanceof SaveOutcome.Saved saved) {
            keep(saved.revision(), scenario);
        }
        return outcome instanceof SaveOutcome.Saved;
    }

    /** The line that is stored with a revision, for lists. It is the same whoever saves. */
    public String headline(Scenario scenario) {
        return NumberStyle.PLAIN.during(() -> Headline.soFar(solutions, scenario));
    }

    private <T> T write(Scenario scenario, String author, String note, Function<NewRevision, T> toStore) {
        String headline = headline(RequestMemory.hold(scenario));
        return RequestMemory.during(
                Footprint.toWrite(scenario), () -> toStore.apply(NewRevision.of(scenario, headline, author, note)));
    }

    private Revision stored(String id, int number) {
        return store.revision(id, number).orElseThrow(Library::noSuchRevision);
    }

    private int documentLength(String id, int number) {
        return store.documentLength(id, number).orElseThrow(Library::noSuchRevision);
    }

    private Saved keep(RevisionInfo info, Scenario scenario) {
        Saved saved = new Saved(info, scenario);
        read.put(
                keyOf(info.scenarioId(), info.number()),
                saved,
                scenario,
                2L * info.note().length());
        return saved;
    }

    private static String keyOf(String id, int number) {
        return id + "/" + number;
    }

    private static NotFoundException noSuchRevision() {
        return new NotFoundException("This scenario has no such revision.");
    }
}
