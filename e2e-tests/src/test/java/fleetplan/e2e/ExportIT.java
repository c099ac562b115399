package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import fleetplan.e2e.support.BrowserTest;
import fleetplan.e2e.support.Workbooks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExportIT extends BrowserTest {
    private static final String DEPOT_WITH_IDS = """
            {"format": 1, "name": "=Yard", "currency": "$", "start": "2027-01", "periods": 3,
             "classes": [
               {"name": "=1+1", "price": 100, "cost": [1, 2, 3, 4], "resale": [90, 60, 40, 20], "life": 2, "pastLastAge": "repeat",
                "fleet": [{"age": 3, "id": "007"}, {"age": 1, "id": "@A"}]},
               {"name": "Cart", "price": 10, "cost": [1, 2, 3, 4], "resale": [9, 6, 4, 2], "life": 1, "pastLastAge": "repeat",
                "fleet": [{"age": 1, "count": 5}]}],
             "strategies": [{"name": "At two", "type": "fixedAge", "age": 2}]}
            """;

    @Test
    void theScheduleNamesUnitsAndFiltersByClassAndPeriod() throws IOException {
        upload(DEPOT_WITH_IDS);
        visitor.follow("Schedule");

        assertThat(visitor.text(".answer"))
                .isEqualTo("Under At two you replace 8 units from 2027 to 2029, for $230 net of resale.");
        assertThat(visitor.rows("schedule"))
                .containsExactly(
                        "2027 | =1+1 | 007 | 1 | 3 | 100 | 20 | 80",
                        "2028 | =1+1 | @A | 1 | 2 | 100 | 40 | 60",
                        "2028 | Cart |  | 5 | 2 | 50 | 20 | 30",
                        "2029 | =1+1 | 007 (replacement 1) | 1 | 2 | 100 | 40 | 60");
        assertThat(visitor.series("schedule-units")).containsExactly("Replaced: 1 6 1", "Overdue: 5 0 5");
        visitor.inspect("schedule");

        visitor.follow("2028");
        visitor.choose("Class", "=1+1");
        visitor.page().reload();

        assertThat(visitor.rows("schedule")).containsExactly("2028 | =1+1 | @A | 1 | 2 | 100 | 40 | 60");
        assertThat(Files.readAllLines(visitor.download(visitor.page().locator("a[href*='csv=schedule&']"))))
                .containsExactly(
                        "\uFEFFPeriod,Class,Unit ID,Units,Age (years),Price,Resale,Net cost",
                        "2028,'=1+1,'@A,1,2,100,40,60");
    }

    @Test
    void theWorkbookHoldsThePapersFiguresAsNumbers() throws IOException {
        visitor.follow(PAPER);
        visitor.follow("Schedule");
        visitor.choose("Strategy", "Strategy 4.2");
        assertThat(visitor.rows("schedule-totals")).endsWith("Total | 6 | 84 | 12 | 72 |  | ");

        Map<String, List<String>> sheets = Workbooks.read(download("Download workbook (Excel)"));

        assertThat(sheets)
                .containsKeys("Comparison", "Schedule", "Fleet tables", "Bellman tables", "Assumptions", "Curves");
        assertThat(sheets.get("Comparison"))
                .anyMatch(row -> row.startsWith("'Strategy 3' | 185 | 185 | 84 | 36 | 12 |"))
                .contains("'Year 4' | 0 | 24 | 60 | 12 | 0");
        assertThat(sheets.get("Schedule totals")).contains("'Total' | 6 | 84 | 12 | 72 |  | ");
        assertThat(sheets.get("Bellman tables"))
                .anyMatch(row -> row.startsWith("'Year 2' | ") && row.contains(" | 39 | '"));
        assertThat(sheets.get("Curves")).contains("'Machine' | 10 | 1 | 0");
    }

    @Test
    void anUploadedRegisterBecomesAWorkbookThatNamesItsUnits() throws IOException {
        String register = """
                Asset ID,Type,Model year,Price,Useful life
                001,Van,2017,40000,10
                002,Van,2018,40000,10
                003,Van,2026,40000,10
                """;
        visitor.open(server.url("/import"));
        visitor.field("Register file")
                .setInputFiles(new FilePayload("vans.csv", "text/csv", register.getBytes(StandardCharsets.UTF_8)));
        visitor.press("Read the register");
        visitor.field("First month of the plan").fill("2027-01");
        visitor.press("Continue");
        visitor.press("Make the plan");
        visitor.follow("Schedule");
        visitor.choose("Strategy", "Service-life rule");

        Map<String, List<String>> sheets = Workbooks.read(download("Download workbook (Excel)"));

        // A van loses 11% a year from 90% of its price, which leaves 28% after ten years.
        assertThat(sheets.get("Schedule"))
                .endsWith(
                        "'2027' | 'Van' | '001' | 1 | 10 | 40000 | 11230 | 28770",
                        "'2028' | 'Van' | '002' | 1 | 10 | 40000 | 11230 | 28770",
                        "'2036' | 'Van' | '003' | 1 | 10 | 40000 | 11230 | 28770");
        assertThat(sheets.get("Schedule totals")).endsWith("'Total' | 3 | 120000 | 33690 | 86310 |  | ");
        assertThat(sheets.get("Comparison")).anyMatch(row -> row.matches("'Service-life rule' .* 86310 \\| 28770 .*"));
    }

    @Test
    void namesAndIdsStayTextInTheWorkbook() throws IOException {
        upload(DEPOT_WITH_IDS);

        Map<String, List<String>> sheets = Workbooks.read(download("Download workbook (Excel)"));

        assertThat(sheets.get("Comparison")).startsWith("'=Yard'");
        assertThat(sheets.get("Schedule")).contains("'2027' | '=1+1' | '007' | 1 | 3 | 100 | 20 | 80");
    }

    @Test
    void aScenarioFileWithUnsavedChangesUploadsAgainUnchanged() throws IOException {
        visitor.follow(DEPOT);
        visitor.edit("Price of a new unit", "41234.5");
        String downloaded = Files.readString(download("Download scenario file (JSON)"));

        visitor.open(server.url("/"));
        upload(downloaded);

        assertThat(downloaded).contains("41234.5");
        assertThat(Files.readString(download("Download scenario file (JSON)"))).isEqualTo(downloaded);
    }

    @Test
    void aWrongFileIsRefusedWithItsCause() {
        upload("Class,Year\nVan,2019");
        assertThat(visitor.text("#fault-summary")).contains("This is not a scenario file", "line 1");
        visitor.inspect("upload");

        visitor.open(server.url("/"));
        upload(DEPOT_WITH_IDS.replace("\"price\": 10,", "\"price\": 0,"));
        assertThat(visitor.text("#fault-summary")).contains("classes[1].price: Must be above 0.");
        visitor.expectErrors("422");
    }

    private void upload(String json) {
        visitor.follow("Upload a scenario");
        visitor.field("Scenario file")
                .setInputFiles(new FilePayload("plan.json", "application/json", json.getBytes(StandardCharsets.UTF_8)));
        visitor.press("Upload");
    }

    private Path download(String label) {
        visitor.unfold("More");
        return visitor.download(visitor.page().getByText(label));
    }
}
