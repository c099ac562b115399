package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.e2e.support.BrowserTest;
import fleetplan.e2e.support.Registers;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** A register that knows more of its units than their class and year. */
class ImportFactsIT extends BrowserTest {
    static final String REGISTER = """
            Unit,Type,Make,Model,Dept,Year,Miles,Price,Yard
            V1,Van,Acme,K1,Parks,2019,84000,30000,North
            V2,Van,Acme,K1,Parks,2022,51000,32000,North
            V3,Van,Acme,K2,Water,2024,9900000,34000,South
            V4,Van,Acme,K2,Water,2025,broken,35000,South
            V5,Van,Acme,K2,Water,2026,9000,100,South
            F1,Fire engine,Borel,P9,Fire,2012,60000,700000,North
            """;

    static final String NEWER = """
            Unit,Type,Make,Model,Dept,Year,Miles,Price
            V2,Van,Acme,K1,Water,2022,62000,32000
            V3,Van,Acme,K2,Water,2024,40000,34000
            V4,Van,Acme,K2,Water,2025,30000,35000
            V5,Van,Acme,K2,Water,2026,19000,36000
            V6,Van,Acme,K3,Parks,2027,4000,38000
            F1,Fire engine,Borel,P9,Fire,2012,64000,700000
            """;

    private void read(String register, String start) {
        Registers.upload(visitor, "city.csv", register);
        visitor.page().waitForResponse(response -> response.url().contains("start=" + start), () -> {
            visitor.field("First month of the plan").fill(start);
            visitor.field("First month of the plan").press("Tab");
        });
        visitor.settle();
    }

    @Test
    void showsTheFactsDoubtsWhatIsOutOfLineAndKeepsTheAnswers() {
        visitor.follow("Import");
        read(REGISTER, "2027-02");
        assertThat(visitor.rows("preview").get(0))
                .isEqualTo("2 | V1 | Van | 2019 | 8 | 1 | 30,000 | Parks | Acme K1 | 84,000");
        assertThat(visitor.text(".findings")).contains("line 5: broken");
        visitor.choose("Department", "I: Yard");
        visitor.inspect("import-facts");
        visitor.press("Continue");

        assertThat(visitor.text("#doubts")).contains("V3 (9,900,000 miles)");
        assertThat(visitor.text("#doubted-prices")).contains("100 for V5 of \"Van\"");
        assertThat(visitor.text("#stand-ins")).contains("18 years, as for a fire engine");
        visitor.unfold("Confirm prices");
        visitor.field("Use the prices of Van").check();
        visitor.field("Inflation, % a year").fill("300");
        visitor.field("Budget a year").fill("900k");
        visitor.field("Fire engine").check();
        visitor.field("New name").fill("Pumper");
        visitor.press("Merge or rename");
        assertThat(visitor.field("Use the prices of Van").isChecked()).isTrue();
        visitor.inspect("import-doubts");

        visitor.press("Make the plan");
        assertThat(visitor.text("#fault-summary")).contains("Must be from -20 to 99.");
        visitor.expectErrors("422");
        visitor.field("Inflation, % a year").fill("3");
        visitor.press("Make the plan");
        visitor.awaitWork();
        String scenario = visitor.page()
                .request()
                .get(visitor.page().url().replaceFirst(".*/scenarios/([^/?]+).*", server.url("/api/scenarios/") + "$1"))
                .text();
        assertThat(scenario).contains("\"North\"", "\"Acme K1\"", "84000", "900000", "0.03", "\"choice\"");
    }

    @Test
    void listsWhatANewerRegisterChanges() throws IOException {
        visitor.follow("Import");
        read(REGISTER, "2027-02");
        visitor.press("Continue");
        visitor.press("Make the plan");
        visitor.unfold("More");
        visitor.follow("Import a newer register");
        read(NEWER, "2028-02");
        visitor.press("Continue");

        assertThat(visitor.text(".findings")).contains("1 unit came, 1 went and 1 changed.");
        visitor.unfold("Show what came, went and changed");
        assertThat(visitor.rows("changes"))
                .containsExactly(
                        "Came | V6 | Van | 1 | Acme K3, Parks",
                        "Went | V1 | Van | 1 | Acme K1, Parks",
                        "Changed | V2 | Van | 1 | department from \"Parks\" to \"Water\"");
        visitor.inspect("import-changes");
        assertThat(Files.readString(visitor.download(visitor.page().getByText("Download CSV"))))
                .contains("Came,V6,Van,1");
    }
}
