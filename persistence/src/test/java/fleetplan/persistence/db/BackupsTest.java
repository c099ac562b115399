package fleetplan.persistence.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.persistence.accounts.Accounts;
import fleetplan.persistence.accounts.SignIn;
import fleetplan.persistence.fixtures.OnEachDatabase;
import fleetplan.persistence.fixtures.Samples;
import fleetplan.persistence.links.LinkStore;
import fleetplan.persistence.links.LinkTerms;
import fleetplan.persistence.scenarios.ListQuery;
import fleetplan.persistence.scenarios.RevisionInfo;
import fleetplan.persistence.scenarios.ScenarioStore;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BackupsTest extends OnEachDatabase {
    @Test
    void restoresWhatRelease10StoredAndMovesItFromH2() {
        try (Database h2 = Databases.open(folder.resolve("h2"))) {
            assertThat(restore(h2, Samples.bytes("backup-1.0.json"), false)).isTrue();
            assertThat(restore(database, backupOf(h2), false)).isTrue();
        }

        ScenarioStore store = new ScenarioStore(database);
        assertThat(store.revisions("b7kq2m9xw4tz"))
                .extracting(RevisionInfo::note)
                .containsExactly("New quote", "");
        assertThat(store.latest("b7kq2m9xw4tz")
                        .orElseThrow()
                        .scenario()
                        .classes()
                        .get(0)
                        .price())
                .isEqualTo(42_000);
        assertThat(store.list(new ListQuery("zurich", ListQuery.Sort.NAME, false, false, 1, 9))
                        .total())
                .isEqualTo(1);
        assertThat(new LinkStore(database, clock)
                        .open("0123456789abcdef0123456789abcdef01234567")
                        .orElseThrow()
                        .terms())
                .isEqualTo(new LinkTerms("b7kq2m9xw4tz", 1, "Board", "/fleet", null));
        Accounts accounts = Accounts.in(database);
        assertThat(accounts.sessions().signIn("Ada", "sample password", "")).isInstanceOf(SignIn.Granted.class);
        assertThat(accounts.tokens().memberOf("fleetplan_sample").orElseThrow().name())
                .isEqualTo("Ada");
    }

    @Test
    void isConsistentWhilePeopleAreSaving() {
        ScenarioStore store = new ScenarioStore(database);
        AtomicBoolean saving = new AtomicBoolean(true);
        CompletableFuture<List<Integer>> savers = CompletableFuture.supplyAsync(() -> race(3, runner -> {
            while (saving.get()) {
                store.save(store.create(draft("New")).scenarioId(), 1, draft("Changed"));
            }
            return runner;
        }));
        List<byte[]> backups = new ArrayList<>();
        try (Database command = joinAsACommand()) {
            for (int i = 0; i < 12; i++) {
                store.create(draft("Before backup " + i));
                backups.add(backupOf(i % 2 == 0 ? database : command));
            }
        } finally {
            saving.set(false);
            savers.join();
        }

        try (Database copy = Databases.open(emptyLocation())) {
            for (int i = 0; i < backups.size(); i++) {
                restore(copy, backups.get(i), true);
                assertThat(count(copy, "select count(*) from revision"))
                        .isEqualTo(count(copy, "select sum(revision) from scenario"));
                assertThat(count(copy, "select count(*) from scenario where name like 'Before%'"))
                        .isEqualTo(i + 1);
            }
        }
    }

    @Test
    void overwritesNothingUnasked() {
        ScenarioStore store = new ScenarioStore(database);
        String mine = store.create(draft("Mine")).scenarioId();

        assertThat(restore(database, Samples.bytes("backup-1.0.json"), false)).isFalse();
        assertThat(store.latest(mine)).isPresent();
        assertThat(restore(database, Samples.bytes("backup-1.0.json"), true)).isTrue();
        assertThat(store.latest(mine)).isEmpty();
    }

    @Test
    void aDamagedBackupChangesNothing() {
        String mine = new ScenarioStore(database).create(draft("Mine")).scenarioId();
        byte[] whole = backupOf(database);
        byte[] wrongChecksum = whole.clone();
        wrongChecksum[whole.length - 6] ^= 1;
        String sample = new String(Samples.bytes("backup-1.0.json"), StandardCharsets.UTF_8);
        Stream<byte[]> edited = Stream.of(
                        "",
                        Samples.everyField(),
                        sample.substring(0, sample.length() / 2),
                        sample.replace("\"schema\": 1", "\"schema\": 99"),
                        sample.replace("\"member\"", "\"workspace_lock\""),
                        sample.replace("\"label\"", "\"colour\""),
                        sample.replace("\"id\": \"b7kq2m9xw4tz\"", "\"id\": \"other\""))
                .map(text -> text.getBytes(StandardCharsets.UTF_8));

        Stream.concat(edited, Stream.of(wrongChecksum, Arrays.copyOf(whole, whole.length - 3)))
                .forEach(damaged -> {
                    assertThatThrownBy(() -> restore(database, damaged, true))
                            .isInstanceOf(UnreadableBackupException.class);
                    assertThat(new ScenarioStore(database).latest(mine)).isPresent();
                });
    }

    private Database joinAsACommand() {
        database.admitCommands();
        return Databases.join(location);
    }

    private static long count(Database in, String sql) {
        return in.read(handle -> handle.select(sql).mapTo(Long.class).one());
    }

    private static byte[] backupOf(Database source) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new Backups(source).write(bytes);
        return bytes.toByteArray();
    }

    private static boolean restore(Database target, byte[] backup, boolean replace) {
        return new Backups(target).restore(new ByteArrayInputStream(backup), replace);
    }
}
