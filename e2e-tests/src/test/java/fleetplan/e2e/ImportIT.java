package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import fleetplan.e2e.support.BrowserTest;
import fleetplan.e2e.support.Registers;
import fleetplan.e2e.support.Visitor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Choosing a register and correcting how it is read. */
class ImportIT extends BrowserTest {
    private static final String START = "First month of the plan";

    @BeforeEach
    void openImport() {
        visitor.follow("Import a register");
    }

    private void startIn2027() {
        visitor.page().waitForResponse(response -> response.url().contains("start=2027-02"), () -> {
            visitor.field(START).fill("2027-02");
            visitor.field(START).press("Tab");
        });
        visitor.settle();
    }

    @Test
    void previewsTheReadingAndAccountsForEveryRow() throws IOException {
        visitor.inspect("import-file");
        Registers.upload(visitor, "depot.csv", """
                Depot list;;;;;
                Unit no;Type;Model year;Age;Price;Status
                007;Van;2019;3;31.500,00;Active
                008;<b>Mower</b>;2021;4;0;Reserve
                007;Van;2019;3;;Active
                009;Van;2011;6;;Sold
                010;Van;=1+1;7;;Active
                """);
        startIn2027();
        assertThat(visitor.text(".answer")).isEqualTo("Found 3 units in 2 classes. 3 rows were left out.");
        assertThat(visitor.rows("preview").get(2)).isEqualTo("7 | 010 | Van | =1+1 | 8 | 1 | ");
        assertThat(visitor.text("#preview small")).isEqualTo("assumed");
        assertThat(visitor.page()
                        .locator("#preview td.date")
                        .first()
                        .evaluate("cell => getComputedStyle(cell).whiteSpace"))
                .isEqualTo("nowrap");

        visitor.choose("Units with no year", "Leave out");
        assertThat(visitor.text("#doubts")).contains("left out, 3 of 5 rows", "its newest unit is from 2021");
        assertThat(visitor.text(".answer")).isEqualTo("Found 2 units in 2 classes. 4 rows were left out.");
        assertThat(visitor.rows("preview"))
                .containsExactly("3 | 007 | Van | 2019 | 8 | 1 | 31,500", "4 | 008 | <b>Mower</b> | 2021 | 6 | 1 | ");
        assertThat(visitor.rows("account"))
                .containsExactly(
                        "Imported | 2 | ",
                        "Left out: unreadable year or date | 1 | Line 7: =1+1",
                        "Left out: repeated id | 1 | Line 5: 007 (first on line 3)",
                        "Left out: sold or disposed | 1 | Line 6: Sold",
                        "Left out: title or note | 1 | Line 1: Depot list");
        visitor.unfold("Show the 4 rows left out");
        visitor.inspect("import-reading");
        assertThat(Files.readString(visitor.download(visitor.page().getByText("Download CSV"))))
                .contains("7,Unreadable year or date,'=1+1");

        visitor.choose("Age", "D: Age");
        visitor.page()
                .waitForResponse(
                        response -> response.url().contains("Reserve=on"),
                        () -> visitor.field("Reserve (1)").check());
        visitor.settle();
        PlaywrightAssertions.assertThat(visitor.field("Reserve (1)")).isFocused();
        visitor.page().reload();
        assertThat(visitor.rows("preview"))
                .containsExactly("3 | 007 | Van | 3 | 1 | 31,500", "7 | 010 | Van | 7 | 1 | ");
    }

    @Test
    void asksForTheColumnsThatItCannotTell() {
        Registers.upload(visitor, "list.tsv", "Sort\tWhen\nVan\t2019\nBus\t2020\n");
        visitor.press("Continue");
        assertThat(visitor.text("#fault-summary"))
                .contains("No column gives the units' year, date or age.", "No column gives the units' class");
        visitor.inspect("import-questions");

        visitor.choose("Class", "A: Sort");
        visitor.choose("Year or date", "B: When");
        assertThat(visitor.text(".answer")).isEqualTo("Found 2 units in 2 classes. No row was left out.");
    }

    @Test
    void asksWhatAnAmountPaysForAndMarksAssumedAgesInThePlan() {
        Registers.upload(visitor, "vans.csv", "Type,Year,Qty,Purchase amount\nVan,2025,2,60000\nVan,,2,64000\n");
        assertThat(visitor.text("#fault-summary")).contains("the price of one unit, or the total for its row?");

        visitor.choose("Each amount is for", "The whole row");
        visitor.press("Continue");
        assertThat(visitor.text("#doubts")).contains("no year for 2 of 4 units");
        assertThat(visitor.rows("classes")).containsExactly("Van | 4 | 31,000 | unknown");
        visitor.press("Make the plan");
        assertThat(visitor.text("#class-units > summary")).contains("some ages assumed");
    }

    @Test
    void asksAboutDayAndMonthOnlyForAMonthlyPlan() {
        Registers.upload(visitor, "laptops.csv", "Type,Purchase date\nLaptop,01/03/2026\n");
        startIn2027();
        assertThat(visitor.text(".answer")).startsWith("Found 1 unit");

        visitor.choose("Plan by", "Month");
        assertThat(visitor.text("#fault-summary")).contains("in March (day first) or in January (month first)?");
        visitor.choose("Order of dates", "Month first: 12/31/26");
        assertThat(visitor.rows("preview")).containsExactly("2 | Laptop | 01/03/2026 | 13 | 1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void findsTheRegisterInAWorkbookAndOffersTheOtherSheets(boolean xlsx) throws IOException {
        Registers.upload(
                visitor,
                "fleet.xls",
                Registers.workbook(
                        xlsx,
                        "Cover\nOur fleet",
                        "Vans\nYear,Type,Qty\n2019,Van,3",
                        "Buses\n,2024,2020\nShort,5,1\nLong,,2"));
        assertThat(visitor.text(".answer")).startsWith("Found 3 units in 1 class.");

        visitor.choose("Sheet", "Buses");
        assertThat(visitor.text(".answer")).startsWith("Found 8 units in 2 classes.");
        visitor.press("Continue");
        assertThat(visitor.rows("classes"))
                .containsExactly("Short | 6 | unknown | unknown", "Long | 2 | unknown | unknown");
    }

    @Test
    void namesWhatIsWrongWithAFile() throws IOException {
        Registers.upload(visitor, "fleet.xlsx", Arrays.copyOf(Registers.workbook(true, "Vans\nType,Year"), 900));
        assertThat(visitor.text("#fault-summary")).contains("The file is damaged");
        Registers.upload(visitor, "fleet.csv", "%PDF-1.7");
        assertThat(visitor.text("#file-message"))
                .isEqualTo("The file is a PDF document. Use a CSV, TSV, XLSX, XLS or ODS file.");
        visitor.inspect("import-refused");
        Registers.choose(visitor, "fleet.csv", new byte[(20 << 20) + 1]);
        assertThat(visitor.text("#file-message")).contains("the limit is 20 MB");
        visitor.expectErrors("422");

        visitor.open(server.url("/import/gone/classes"));
        assertThat(visitor.text(".notice")).isEqualTo("That file is no longer held. Choose it again.");
    }

    @Test
    void readsItsOwnBlankRegisterOnceFilledIn() throws IOException {
        ByteArrayOutputStream filled = new ByteArrayOutputStream();
        try (InputStream blank =
                        Files.newInputStream(visitor.download(visitor.page().getByText("Download a blank one")));
                Workbook workbook = WorkbookFactory.create(blank)) {
            Registers.fill(workbook.getSheetAt(0).createRow(1), "042", "Van", "2020", "2", "30000", "8", "Active");
            workbook.write(filled);
        }
        Registers.upload(visitor, "Register.xlsx", filled.toByteArray());
        startIn2027();
        assertThat(visitor.rows("preview")).containsExactly("2 | 042 | Van | 2020 | 7 | 2 | 30,000 | 8");
    }

    @Test
    void importsPastedCellsWithoutScripts() {
        try (Visitor plain = new Visitor(new Browser.NewContextOptions().setJavaScriptEnabled(false))) {
            plain.open(server.url("/import"));
            plain.unfold("Or paste cells");
            plain.field("Cells copied from a spreadsheet").fill("Type\tAge\tPrice\nCar\t2\t100\nSedan\t3\t100");
            plain.press("Read the register");
            plain.press("Continue");
            plain.field("Tick all 2").check();
            plain.field("New name").fill("Cars");
            plain.press("Merge or rename");
            assertThat(plain.text("#done")).startsWith("Merged 2 classes into “Cars”.");
            plain.press("Make the plan");
            assertThat(plain.text("h1")).isEqualTo("Pasted cells");
        }
    }
}
