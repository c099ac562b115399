package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.e2e.support.BrowserTest;
import fleetplan.e2e.support.Documents;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class HistoryIT extends BrowserTest {
    @Test
    void listsViewsComparesAndRestoresRevisions() throws IOException {
        openCopyOf(PAPER);
        visitor.edit("Price of a new unit", "16");
        visitor.unfold("More");
        visitor.field("Note for the next save").fill("New quote <b>today</b>");
        visitor.press("Save");
        visitor.follow("History");
        assertThat(visitor.text("#revisions li")).contains("Revision 2", "Latest", "New quote <b>today</b>");
        visitor.inspect("history");

        visitor.follow("What changed in revision 2");
        visitor.choose("Strategy", "Strategy 3");
        visitor.page().waitForURL("**strategy=1*");
        visitor.settle();
        assertThat(visitor.rows("assumption-differences")).containsExactly("Machine | Price of a new unit | 14 | 16");
        assertThat(visitor.text(".answer"))
                .startsWith("1 assumption differs. Under Strategy 3, profit over 6 years falls from 185 to ");
        assertThat(visitor.series("investment")).hasSize(2).first().isEqualTo("Revision 1: Strategy 3: 12 12 12 0 0 0");
        assertThat(visitor.rows("totals").get(1)).startsWith("Strategy 4.1 | 159 | ");
        assertThat(Files.readString(
                        visitor.download(visitor.page().getByLabel("Download CSV: Assumptions that differ"))))
                .contains("Price of a new unit");
        visitor.inspect("differences");

        visitor.follow("Revision 1");
        assertThat(visitor.field("Price of a new unit").inputValue()).isEqualTo("14");
        assertThat(visitor.page().locator("#save").count()).isZero();
        visitor.inspect("old-revision");

        visitor.follow("History");
        visitor.press("Restore revision 1");
        assertThat(visitor.field("Price of a new unit").inputValue()).isEqualTo("14");
        visitor.follow("History");
        assertThat(visitor.text("#revisions")).contains("Revision 3", "Restored revision 1", "New quote");
    }

    @Test
    void comparesTwoScenariosThatHaveLittleInCommon() {
        visitor.follow(PAPER);
        visitor.follow("History");
        visitor.field("Search scenarios").fill("depot");
        visitor.press("Search");
        visitor.follow(DEPOT);

        assertThat(visitor.text(".answer"))
                .contains("In Scenario A, Strategy 4.1 has a profit of 159", "In Scenario B");
        assertThat(visitor.text(".notice")).contains("not like for like");
        assertThat(visitor.rows("assumption-differences")).contains("Scenario | Periods compared | 6 | 10");
        visitor.inspect("differences-of-scenarios");
    }

    @Test
    void restoringNeverBuriesARevisionThatTheReaderHasNotSeen() {
        String path = server.post("/api/scenarios", Documents.machines("One"))
                .headers()
                .firstValue("Location")
                .orElseThrow();
        server.post(path + "/revisions?base=1", Documents.machines("Two"));
        visitor.open(server.url(path.replace("/api", "") + "/history"));
        server.post(path + "/revisions?base=2", Documents.machines("Three"));

        visitor.press("Restore revision 1");
        visitor.expectErrors("409");
        assertThat(visitor.text("main")).contains("nothing was restored");
        assertThat(server.get(path).body()).contains("Three");
    }

    @Test
    void onLoopbackShareWarnsThatItsLinksAreLocal() {
        visitor.follow(PAPER);
        visitor.follow("Share");
        assertThat(visitor.text("#local-warning")).contains("only on this computer");
        visitor.inspect("share-local");
    }
}
