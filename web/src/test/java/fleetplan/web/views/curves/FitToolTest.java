package fleetplan.web.views.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.text.Wording;
import java.util.Locale;
import java.util.Map;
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
                "Age (months),Proceeds\n17,8\n24,4",
                "EquipID,Year,SalePrice,SaleDate\n77,2012,8,5/21/2013 0:00\n78,2012,4,10/23/2014 0:00",
                "Purchase date,Purchase price,Date sold,Sold for\n2019-12-01,14,2020-01-05,8\n2019-01-01,14,2021-12-05,4"
            })
    void findsAgeAndSalePriceHoweverTheyAreGiven(String records) {
        assertThat(propose(YEARLY, records, Map.of("shape", "GEOMETRIC")).answer())
                .isEqualTo("From 2 records, resale goes from 8 at age 1 to 4 at age 2.");
    }

    @Test
    void yearlyCostsBecomeMonthlyAtAgesInMonths() {
        Scenario monthly = YEARLY.toBuilder().step(Step.MONTH).build();

        Proposal proposal =
                propose(monthly, "Model year,Fiscal year,Annual maintenance\n2020,2021,120\n2020,2023,360", Map.of());

        assertThat(proposal.answer())
                .isEqualTo("From 2 records, running cost a month goes from 10 at age 12 to 30 at age 36.");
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
    void rowsCanBeNarrowedByAnyColumn() {
        String records = "Make,Age,Sale price\nFord,1,8\nFORD,2,4\nFiat,3,100";

        assertThat(propose(YEARLY, records, Map.of("by", "1")).answer()).startsWith("From 2 records");
        assertThatThrownBy(() -> propose(YEARLY, records, Map.of("by", "1", "is", "fiat")))
                .hasMessageContaining("two different ages or more. These columns and rows give 1 observation.");
    }

    @Test
    void usingRowsOfSeveralKindsIsWarnedOf() {
        assertThat(propose(YEARLY, "Type,Age,Sale price\nCar,1,8\nBus,2,4", Map.of())
                        .warnings())
                .anyMatch(warning -> warning.startsWith("All rows are used for Machine, though they differ in Type."));
    }

    private static Proposal propose(Scenario scenario, String records, Map<String, String> chosen) {
        Choices choices = new Choices(name -> chosen.getOrDefault(name, ""));
        return new FitTool()
                .propose(RecordsFile.pasted(records).grid(choices, Locale.US), choices, new Wording(scenario), 0);
    }
}
