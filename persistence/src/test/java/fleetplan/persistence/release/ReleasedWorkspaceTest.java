package fleetplan.persistence.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import fleetplan.persistence.accounts.Accounts;
import fleetplan.persistence.accounts.ApiToken;
import fleetplan.persistence.accounts.Member;
import fleetplan.persistence.accounts.SignIn;
import fleetplan.persistence.accounts.TestAccounts;
import fleetplan.persistence.db.Backups;
import fleetplan.persistence.db.Database;
import fleetplan.persistence.db.DatabaseLocation;
import fleetplan.persistence.db.Databases;
import fleetplan.persistence.db.ReleasedTables;
import fleetplan.persistence.fixtures.OnEachDatabase;
import fleetplan.persistence.fixtures.Samples;
import fleetplan.persistence.links.LinkStore;
import fleetplan.persistence.links.LinkTerms;
import fleetplan.persistence.links.ShareLink;
import fleetplan.persistence.scenarios.ListQuery;
import fleetplan.persistence.scenarios.Revision;
import fleetplan.persistence.scenarios.RevisionInfo;
import fleetplan.persistence.scenarios.ScenarioStore;
import fleetplan.persistence.scenarios.ScenarioSummary;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Properties;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What release 1.0 stored opens whole and works. The samples' README says what it holds. */
class ReleasedWorkspaceTest extends OnEachDatabase {
    private static final String ADMINISTRATOR = "Administrator";
    private static final String PLANNER = "Planner Zürich";

    private final Properties keys = new Properties();
    private Clock whenWritten;
    private String depot;

    @BeforeEach
    void readKeys() throws IOException {
        keys.load(sample("keys.properties"));
        whenWritten = Clock.fixed(Instant.parse(keys.getProperty("written")), ZoneOffset.UTC);
        depot = keys.getProperty("scenario");
    }

    @Test
    void itsDatabaseFileOpens() throws IOException {
        try (Database opened = openReleasedFile()) {
            assertWhole(opened);

            Accounts accounts = TestAccounts.in(opened, whenWritten);
            assertThat(accounts.sessions().memberOf(keys.getProperty("session")).map(Member::name))
                    .contains(ADMINISTRATOR);
            assertThat(accounts.invitations().accept(keys.getProperty("invitation"), "Newcomer", "a new password"))
                    .isPresent();
            assertThat(accounts.sessions().signIn("Newcomer", "a new password", ""))
                    .isInstanceOf(SignIn.Granted.class);
        }
    }

    @Test
    void itsTablesAreMigrated() throws IOException {
        DatabaseLocation released = emptyLocation();
        ReleasedTables.create(released, new GZIPInputStream(sample("backup.json.gz")));
        try (Database migrated = Databases.open(released)) {
            assertWhole(migrated);
        }
    }

    @Test
    void itsBackupRestores() throws IOException {
        assertThat(new Backups(database).restore(sample("backup.json.gz"), false))
                .isTrue();
        restart();
        assertWhole(database);
    }

    @Test
    void itsDatabaseFileMovesThroughANewBackup() throws IOException {
        ByteArrayOutputStream backup = new ByteArrayOutputStream();
        try (Database opened = openReleasedFile()) {
            new Backups(opened).write(backup);
        }
        assertThat(new Backups(database).restore(new ByteArrayInputStream(backup.toByteArray()), false))
                .isTrue();
        assertWhole(database);
    }

    private void assertWhole(Database opened) throws IOException {
        ScenarioStore store = new ScenarioStore(opened);
        assertEveryRevision(store);
        assertLists(store);
        assertLinks(opened);
        assertAccounts(TestAccounts.in(opened, whenWritten));

        store.save(depot, 4, draft("Saved since"));
        assertThat(store.latest(depot).orElseThrow().info())
                .extracting(RevisionInfo::number, RevisionInfo::name)
                .containsExactly(5, "Saved since");
    }

    private void assertEveryRevision(ScenarioStore store) throws IOException {
        JsonNode rows = JsonMapper.shared()
                .readTree(new GZIPInputStream(sample("backup.json.gz")))
                .at("/tables/revision");
        assertThat(rows).hasSize(7);
        for (JsonNode row : rows) {
            RevisionInfo written = new RevisionInfo(
                    row.get("scenario_id").asString(),
                    row.get("number").asInt(),
                    row.get("name").asString(),
                    row.get("headline").asString(),
                    row.get("author").asString(),
                    row.get("note").asString(),
                    Instant.ofEpochMilli(row.get("saved_at").asLong()));
            Revision revision =
                    store.revision(written.scenarioId(), written.number()).orElseThrow();
            assertThat(revision.info()).isEqualTo(written);
            assertThat(revision.document()).isEqualTo(row.get("document").asString());
            assertThat(revision.scenario().name()).isEqualTo(written.name());
        }
        assertThat(store.revisions(depot))
                .extracting(RevisionInfo::note)
                .containsExactly("Renamed", "Restored revision 1", "New quote", "First draft");
    }

    private void assertLists(ScenarioStore store) {
        assertThat(list(store, "", false))
                .extracting(ScenarioSummary::name, ScenarioSummary::revision, ScenarioSummary::units)
                .containsExactly(
                        tuple("Depot in Zürich, agreed", 4, 4L),
                        tuple("Six machines (the paper's example)", 1, 6L),
                        tuple("Town works depot (illustrative)", 1, 33L));
        assertThat(list(store, "zurich", false)).extracting(ScenarioSummary::id).containsExactly(depot);
        assertThat(list(store, "", true))
                .extracting(ScenarioSummary::id)
                .containsExactly(keys.getProperty("scenario.archived"));
    }

    private void assertLinks(Database opened) {
        LinkStore links = new LinkStore(opened, whenWritten);
        assertThat(links.open(keys.getProperty("link.frozen")).map(ShareLink::terms))
                .contains(new LinkTerms(depot, 2, "Board", "/fleet", null));
        assertThat(links.open(keys.getProperty("link.following")).map(ShareLink::terms))
                .contains(new LinkTerms(depot, null, "Workshop", "/schedule", null));
        assertThat(links.open(keys.getProperty("link.expiring"))).isPresent();
        assertThat(links.open(keys.getProperty("link.revoked"))).isEmpty();

        assertThat(new LinkStore(opened, Clock.offset(whenWritten, Duration.ofDays(7))).list(depot))
                .extracting(link -> link.terms().label(), ShareLink::createdBy, ShareLink::state)
                .containsExactlyInAnyOrder(
                        tuple("Board", ADMINISTRATOR, ShareLink.State.ACTIVE),
                        tuple("Workshop", PLANNER, ShareLink.State.ACTIVE),
                        tuple("Auditor", ADMINISTRATOR, ShareLink.State.EXPIRED),
                        tuple("Sent by mistake", ADMINISTRATOR, ShareLink.State.REVOKED));
    }

    private void assertAccounts(Accounts accounts) {
        assertThat(accounts.members().list())
                .extracting(Member::name, Member::administrator, Member::state)
                .containsExactlyInAnyOrder(
                        tuple(ADMINISTRATOR, true, Member.State.ACTIVE),
                        tuple(PLANNER, false, Member.State.ACTIVE),
                        tuple("Leaver", false, Member.State.DISABLED),
                        tuple("Newcomer", false, Member.State.INVITED));
        assertThat(accounts.sessions().signIn(PLANNER, "zweites Paßwort 2", "")).isInstanceOf(SignIn.Granted.class);
        assertThat(accounts.sessions().signIn("Leaver", "third sample password", ""))
                .isNotInstanceOf(SignIn.Granted.class);

        Member owner = accounts.tokens().memberOf(keys.getProperty("token")).orElseThrow();
        assertThat(owner.name()).isEqualTo(PLANNER);
        assertThat(accounts.tokens().list(owner)).extracting(ApiToken::label).containsExactly("Nightly export");
        assertThat(accounts.tokens().memberOf(keys.getProperty("token.revoked")))
                .isEmpty();
        assertThat(accounts.tokens().memberOf(keys.getProperty("token.disabled")))
                .isEmpty();
    }

    private Database openReleasedFile() throws IOException {
        Path data = Files.createDirectory(folder.resolve("released"));
        Files.copy(new GZIPInputStream(sample("fleetplan.mv.db.gz")), data.resolve("fleetplan.mv.db"));
        return Databases.open(data);
    }

    private static List<ScenarioSummary> list(ScenarioStore store, String search, boolean archived) {
        return store.list(new ListQuery(search, ListQuery.Sort.NAME, false, archived, 1, 9))
                .scenarios();
    }

    private static InputStream sample(String name) {
        return new ByteArrayInputStream(Samples.bytes("workspace-1.0/" + name));
    }
}
