package fleetplan.library;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import fleetplan.compute.Solutions;
import fleetplan.engine.examples.DepotExample;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Scenario;
import fleetplan.persistence.scenarios.NewRevision;
import fleetplan.persistence.scenarios.RevisionInfo;
import fleetplan.persistence.scenarios.SaveOutcome;
import fleetplan.persistence.scenarios.ScenarioStore;
import fleetplan.persistence.scenarios.ScenarioSummary;
import fleetplan.text.NumberStyle;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.stream.Stream;

/** Stores scenarios with their headline, and reads revisions back. Reads throw {@link NotFoundException}. */
public final class Library {
    private static final long MAX_CHARACTERS = 10_000_000;

    /** A revision, read. */
    public record Saved(RevisionInfo info, Scenario scenario, int characters) {}

    private final ScenarioStore store;
    private final Solutions solutions;

    /** Revisions never change, so each is parsed once. */
    private final Cache<String, Saved> read = Caffeine.newBuilder()
            .maximumWeight(MAX_CHARACTERS)
            .weigher((String key, Saved saved) -> saved.characters())
            .build();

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
        store.seedOnFirstRun(() -> Stream.of(PaperExample.scenario(), DepotExample.scenario(defaultStart()))
                .map(example -> newRevision(example, "", ""))
                .toList());
    }

    public ScenarioSummary summary(String id) {
        return store.summary(id).orElseThrow(() -> new NotFoundException("No scenario has this address."));
    }

    public Saved latest(String id) {
        return revision(id, summary(id).revision());
    }

    public Saved revision(String id, int number) {
        return read.get(
                id + "/" + number,
                key -> store.revision(id, number)
                        .map(revision -> new Saved(
                                revision.info(),
                                revision.scenario(),
                                revision.document().length()))
                        .orElseThrow(() -> new NotFoundException("This scenario has no such revision.")));
    }

    /** Returns the new scenario's id. */
    public String create(Scenario scenario, String author) {
        return store.create(newRevision(scenario, author, "")).scenarioId();
    }

    public String createCopy(Scenario scenario, String author) {
        return create(scenario.toBuilder().name(scenario.name() + " (copy)").build(), author);
    }

    /** False, with nothing stored, where someone else has saved since {@code baseRevision}. */
    public boolean save(String id, int baseRevision, Scenario scenario, String author, String note) {
        return store.save(id, baseRevision, newRevision(scenario, author, note)) instanceof SaveOutcome.Saved;
    }

    /** The line that is stored with a revision, for lists. It is the same whoever saves. */
    public String headline(Scenario scenario) {
        return NumberStyle.PLAIN.during(() -> Headline.soFar(solutions, scenario));
    }

    private NewRevision newRevision(Scenario scenario, String author, String note) {
        return NewRevision.of(scenario, headline(scenario), author, note);
    }
}
