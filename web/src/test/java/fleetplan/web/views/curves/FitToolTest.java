package fleetplan.web.views.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.text.Wording;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitToolTest {
    private static final Scenario YEARLY = PaperExample.scenario();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Age,Sale price\n1,8\n2,4",
                "1\t8\n2\t4",
                "saleprice,kw,age,winch\n8,90,1,1\n4,70,2,0",
                "modelyear,saledate,soldprice,lot\n2019,2020-03-01,8,71\n2018,2020-03-01,4,72",
                "Salvage,Age,Price\n0,1,8\n1,2,4",
                "Age group,Age at sale,Price\nYoung,1,8\nOld,2,4",
                "Age,Odometer,Got,Length,Towbar\n1,9000,8,12m,1\n2,20000,4,18m,0",
                "2020-03-01,8,2019\n2020-03-01,4,2018",
                "Age (months),Proceeds\n17,8\n24,4",
                "EquipID,Year,SalePrice,SaleDate\n77,2012,8,5/21/2013 0:00\n78,2012,4,10/23/2014 0:00",
                "Purchase date,Purchase price,Date sold,Sold for\n2019-12-01,14,2020-01-05,8\n2019-01-01,14,2021-12-05,4"
            })
    void findsAgeAndSalePriceHoweverTheyAreGiven(String records) {
        assertThat(propose(YEARLY, records, Map.of("shape", "GEOMETRIC")).answer())
                .isEqualTo(
                        "Resale goes from 8 at age 1 (1 record) to 4 at age 2 (1 record), on a curve fitted to 2 records.");
    }

    @Test
    void passesOverACoverSheet() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            workbook.createSheet("Read me").createRow(0).createCell(0).setCellValue("Sale prices, by the auctioneer");
            XSSFSheet sales = workbook.createSheet("Sales");
            for (String line : List.of("Age,Sale price", "1,8", "2,4")) {
                XSSFRow row = sales.createRow(sales.getLastRowNum() + 1);
                row.createCell(0).setCellValue(line.split(",", 2)[0]);
                row.createCell(1).setCellValue(line.split(",", 2)[1]);
            }
            workbook.write(file);
        }
        RecordsFile records = RecordsFile.ofFile("sales.xlsx", file.toByteArray());

        assertThat(records.grid(new Choices(name -> ""), Locale.US).cells(1)).containsExactly("8", "4");
        assertThat(records.grid(new Choices(name -> "1"), Locale.US).height()).isZero();
    }

    @Test
    void yearlyCostsBecomeMonthlyAtAgesInMonths() {
        Scenario monthly = YEARLY.toBuilder().step(Step.MONTH).build();

        Proposal proposal =
                propose(monthly, "Model year,Fiscal year,Annual maintenance\n2020,2021,120\n2020,2023,360", Map.of());

        assertThat(proposal.answer())
                .startsWith("Running cost a month goes from 10 at age 12 (1 record) to 30 at age 36 ");
    }

    @Test
    void everyRowThatIsLeftOutIsCounted() {
        Proposal proposal = propose(
                YEARLY,
                "Year,Sale date,Price\n2019,2020,8\n2018,2020,4\n1900,2020,1\n2025,2020,1\n2019,2020,n/a",
                Map.of());

        assertThat(proposal.notes())
                .contains(
                        "Left out: an unreadable or impossible age (2 rows, first on line 4: 1900 to 2020).",
                        "Left out: no readable amount (line 6: n/a).");
        assertThat(proposal.warnings()).anyMatch(warning -> warning.startsWith("The data is thin"));
    }

    @Test
    void totalsAndRowsOfOtherClassesAreLeftOutAndCounted() {
        String costs = "Unit,Age,Running cost\nA,1,10\nTotal station,2,20\nDepot total,3,30\nTotal:,3,30";
        String sales = "Type,Age,Sale price\nMachine,1,8\nMachine,2,4\nMachne,3,2";

        assertThat(propose(YEARLY, costs, Map.of()).notes())
                .contains("Left out: a total (2 rows, first on line 4: 30).");
        assertThat(propose(YEARLY, sales, Map.of()).notes()).contains("Left out by “Use only rows where” (line 4).");
        assertThatThrownBy(() -> propose(YEARLY, "Age,Sale price", Map.of())).hasMessageContaining("No rows");
    }

    @Test
    void rowsCanBeNarrowedByAnyColumn() {
        String records = "Make,Age,Sale price\nFord,1,8\nFORD,2,4\nFiat,3,100";

        assertThat(propose(YEARLY, records, Map.of("by", "1")).answer()).endsWith("fitted to 2 records.");
        assertThatThrownBy(() -> propose(YEARLY, records, Map.of("by", "1", "is", "fiat")))
                .hasMessageContaining("two different ages or more. These columns and rows give 1 observation.");
    }

    @Test
    void usingRowsOfSeveralKindsIsWarnedOf() {
        assertThat(propose(YEARLY, "Type,Age,Sale price\nCar,1,8\nBus,2,4", Map.of())
                        .warnings())
                .anyMatch(warning -> warning.startsWith("All rows are used for Machine, though they differ in Type."));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Age,Got,Weight\n1,8,900\n2,4,950",
                "Age,Towbar\n1,1\n2,0",
                "Age,Purchase price,Lifetime maintenance\n1,14,2\n2,14,5",
                "Age,Cost per mile\n1,0.2\n2,0.3"
            })
    void asksForTheAmountWhereNoColumnIsClearlyIt(String records) {
        assertThatThrownBy(() -> propose(YEARLY, records, Map.of())).hasMessageContaining("Which column holds");
    }

    @Test
    void aGuessThatRestsOnLittleIsSaidUntilTheReaderChooses() {
        String unnamed = "Age,Got\n1,8\n2,4";

        assertThat(propose(YEARLY, unnamed, Map.of()).warnings().get(0)).startsWith("“Got” is taken as resale");
        assertThat(propose(YEARLY, unnamed, Map.of("resale", "2")).warnings()).noneMatch(text -> text.contains("Got"));
        assertThat(propose(YEARLY, "Age,Repairs,Upkeep\n1,2,3\n2,4,5", Map.of())
                        .warnings()
                        .get(0))
                .startsWith("“Repairs” is taken as running cost, and “Upkeep” not counted.");
    }

    @Test
    void pricesWithoutADateAreAskedTheirYear() {
        String listings = "year,price,km\n2023,8k,9000\n2021,4k,30000";

        assertThatThrownBy(() -> propose(YEARLY, listings, Map.of())).hasMessageContaining("Which year");
        assertThat(propose(YEARLY, listings, Map.of("year", "2024", "shape", "LINEAR"))
                        .answer())
                .startsWith("Resale goes from 8,000 at age 1 (1 record) to 4,000 at age 3 ");
    }

    @Test
    void theAnswerQuotesNoAgeThatHasOnlyAStrayRecord() {
        Proposal proposal =
                propose(YEARLY, "Age,Sale price\n0,1\n" + "1,8\n2,4\n3,2\n".repeat(7) + "4,1\n9,50", Map.of());

        assertThat(proposal.answer())
                .isEqualTo(
                        "Resale goes from 8 at age 1 (7 records) to 2 at age 3 (7 records), on a curve fitted to 22 records.");
        assertThat(proposal.notes()).contains("Past age 3 the curve has only 1 record near it.");
    }

    @Test
    void aVeryLargeCostIsLeftOutOpenlyAndCanBeCounted() {
        String costs = "Age,Running cost\n" + "1,10\n2,20\n".repeat(10) + "2,2000";

        assertThat(propose(YEARLY, costs, Map.of()).answer()).contains("to 20 at age 2");
        assertThat(propose(YEARLY, costs, Map.of()).warnings().get(0))
                .startsWith("1 amount is left out as too large to believe: 2,000 at age 2.");
        assertThat(propose(YEARLY, costs, Map.of("large", "in")).answer()).contains("to 200 at age 2");
    }

    private static Proposal propose(Scenario scenario, String records, Map<String, String> chosen) {
        Choices choices = new Choices(name -> chosen.getOrDefault(name, ""));
        return new FitTool()
                .propose(RecordsFile.pasted(records).grid(choices, Locale.US), choices, new Wording(scenario), 0);
    }
}
