package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.e2e.support.BrowserTest;
import fleetplan.e2e.support.Registers;
import org.junit.jupiter.api.Test;

/** A plan and its fund in one year, and in the next, what became of them. */
class TwoYearsIT extends BrowserTest {
    private static final String REGISTER = """
            ID,Class,Year,Price,Life,Department
            V1,Van,2015,40000,8,Parks
            V2,Van,2016,40000,8,Roads
            V3,Van,2023,40000,8,Roads
            V4,Van,2025,40000,8,Water
            V5,Van,2026,40000,8,Parks
            """;

    /** V1 was replaced and V2 was not. V3 was replaced early, V4 was sold, and the police have a van. */
    private static final String A_YEAR_LATER = """
            ID,Class,Year,Price,Life,Department
            V2,Van,2016,40000,8,Roads
            V5,Van,2026,40000,8,Parks
            V6,Van,2027,40000,8,Parks
            V7,Van,2027,40000,8,Roads
            V8,Van,2027,40000,8,Police
            """;

    @Test
    void aPlanIsFundedRolledAndHeldAgainstANewerRegister() {
        visitor.follow("Import");
        Registers.upload(visitor, "vans.csv", REGISTER);
        visitor.field("First month of the plan").fill("2027-01");
        visitor.press("Continue");
        visitor.field("Budget a year").fill("80,000");
        visitor.field("Currency").fill("$");
        visitor.press("Make the plan");
        visitor.awaitWork();

        follow("Fund");
        visitor.field("Fund's opening balance").fill("60,000");
        visitor.field("Fund's floor").fill("10,000");
        visitor.press("Set up the fund");
        assertThat(visitor.text(".answer")).matches("The fund needs \\$[\\d,]+ a year .* keep its floor of \\$10,000.");
        assertThat(visitor.rows("fund-charges")).hasSize(3).last().asString().startsWith("Water | 1 | 20% | ");
        visitor.field("Contribution a year").fill("10,000");
        visitor.field("Contribution a year").press("Enter");
        visitor.settle();
        assertThat(visitor.text(".answer"))
                .startsWith("With $10,000 a year the fund")
                .contains("runs dry in");
        visitor.inspect("fund");
        visitor.field("Contribution a year").fill("30,000");
        visitor.press("Make what the fund can pay a budget");
        visitor.awaitWork();
        assertThat(visitor.text(".answer")).startsWith("With $30,000 a year the fund can pay for the plan");
        String closing = visitor.rows("fund-table").get(0).replaceFirst(".* \\| ", "");

        follow("Next year");

        assertThat(visitor.text(".answer"))
                .startsWith("Start 2028 as if Within the fund had been followed in 2027: 2 units replaced");
        assertThat(visitor.text("#other-plan")).startsWith("Your chosen plan is Best within budget.");
        visitor.inspect("next-year");
        visitor.press("Start next year");
        visitor.page().getByText("The new year has started.").waitFor();
        visitor.awaitWork();
        visitor.inspect("next-year-started");
        follow("See the plan for 2028");
        assertThat(visitor.text("#chosen-plan")).startsWith("Chosen: Within the fund");
        follow("Fund");
        assertThat(visitor.text("#fund-table-caption")).contains("opening balance of " + closing);
        assertThat(visitor.rows("fund-table").get(0)).startsWith("2028 | 30,000 | ");

        follow("Next year");
        visitor.follow("Import a newer register");
        Registers.upload(visitor, "vans-2028.csv", A_YEAR_LATER);
        visitor.press("Continue");
        assertThat(visitor.text(".findings")).contains("3 units came, 3 went and 0 changed.");
        visitor.press("Update the scenario");
        visitor.awaitWork();
        assertThat(visitor.text(".answer"))
                .isEqualTo("Of 2 units planned for 2027, 1 was done and 1 slipped."
                        + " Outside the plan, 1 was done early, 1 is gone and 1 is new.");
        assertThat(visitor.rows("review-done")).containsExactly("Van | V1 | Parks | Replace in 2027 | 40,000 | V6");
        visitor.unfold("Slipped: 1 unit");
        assertThat(visitor.rows("review-slipped")).containsExactly("Van | V2 | Roads | Replace in 2027 | 40,000");
        visitor.inspect("planned-against-actual");
    }
}
