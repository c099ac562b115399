package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.e2e.support.BrowserTest;
import org.junit.jupiter.api.Test;

class AlternativesIT extends BrowserTest {
    @Test
    void dieselVansGoElectric() {
        visitor.follow(DEPOT);
        visitor.awaitWork();
        visitor.follow("Alternatives");
        visitor.field("Price, electric").fill("58k");
        visitor.field("Typical use a year").fill("15,000");
        visitor.field("Electricity used").fill("48");
        visitor.field("Price of a kWh").fill("0.14");
        visitor.field("kg of CO2 a kWh").fill("0.35");
        visitor.field("Fuel used").fill("17");
        visitor.field("Charger").fill("5000");
        visitor.press("Add the electric alternative");
        assertThat(visitor.field("Price of fuel").getAttribute("aria-invalid")).isEqualTo("true");
        visitor.inspect("alternatives-form");

        visitor.field("Price of fuel").fill("4");
        visitor.field("Price of fuel").press("Enter");
        visitor.page().locator(".alternative").waitFor();
        visitor.awaitWork();

        assertThat(visitor.text(".answer")).contains("positions switch to Van (electric)");
        assertThat(visitor.text(".alternative"))
                .containsPattern("It pays now above about [\\d,]+ miles a year")
                .contains("At 15,000 miles a year it pays now at any price up to about $");
        assertThat(visitor.rows("level-costs")).hasSize(2);
        assertThat(visitor.text("#save-state")).isEqualTo("Unsaved changes");
        visitor.follow("Schedule");
        assertThat(visitor.text("#results")).contains("Van (electric)");
    }

    @Test
    void theExampleWeighsGoingElectricAndRebuilding() {
        visitor.follow(CITY);
        visitor.awaitWork();
        visitor.follow("Alternatives");
        visitor.awaitWork();
        assertThat(visitor.text(".answer")).contains("of 12 positions switch to Electric van");
        visitor.inspect("alternatives");

        visitor.choose("Class", "Refuse truck");
        assertThat(visitor.text(".alternative")).contains("takes off 4 years, once");
        visitor.press("Remove Overhaul");
        assertThat(visitor.text(".answer")).startsWith("Refuse truck is replaced like for like.");
    }

    @Test
    void theGridPassesItsTicksOn() {
        visitor.follow(DEPOT);
        visitor.awaitWork();
        visitor.follow("Edit all classes in one grid");
        visitor.field("Tick all 4").check();
        visitor.follow("Add an electric alternative");

        assertThat(visitor.text("#add-electric")).isEqualTo("Add it to 4 classes");
    }
}
