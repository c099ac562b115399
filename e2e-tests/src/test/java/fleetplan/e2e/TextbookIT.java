package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import fleetplan.e2e.support.BrowserTest;
import org.junit.jupiter.api.Test;

class TextbookIT extends BrowserTest {
    /** Taha, Operations Research, example 12.3-3. */
    private static final String TABLE = """
            Age\tRevenue\tOperating cost\tSalvage value
            0\t20,000\t200\t—
            1\t19,000\t600\t80,000
            2\t18,500\t1,200\t60,000
            3\t17,200\t1,500\t50,000
            4\t15,500\t1,700\t30,000
            5\t14,000\t1,800\t10,000
            6\t12,200\t2,200\t5,000
            """;

    @Test
    void aProblemWithTwoOptimalSequencesIsSolvedInFiveActions() {
        visitor.follow("New scenario");
        problem("Table by age").fill(TABLE);
        problem("Price of a new unit").fill("100,000");
        problem("Years to plan for").fill("4");
        problem("Age of the unit now").pressSequentially("3\n");
        visitor.page().waitForURL("**/working");
        assertThat(visitor.text(".answer"))
                .isEqualTo("The best value over 4 years is 55,300, reached by 2 sequences of choices.");
        assertThat(visitor.rows("sequences"))
                .containsExactly(
                        "R K K R | 75,300 | 100,000 | −24,700 | 80,000 | 55,300",
                        "R R K K | 75,300 | 70,000 | 5,300 | 50,000 | 55,300");
        assertThat(visitor.rows("stage-2").get(0))
                .isEqualTo(
                        "1 | 18,400 + 67,100 = 85,500 | 19,800 + 80,000 − 100,000 + 85,700 = 85,500 | 85,500 | K or R");
        visitor.inspect("working");

        visitor.page().emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(visitor.text("main"))
                .startsWith("Textbook problem")
                .contains("Stage 1")
                .doesNotContain("Assumptions");
        visitor.page().emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
        visitor.follow("Side by side");
        assertThat(visitor.text(".answer")).contains("55,300, counting the sale of the unit for 80,000");
        assertThat(visitor.rows("summary").get(0)).startsWith("Best timing | −24,700");
    }

    @Test
    void aSlipIsNamedAndNothingTypedIsLost() {
        visitor.follow("solve a textbook problem");
        visitor.field("Table by age").fill(TABLE.replace("1,500", "1.5oo"));
        visitor.press("Solve");
        visitor.expectErrors("status of 422");

        assertThat(visitor.text("#fault-summary"))
                .contains("Line 5, Operating cost: \"1.5oo\" is not a number.", "Price of a new unit: Enter a number.");
        assertThat(visitor.field("Table by age").inputValue()).contains("6\t12,200");
        visitor.inspect("textbook");
    }

    /** The form for one's own equipment, beside it, has some of the same labels. */
    private Locator problem(String label) {
        return visitor.page()
                .locator("section:has(h2:text('A textbook problem'))")
                .getByLabel(label);
    }
}
