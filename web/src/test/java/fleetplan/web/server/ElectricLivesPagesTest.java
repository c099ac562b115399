package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.persistence.format.ScenarioJson;
import org.junit.jupiter.api.Test;

/** Keeping to service lives while going electric, without scripts. */
class ElectricLivesPagesTest extends ServedTest {
    /** Ten tonnes a year each, and never dearer to run with age, so the cheapest plan replaces as few as it can. */
    private static final String CLASSES = """
            {"name": "NAME", "price": 30000, "life": 3, "use": {"unit": "km", "perYear": 10000},
             "cost": [900, 900, 900, 900, 900, 900, 900], "resale": [0, 0, 0, 0, 0, 0, 0],
             "energy": {"cost": 0.3, "emissions": 1}, "fleet": [{"age": 3, "count": 2}],
             "replaceWith": [{"class": "NAME"}, {"class": "NAME (electric)"}]},
            {"name": "NAME (electric)", "price": 33000, "life": 3, "use": {"unit": "km", "perYear": 10000},
             "cost": [900, 900, 900, 900, 900, 900, 900], "resale": [0, 0, 0, 0, 0, 0, 0],
             "energy": {"cost": 0.1}, "fleet": []}""";

    private static final String FLEET =
            """
            {"format": 1, "name": "Yard", "currency": "$", "start": "2027-01", "periods": 2,
             "classes": [VANS, CARS],
             "strategies": [{"name": "Cheapest", "type": "budget", "budget": 140000}], "choice": {"strategy": "Cheapest"}}
            """.replace("VANS", CLASSES.replace("NAME", "Van")).replace("CARS", CLASSES.replace("NAME", "Car"));

    private static final String MEETS = "meets the target of 20 tonnes a year from 2028, with 0 tonnes in 2028.";

    @Test
    void aRuleSwitchesOneClassOrAllAndGoesBack() {
        PlainBrowser page = server.openWhenReady(keptToLives(FLEET) + "/alternatives");
        assertThat(page.text(".proposal p"))
                .contains(
                        "as units fall due costs $2,000 less to buy and run and saves 40 tonnes of CO2 over 2 years.",
                        "alternative costs $4,000 less to buy and run and saves 80 tonnes");

        page.press("Switch this class");
        assertThat(page.text(".answer")).endsWith("2 positions switch to Van (electric) in 2027.");
        page.press("Go back for this class");
        assertThat(page.text(".answer")).contains("like for like");

        page.press("Switch all 2 classes");
        assertThat(page.text("#alternative-classes tbody")).contains("Van (electric) 2 2027", "Car (electric) 2 2027");
        page.press("Go back for all 2 classes");
        assertThat(page.text("#alternative-classes tbody")).doesNotContain("2027");
    }

    @Test
    void aTargetIsHeldAgainstTheChosenRuleWhichCanMeetItAndPrintsSo() {
        String path = keptToLives(FLEET);
        PlainBrowser page = withTarget(path, 3);
        assertThat(page.text("#against-chosen"))
                .contains("it leaves 2 units overdue after 2028", "Service lives within budget, leaves none.")
                .endsWith("misses the target of 20 tonnes a year from 2028, with 40 tonnes in 2028.");
        assertThat(page.text(".findings")).doesNotContain("costs");

        page.press("Switch as units fall due");
        assertThat(page.text("#against-chosen")).endsWith("leaves none. It " + MEETS);
        assertThat(page.count(".proposal")).isZero();
        page.press("Save");

        assertThat(server.openWhenReady(path + "/brief").text("#brief"))
                .contains("Chosen: Service lives within budget", MEETS);
    }

    @Test
    void aTargetsPlanThatLetsTheFleetAgeOffersServiceLivesWithTheCleanerAlternatives() {
        String path = server.save(ScenarioJson.read(FLEET));
        PlainBrowser emissions = withTarget(path, 2);
        assertThat(emissions.text(".proposal")).contains("leaves 2 units overdue", MEETS, "Keep to service lives");
        emissions.press("Choose this plan");
        emissions.press("Save");

        PlainBrowser plan = server.openWhenReady(path);
        assertThat(plan.text("#lives p")).contains("with the cleaner alternatives, leaves none", MEETS);
        plan.press("Keep to service lives");

        assertThat(plan.text("#figure-backlog strong")).isEqualTo("$0");
        assertThat(plan.text(".findings")).contains("The plan " + MEETS);
    }

    @Test
    void anAlternativeThatIsCheapestFarPastItsLifeIsFirstComparedAtThatLife() {
        PlainBrowser page = server.openWhenReady(server.save(ScenarioJson.read(FLEET)) + "/alternatives");

        assertThat(page.text(".alternative .findings"))
                .startsWith(
                        "Kept for 3 years, to its service life, it costs $1,000 less a year than Van kept for 3 years.")
                .contains("counts on keeping it for 6 years")
                .doesNotContain("above about");
        assertThat(page.text("#level-costs tbody"))
                .contains(
                        "5,500 900 1,000 6",
                        "Van, to its service life 13,900",
                        "Van (electric), to its service life 12,900");
    }

    @Test
    void theElectricFormSaysWhatToDoWhereNothingIsTicked() {
        assertThat(server.openWhenReady(server.save(ScenarioJson.read(FLEET)) + "/alternatives?for-ticked=1")
                        .text(".adding"))
                .contains("No class is ticked", "tick them under All classes first.");
    }

    @Test
    void anUnsavedBriefDoesNotPrintTwoClippedListsOfOptions() {
        String path = keptToLives(FLEET.replace("Van", "Long-wheelbase van"));
        PlainBrowser page = server.openWhenReady(path + "/alternatives");
        page.press("Switch this class");
        page.follow("nav a:matchesOwn(^Plan$)");
        page.follow("nav a:matchesOwn(^Brief$)");

        assertThat(page.text("#what-if p")).startsWith("Long-wheelbase van, Replace with: changed.");
    }

    private String keptToLives(String fleet) {
        String path = server.save(ScenarioJson.read(fleet));
        PlainBrowser page = server.openWhenReady(path);
        page.press("Keep to service lives");
        page.press("Save");
        return path;
    }

    private PlainBrowser withTarget(String path, int number) {
        PlainBrowser page = server.openWhenReady(path + "/emissions");
        page.type("emissionTarget", "half by 2028").press("Find the best plan");
        page.press("Save");
        return server.openWhenReady(path + "/emissions?strategy=" + number);
    }
}
