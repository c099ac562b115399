package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.DepotExample;
import fleetplan.engine.examples.ElectricExample;
import fleetplan.engine.fixtures.DieselVans;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Successor;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Alternatives and overhauls, without scripts. */
class AlternativesViewTest extends ServedTest {
    private static final YearMonth START = YearMonth.of(2027, 1);
    private static final Scenario DEPOT = DepotExample.scenario(START);
    private static final String[] ENERGY = {
        "electric.use", "15000",
        "power.taken", "50",
        "power.price", "0.14",
        "power.emissions", "0.4",
        "fuel.taken", "16",
        "fuel.price", "4"
    };

    @Test
    void anElectricAlternativeTakesFuelInTheUnitsThatPeopleKnow() {
        String path = server.save(DEPOT);
        PlainBrowser page = open(path, "/alternatives?class=1");
        assertThat(page.count("#level-costs, #to-emissions")).isZero();
        assertThat(page.value("fuel.kind")).isEqualTo("PETROL");
        assertThat(page.text(".adding"))
                .contains("Such as 17 mpg (US).", "Such as 50 kWh/100 miles.", "Such as $0.14.", "only illustrative");

        page.type(ENERGY).type("electric.price", "48k", "offer.switchCost", "3000", "offer.from", "3");
        page.press("Add the electric alternative");

        assertThat(page.text(".answer")).contains("14 positions switch to Van (electric)", "in 2029");
        assertThat(page.text(".alternative"))
                .contains("Costs $48,000, with $3,000 to switch, from 2029.", "Assumed: service life");
        assertThat(page.text("#level-costs tbody")).contains("3,750", "1,050");
        assertThat(page.value("electric.price")).isEmpty();
        assertThat(page.value("fuel.price")).isEqualTo("4");

        page.press("remove-option:1:1");
        assertThat(page.text(".answer")).startsWith("Van is replaced like for like.");
        assertThat(page.text("#shownClass")).doesNotContain("electric");
    }

    @ParameterizedTest
    @CsvSource({
        "electric.price, 0, above 0",
        "electric.price, 1e300, ''",
        "fuel.taken, '', Enter the fuel that",
        "fuel.taken, 0, above 0",
        "power.price, -1, 0 or more",
        "fuel.economy, LITRES_PER_HOUR, counted in miles",
        "offer.switchCost, lots, ''",
        "offer.maxUse, -5, above 0"
    })
    void aWrongEntryIsNamedAndNothingIsLost(String field, String text, String fault) {
        PlainBrowser page = open(server.save(DEPOT), "/alternatives");
        page.type(ENERGY).type("electric.price", "48000").type(field, text).press("Add the electric alternative");

        assertThat(page.count(FAULTS)).isOne();
        assertThat(page.text(FAULTS + " a[data-fault=" + field + "]"))
                .isNotEmpty()
                .contains(fault);
        assertThat(page.value(field)).isEqualTo(text);
        assertThat(page.value("power.taken")).isEqualTo("50");
        assertThat(page.count(".alternative")).isZero();
    }

    @Test
    void anEconomicLifeIsDoubtedOnlyForTheClassWhoseLevelCostsAreShown() {
        EquipmentClass mower = EquipmentClass.builder("Mower", 5_000)
                .curve(Curve.COST, ByAge.of(100, 100, 100))
                .curve(Curve.RESALE, ByAge.of(0, 0, 0))
                .use(DieselVans.DIESEL.use())
                .replaceWith(List.of(Successor.of("Mower"), Successor.of("Electric van")))
                .build();
        String path = server.save(DieselVans.under(DieselVans.BEST).toBuilder()
                .classes(List.of(
                        DieselVans.DIESEL.toBuilder()
                                .replaceWith(List.of())
                                .overhaul(null)
                                .build(),
                        mower,
                        DieselVans.ELECTRIC))
                .build());

        assertThat(open(path, "/alternatives?class=1").count("[data-warning=LIFE_CUT_SHORT]"))
                .isZero();
        assertThat(open(path, "/alternatives?class=2").count("[data-warning=LIFE_CUT_SHORT]"))
                .isOne();
    }

    @Test
    void theClassesTickedInTheGridAllGetOne() {
        PlainBrowser page = open(server.save(DEPOT), "/classes");
        page.tickBox("#classes tbody tr:contains(Van) [type=checkbox]")
                .tickBox("#classes tbody tr:contains(Pickup) [type=checkbox]")
                .press("Add an electric alternative");
        page.type(ENERGY).type("electric.premium", "20").press("Add it to 2 classes");

        assertThat(page.text("#alternative-classes tbody"))
                .contains("Van (electric)", "Pickup (electric)")
                .doesNotContain("loader");
        page.follow("#alternative-classes a:contains(Pickup)");
        assertThat(page.text(".alternative")).contains("Costs $61,200.");
    }

    @Test
    void aNewClassAnExistingOneAndAUsedUnitAreOptions() {
        PlainBrowser page = open(server.save(DEPOT), "/alternatives?class=1&add=class");
        page.type("option.name", "Pickup", "option.price", "30000").press("Add the alternative");
        assertThat(page.text(FAULTS)).contains("A class has this name.");
        page.type("option.name", "Small <van>").press("Add the alternative");
        page.type("option.class", "2").press("Add the alternative");
        page.press("A used unit");
        page.type("used.age", "3", "used.price", "35000").press("Add the used unit");

        assertThat(page.text(".alternative h2")).isEqualTo("Small <van> Pickup Van, used, 3 years old");
        assertThat(page.text(".answer")).contains("switch to Small <van>");
        assertThat(page.count("#level-costs tbody tr")).isEqualTo(4);

        page.press("remove-option:1:2");
        assertThat(page.text(".alternative h2")).doesNotContain("Pickup");
        assertThat(page.text("#shownClass")).contains("Pickup");
    }

    @Test
    void anOverhaulIsAllowedAndRemoved() {
        PlainBrowser page = open(server.save(DEPOT), "/alternatives?class=3");
        page.type("rebuild.cost", "90,000", "rebuild.takesOff", "4", "rebuild.fromAge", "2");
        page.press("Allow the overhaul");
        assertThat(page.text("#add-overhaul[open]")).contains("Must be at least 4");

        page.type("rebuild.fromAge", "").press("Allow the overhaul");
        assertThat(page.text(".alternative")).contains("Costs $90,000, takes off 4 years, once.", "just to sell it");
        assertThat(page.text(".answer")).contains("overhauls are done");
        assertThat(page.text("#level-costs tbody")).contains("Refuse truck, overhauled at age");

        page.press("remove-overhaul:3");
        assertThat(page.count(".alternative")).isZero();
    }

    @Test
    void theExampleSaysWhoSwitchesAndARuleSaysWhyNoneDoes() {
        String path = server.save(ElectricExample.scenario(START));

        assertThat(open(path, "/alternatives?strategy=1").text("#results"))
                .contains("of 12 positions switch to Electric van", "for up to 24,000 miles a year");
        assertThat(open(path, "/alternatives?strategy=3").text(".answer")).endsWith("only once you switch to it.");
        assertThat(open(path, "/alternatives?class=4").text(".answer")).endsWith("an alternative for Diesel van.");
    }

    private PlainBrowser open(String path, String view) {
        return new PlainBrowser(server, path + view);
    }
}
