package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.e2e.support.BrowserTest;
import fleetplan.e2e.support.Printout;
import java.util.List;
import org.junit.jupiter.api.Test;

class RiskIT extends BrowserTest {
    @Test
    void aPriceFallAChoiceAndTheBrief() {
        openCopyOf(PAPER);
        follow("Risk");
        visitor.field("By, %").fill("40");
        visitor.field("From").selectOption("Year 1");
        press("Add test");
        assertThat(visitor.text("#stress-case-1 summary")).startsWith("Prices fall 40% from year 1.");
        visitor.inspect("stress");
        System.out.println(visitor.rows("stress-1"));

        follow("Decision");
        assertThat(visitor.text(".answer")).startsWith("Strategy 4.1 leads on long-run result");
        visitor.inspect("decision-fresh");
        press("Total profit");
        visitor.field("Why, in your own words")
                .fill("It holds up <b>if prices fall</b>, and never needs more than 24 in a year.");
        press("Even investment");
        press("Low risk");
        assertThat(visitor.text(".answer")).isEqualTo("Strategy 3 leads on 2 of the 3 things that matter to you.");
        visitor.field("Strategy to adopt").selectOption("Strategy 5.1");
        press("Mark as chosen");
        press("Save");
        visitor.inspect("decision");

        follow("Decision brief");
        visitor.page().reload();
        visitor.inspect("brief");
        for (String paper : List.of("A4", "Letter")) {
            List<String> sheets = Printout.of(visitor, "brief", paper);
            assertThat(sheets.get(0))
                    .contains(
                            "Six machines",
                            "Revision 2",
                            "Chosen: Strategy 5.1",
                            "It holds up <b>if prices fall</b>",
                            "year 2: 2 units for 22 net",
                            "are forecasts.")
                    .doesNotContain("Assumptions");
            assertThat(sheets.get(1)).startsWith("The figures behind it").contains("Prices fall 40% from year 1");
        }
    }

    @Test
    void theOtherPartsAnswerAtOnce() {
        follow(PAPER);
        follow("Risk");
        follow("Simulation");
        assertThat(visitor.text(".answer"))
                .isEqualTo("Strategy 4.1 comes out best in 57% of 10,000 simulated futures.");
        visitor.inspect("simulation");
        follow("Sensitivity");
        assertThat(visitor.rows("price-ranges")).containsExactly("Machine | 0 | 11 | 14 | ");
        visitor.inspect("sensitivity");
        follow("Horizon check");
        assertThat(visitor.text(".answer")).endsWith("stay the same from 19 up to 36 years.");
        visitor.inspect("horizon");
    }

    @Test
    void theDepot() {
        follow(DEPOT);
        follow("Risk");
        visitor.inspect("depot-stress");
        follow("Simulation");
        visitor.inspect("depot-simulation");
        follow("Sensitivity");
        visitor.inspect("depot-sensitivity");
        follow("Horizon check");
        visitor.inspect("depot-horizon");
        follow("Decision");
        follow("Decision brief");
        Printout.of(visitor, "depot-brief", "Letter");
    }

    private void follow(String link) {
        visitor.follow(link);
        visitor.awaitWork();
    }

    private void press(String button) {
        visitor.press(button);
        visitor.awaitWork();
    }
}
