package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.library.YearHistory;
import fleetplan.persistence.accounts.Accounts;
import fleetplan.persistence.accounts.Member;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.persistence.links.LinkStore;
import fleetplan.persistence.links.LinkTerms;
import fleetplan.persistence.scenarios.NewRevision;
import fleetplan.persistence.scenarios.ScenarioStore;
import fleetplan.web.http.Site;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** A share link opens one revision, and planned against actual is read from earlier ones. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SharedNextYearTest {
    /** Only last year's revision has it. */
    private static final String GONE_UNIT = "SOLD-VAN";

    private ServerUnderTest server;
    private ScenarioStore store;
    private String scenarioId;
    private String nextYear;
    private String memberCookie;

    @BeforeAll
    void start(@TempDir Path data) throws IOException {
        server = new ServerUnderTest(data, Site.of("127.0.0.1", "", true));
        store = new ScenarioStore(server.database);
        scenarioId = store.create(vans("2027-01", GONE_UNIT, "")).scenarioId();
        store.save(scenarioId, 1, vans("2028-01", "OTHER-VAN", YearHistory.IMPORTED + "vans.csv"));
        LinkStore links = new LinkStore(server.database, Clock.systemUTC());
        nextYear = "/s/"
                + links.create(new LinkTerms(scenarioId, 2, "", "", null), "").token() + "/next-year";
        Accounts accounts = Accounts.in(server.database);
        Member member = accounts.invitations()
                .accept(accounts.invitations().invite("Clerk", false).token(), "", "a long enough password")
                .orElseThrow();
        memberCookie = "fleetplan_session=" + accounts.sessions().start(member);
    }

    @AfterAll
    void stop() {
        server.close();
    }

    @Test
    void onlyAMemberSeesPlannedAgainstActual() {
        assertThat(server.get(nextYear, "Cookie", memberCookie).body()).contains("Planned against actual", GONE_UNIT);

        assertThat(server.get(nextYear).body())
                .contains("Start 2029 as if")
                .doesNotContain("Planned against actual", GONE_UNIT, scenarioId);
    }

    @Test
    void onlyAMemberDownloadsItsLists() {
        String gone = nextYear + "?csv=review-gone";
        assertThat(server.get(gone, "Cookie", memberCookie).body()).contains(GONE_UNIT);

        HttpResponse<String> reply = server.get(gone);
        assertThat(reply.statusCode()).isEqualTo(404);
        assertThat(reply.body()).doesNotContain(GONE_UNIT);
    }

    @Test
    void aVisitorCannotStartTheNextYear() {
        PlainBrowser page = new PlainBrowser(server, nextYear);
        assertThat(page.count("#start-next-year")).isZero();

        page.post("start-next-year");

        assertThat(page.reply().statusCode()).isEqualTo(403);
        assertThat(page.reply().body()).contains("Changes cannot be saved here.");
        assertThat(store.revisions(scenarioId)).hasSize(2);
    }

    private static NewRevision vans(String start, String unit, String note) {
        String document = """
                {"format": 1, "name": "Vans", "start": "%s", "periods": 4, "choice": {"strategy": "At four"},
                 "classes": [{"name": "Van", "price": 30000, "life": 4, "pastLastAge": "repeat",
                    "cost": [1000, 2000, 4000, 8000, 16000], "resale": [26000, 22000, 18000, 14000, 10000],
                    "fleet": [{"age": 4, "id": "%s"}]}],
                 "strategies": [{"name": "At four", "type": "fixedAge"}]}
                """.formatted(start, unit);
        return NewRevision.of(ScenarioJson.read(document), "", "", note);
    }
}
