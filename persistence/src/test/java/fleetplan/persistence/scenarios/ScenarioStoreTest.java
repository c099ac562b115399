package fleetplan.persistence.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.scenario.Scenario;
import fleetplan.persistence.db.Backups;
import fleetplan.persistence.db.StorageException;
import fleetplan.persistence.fixtures.OnEachDatabase;
import fleetplan.persistence.fixtures.Samples;
import fleetplan.persistence.format.ScenarioJson;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScenarioStoreTest extends OnEachDatabase {
    private ScenarioStore store() {
        return new ScenarioStore(database, clock, Long.MAX_VALUE, bytes -> {});
    }

    @Test
    void keepsEachRevisionLetterForLetterAcrossARestart() {
        String typed = Samples.everyField().replace("\n", "\r\n\t");
        RevisionInfo first =
                store().create(new NewRevision(ScenarioJson.read(typed), typed, "Best: A", "Zoë", "first"));
        clock.advance(Duration.ofHours(1));
        store().save(first.scenarioId(), 1, draft("Renamed"));
        restart();

        assertThat(store().revision(first.scenarioId(), 1)).contains(new Revision(first, typed));
        assertThat(store().latest(first.scenarioId()).orElseThrow().scenario())
                .isEqualTo(draft("Renamed").scenario());
        assertThat(store().revisions(first.scenarioId()))
                .extracting(RevisionInfo::number)
                .containsExactly(2, 1);
        assertThat(store().summary(first.scenarioId()))
                .contains(new ScenarioSummary(
                        first.scenarioId(), 2, "Renamed", "headline", 6, 1, clock.instant(), "Ada", false));
    }

    @Test
    void ofManySavesOnOneBaseExactlyOneWins() {
        String id = store().create(draft("Start")).scenarioId();

        List<SaveOutcome> outcomes = race(8, runner -> store().save(id, 1, draft("By " + runner)));

        Revision winner = store().latest(id).orElseThrow();
        assertThat(outcomes)
                .containsOnly(new SaveOutcome.Saved(winner.info()), new SaveOutcome.Conflict(2))
                .containsOnlyOnce(new SaveOutcome.Saved(winner.info()));
        assertThat(store().revisions(id)).hasSize(2);
    }

    @Test
    void aBaseThatDoesNotExistIsAConflict() {
        String id = store().create(draft("Start")).scenarioId();
        for (int base : new int[] {0, 2, -1, Integer.MAX_VALUE}) {
            assertThat(store().save(id, base, draft("Late"))).isInstanceOf(SaveOutcome.Conflict.class);
        }
        assertThatThrownBy(() -> store().save("unknown", 1, draft("Lost"))).isInstanceOf(NoSuchElementException.class);
        assertThat(store().latest("nul\0")).isEmpty();
    }

    @Test
    void searchesWordsWhateverTheirCaseAndAccentsAndTakesWildcardsLiterally() {
        Stream.of("Vans in Zürich", "100% electric vans", "Buses_2027", "Автобуси")
                .forEach(name -> store().create(draft(name)));

        assertThat(found("zurich VANS")).containsExactly("Vans in Zürich");
        assertThat(found("%")).containsExactly("100% electric vans");
        assertThat(found("_")).containsExactly("Buses_2027");
        assertThat(found("автоБУС")).containsExactly("Автобуси");
        assertThat(found("machine")).hasSize(4);
        assertThat(found("' or 1=1 -- \0 \\ !")).isEmpty();
    }

    @Test
    void aSearchInMemoryGivesWhatTheDatabaseDoesThroughEveryKindOfChange() {
        ScenarioStore indexed = store();
        ScenarioStore unindexed = new ScenarioStore(database, clock, 0, bytes -> {});
        Random random = new Random(1);
        List<String> words = List.of("Vans", "van", "Zürich", "5%", "a_b", "Автобус", "🚚", "!");
        Supplier<String> text = () -> words.get(random.nextInt(8)) + " " + words.get(random.nextInt(8));
        Supplier<NewRevision> revision = () -> NewRevision.of(
                SyntheticFleets.scenario(1, 1, 1 + random.nextInt(3), 2).toBuilder()
                        .name(text.get())
                        .build(),
                "",
                "",
                "");
        List<String> ids = new ArrayList<>();
        int found = 0;
        for (int change = 0; change < 90; change++) {
            clock.advance(Duration.ofMinutes(random.nextInt(2)));
            String id = ids.isEmpty() ? "" : ids.get(random.nextInt(ids.size()));
            switch (change % 3) {
                case 0 -> ids.add(store().create(revision.get()).scenarioId());
                case 1 -> store().save(id, store().summary(id).orElseThrow().revision(), revision.get());
                default -> store().setArchived(id, random.nextInt(3) == 0);
            }
            for (ListQuery.Sort sort : ListQuery.Sort.values()) {
                String typed = text.get().substring(0, 2 + random.nextInt(2));
                ListQuery query =
                        new ListQuery(typed, sort, random.nextBoolean(), random.nextInt(4) == 0, random.nextInt(5), 3);
                ScenarioPage page = indexed.list(query);
                assertThat(page).as("%s", query).isEqualTo(unindexed.list(query));
                found += page.scenarios().size();
            }
        }
        assertThat(found).isGreaterThan(200);
    }

    @Test
    void aSearchSeesARestoreAndMoreChangesThanTheLogHolds() {
        ScenarioStore store = store();
        ListQuery vans = new ListQuery("vans", ListQuery.Sort.NAME, false, false, 1, 9);
        store.create(draft("Old vans"));
        ByteArrayOutputStream backup = new ByteArrayOutputStream();
        new Backups(database).write(backup);
        assertThat(store.list(vans).total()).isEqualTo(1);

        store.create(draft("New vans"));
        IntStream.range(0, 10_000).forEach(other -> database.changedScenarios().add("other"));
        assertThat(store.list(vans).total()).isEqualTo(2);

        new Backups(database).restore(new ByteArrayInputStream(backup.toByteArray()), true);
        assertThat(store.list(vans).total()).isEqualTo(1);
    }

    @Test
    void anIndexThatOutgrowsItsRoomGivesItBackAndSearchesStayRight() {
        List<Long> sizes = new ArrayList<>();
        ScenarioStore store = new ScenarioStore(database, clock, 1_000, sizes::add);
        for (int count = 1; count <= 8; count++) {
            store.create(draft("Vans " + count));
            assertThat(store.list(new ListQuery("vans", ListQuery.Sort.NAME, false, false, 1, 9))
                            .scenarios())
                    .hasSize(count);
        }
        if (database.isEmbedded()) {
            assertThat(sizes).hasSizeBetween(3, 5).endsWith(0L).allMatch(bytes -> bytes <= 1_000);
        }
    }

    @Test
    void sortsPagesAndArchives() {
        List<String> ids = new ArrayList<>();
        for (String name : List.of("b", "C", "a")) {
            Scenario scenario = SyntheticFleets.scenario(1, 2, 10 * name.charAt(0), 5).toBuilder()
                    .name(name)
                    .build();
            ids.add(store().create(NewRevision.of(scenario, "", "", "")).scenarioId());
            clock.advance(Duration.ofMinutes(1));
        }
        assertThat(names(new ListQuery("", ListQuery.Sort.NAME, false, false, 1, 9)))
                .containsExactly("a", "b", "C");
        assertThat(names(new ListQuery("", ListQuery.Sort.NAME, true, false, 1, 9)))
                .containsExactly("C", "b", "a");
        assertThat(names(new ListQuery("", ListQuery.Sort.UNITS, false, false, 1, 9)))
                .containsExactly("b", "a", "C");
        assertThat(names(new ListQuery("", ListQuery.Sort.CHANGED, false, false, 1, 2)))
                .containsExactly("a", "C");
        assertThat(store().list(new ListQuery("", ListQuery.Sort.CHANGED, false, false, 99, 2)))
                .isEqualTo(new ScenarioPage(List.of(store().summary(ids.get(0)).orElseThrow()), 3, 2, 2));

        assertThat(store().setArchived(ids.get(0), true)).isTrue();
        assertThat(found("")).containsExactly("a", "C");
        assertThat(names(new ListQuery("", ListQuery.Sort.NAME, false, true, 1, 9)))
                .containsExactly("b");
        store().setArchived(ids.get(0), false);
        assertThat(found("")).hasSize(3);
    }

    @Test
    void seedsOnceEvenWhenInstancesStartTogether() {
        race(4, runner -> {
            store().seedOnFirstRun(() -> List.of(draft("First"), draft("Second")));
            return runner;
        });
        assertThat(names(new ListQuery("", ListQuery.Sort.CHANGED, false, false, 1, 9)))
                .containsExactly("First", "Second");
    }

    @Test
    void storesNamesThatAColumnCannotHold() {
        NewRevision odd = draft("nul \0 half \uD800 whole 🚚 " + "語".repeat(5_000));
        String id = store().create(odd).scenarioId();
        assertThat(store().latest(id).orElseThrow().scenario()).isEqualTo(odd.scenario());
    }

    @Test
    void aFailedWriteThrowsAndStoresNothing() {
        String id = store().create(draft("Start")).scenarioId();
        database.write(handle -> handle.execute("alter table revision add check (number < 2)"));

        assertThatThrownBy(() -> store().save(id, 1, draft("Lost"))).isInstanceOf(StorageException.class);
        assertThat(store().summary(id).orElseThrow().name()).isEqualTo("Start");
    }

    private List<String> found(String search) {
        return names(new ListQuery(search, ListQuery.Sort.NAME, false, false, 1, 9));
    }

    private List<String> names(ListQuery query) {
        return store().list(query).scenarios().stream()
                .map(ScenarioSummary::name)
                .toList();
    }
}
