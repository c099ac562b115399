package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import fleetplan.e2e.support.BrowserTest;
import fleetplan.e2e.support.Visitor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

@Order(1)
class CurvesIT extends BrowserTest {
    private static final String PASTE = "Or paste from a spreadsheet";

    @Test
    void showsObservedAndForecastApartAndMarksTheEconomicLife() {
        visitor.follow(PAPER);
        visitor.follow("Curves");

        // Seven years: (14 - 45 - 2) / 7.
        assertThat(visitor.text(".answer")).isEqualTo("Machine earns most when owned for 7 years, at 4.7 a year.");
        assertThat(visitor.series("curve-profit"))
                .containsExactly("Observed: 8 7 7 6 6 6 5    ", "Forecast:       5 4 3 2 0");
        assertThat(visitor.series("level-cost").get(0)).matches("Economic life: {7}4\\.71\\d+ {3}");
        visitor.inspect("curves-paper");

        visitor.follow("Edit the figures");
        assertThat(visitor.page().evaluate("document.activeElement.id")).isEqualTo("classes[0].resale[0]");
    }

    @Test
    void theWarningThatTheDataEndsExtendsTheCurvesInOneClick() {
        visitor.follow(PAPER);
        visitor.follow("Curves");
        visitor.unfold("Forecast older ages");
        visitor.field("Forecast up to age").fill("6");
        visitor.press("Forecast");
        assertThat(visitor.text("#fault-summary")).contains("Enter an age of 11 or more.");
        visitor.field("Also redo the earlier forecasts").check();
        visitor.press("Forecast");
        visitor.follow("Compare");
        assertThat(visitor.text("[data-warning=DATA_ENDS]")).contains("only because the data ends");
        visitor.inspect("data-ends");

        visitor.press("Extend the curves");

        assertThat(visitor.page().locator("[data-warning=DATA_ENDS]").count()).isZero();
        visitor.follow("Curves");
        assertThat(visitor.rows("curve-profit-table"))
                .hasSize(17)
                .contains("6 | 5.0 | Observed", "12 | 4.0 | Forecast");
    }

    @Test
    void starterCurvesHaveTheLifeThatIsGiven() {
        visitor.follow(DEPOT);
        visitor.follow("Curves");
        visitor.unfold("Forecast older ages");
        visitor.unfold("Start from a price and a life");
        visitor.field("Expected life").fill("700");
        visitor.press("Make starter curves");
        assertThat(visitor.text("[id='starter.life-message']")).contains("limit for starter curves is 597");

        visitor.field("Expected life").fill("13");
        visitor.press("Make starter curves");

        assertThat(visitor.text(".answer")).contains("cheapest to own for 13 years");
        assertThat(visitor.text(".findings")).contains("resale and running cost are assumed");
        visitor.inspect("curves-starter");
        visitor.follow("Compare");
        assertThat(visitor.text("[data-warning=ASSUMED]")).contains("See the curves");
    }

    @Test
    void starterCurvesFollowThePriceUntilOneIsEdited() {
        visitor.follow(PAPER);
        visitor.follow("Curves");
        visitor.unfold("Start from a price and a life");
        visitor.press("Make starter curves");
        visitor.unfold("Running figures and resale by age");
        Locator resale = visitor.page().locator("[id='classes[0].resale[0]']");
        Locator cost = visitor.page().locator("[id='classes[0].cost[0]']");

        visitor.edit("Price of a new unit", "200");
        assertThat(List.of(resale.inputValue(), cost.inputValue())).containsExactly("180", "10");

        cost.fill("11");
        visitor.edit("Price of a new unit", "400");
        visitor.edit("Price of a new unit", "600");
        assertThat(List.of(resale.inputValue(), cost.inputValue())).containsExactly("540", "11");
        assertThat(visitor.series("curve-resale").get(0)).contains(": 540 ");
    }

    @Test
    void fitsResaleToOneClassOfAnUploadedFileDespiteASlip() {
        StringBuilder sales = new StringBuilder("Auction results\n\nType;Model year;Sale date;Sale price\n");
        for (int row = 0; row < 30; row++) {
            int age = 1 + row % 5;
            sales.append(
                    "MACHINE;" + (2024 - age) + ";21.05.2024;" + (row == 7 ? "3.200,0" : (32 >> age) + ",0") + "\n");
        }
        sales.append("Machine;unknown;21.05.2024;5\nCrane;2001;21.05.2024;90.000,0\n");
        visitor.follow(PAPER);
        visitor.edit("Price of a new unit", "40");
        visitor.follow("Curves");
        visitor.follow("Fit to your records");
        visitor.inspect("fit-upload");
        choose("%PDF-1.7 scanned");
        assertThat(visitor.text("#fault-summary")).contains("The file is a PDF document.");

        choose(sales.toString());

        assertThat(visitor.text(".answer"))
                .isEqualTo(
                        "Resale goes from 16 at age 1 (6 records) to 1 at age 5 (6 records), on a curve fitted to 29 records.");
        assertThat(visitor.text("#reading-notes")).contains("1 record lies far from the rest", "line 34: unknown");
        assertThat(visitor.series("sample-sizes")).containsExactly("Records: 0 6 6 6 6 6 0 0 0 0 0");
        visitor.inspect("fit");
        visitor.choose("Use only rows where", "(all rows)");
        assertThat(visitor.text(".answer")).endsWith("fitted to 29 records.");
        assertThat(visitor.text("#reading-notes")).contains("2 records lie far from the rest");
        visitor.choose("Use only rows where", "Type");
        visitor.press("Use these figures");
        visitor.follow("See what they mean");
        assertThat(visitor.series("curve-resale").get(0)).startsWith("Observed: 36 16 8 4 2 1  ");
        assertThat(visitor.field("Price of a new unit").inputValue()).isEqualTo("40");
    }

    @Test
    void thePageForFittingOpenedDirectlyKeepsItsFirstFileAndAsksForAMissingYear() {
        visitor.follow(PAPER);
        visitor.open(visitor.page().url() + "/curves/fit");

        choose("year,price\n2023,8\n2022,4\n");
        visitor.choose("Year of all the amounts", "2024");

        assertThat(visitor.text(".answer")).contains("at age 1 (1 record)", "at age 2 (1 record)");
    }

    @Test
    void theWorkbooksOwnCurvesImportAsTheyAre() {
        visitor.follow(DEPOT);
        visitor.unfold("More");
        Path workbook = visitor.download(visitor.page().getByText("Download workbook (Excel)"));
        visitor.follow("Curves");
        visitor.follow("Import a table by age");

        visitor.field("Choose a file").setInputFiles(workbook);
        visitor.press("Show the result");

        assertThat(visitor.text("#taken")).contains("uses these figures");
        assertThat(visitor.text("#save-state")).isEqualTo("Saved");
        visitor.inspect("table-import");
    }

    @Test
    void aPastedTableWorksWithoutScripts() {
        try (Visitor plain = new Visitor(new Browser.NewContextOptions().setJavaScriptEnabled(false))) {
            plain.open(server.url("/"));
            plain.follow(PAPER);
            plain.press("Curves");
            plain.follow("Import a table by age");
            plain.field(PASTE).fill("t\t0\t1\t2\nPr(t)\t9\t7\t1\nS(t)\t12\t11\t3");
            plain.press("Show the result");
            plain.press("Use these figures");
            plain.follow("See what they mean");

            assertThat(plain.text(".answer")).isEqualTo("Machine earns most when owned for 1 year, at 6 a year.");
        }
    }

    @Test
    void aYearlyTableIsSpreadOverTheMonthsOfALongLivedClass() {
        visitor.follow("New scenario");
        visitor.field("Kind of equipment").fill("Bus");
        visitor.field("Price of a new unit").fill("400000");
        visitor.field("Service life, in years").fill("20");
        visitor.field("Ages of the units you own, in years").fill("2, 19, 24");
        visitor.field("Plan by").selectOption("Month");
        visitor.press("Make the plan");
        visitor.follow("Schedule");
        visitor.choose("Strategy", "Service-life rule");
        visitor.inspect("schedule-monthly");
        visitor.follow("Curves");
        visitor.inspect("curves-monthly");
        visitor.follow("Import a table by age");

        visitor.field(PASTE).fill("Age (years), Annual cost\n0, 12000\n1, 26400");
        visitor.press("Show the result");

        assertThat(visitor.series("curve-cost").get(0)).startsWith("Observed: 1000 1100 1200 ");
    }

    private void choose(String content) {
        visitor.field("Choose a file")
                .setInputFiles(new FilePayload("sales.csv", "text/csv", content.getBytes(StandardCharsets.UTF_8)));
        visitor.press("Show the result");
    }
}
