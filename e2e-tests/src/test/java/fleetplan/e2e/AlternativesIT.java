package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.e2e.support.BrowserTest;
import org.junit.jupiter.api.Test;

class AlternativesIT extends BrowserTest {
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
