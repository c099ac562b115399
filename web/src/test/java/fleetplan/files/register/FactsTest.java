package fleetplan.files.register;

import static fleetplan.files.register.Registers.layout;
import static fleetplan.files.register.Registers.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.register.UnitFacts;
import fleetplan.engine.register.UnitRecord;
import fleetplan.engine.scenario.Use;
import fleetplan.files.sheet.Spreadsheet;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Departments, labels, meters, costs and planned years. */
class FactsTest {
    private static List<UnitFacts> facts(String register) {
        return read(register).records().stream().map(UnitRecord::facts).toList();
    }

    @Test
    void keepsTheFuelAndKnowsWhichAreElectric() {
        assertThat(facts("""
                        Type,Year,Fuel cost,Fuel type
                        Van,2020,900,Diesel
                        Van,2021,200,BEV
                        Van,2021,200,Électrique
                        Van,2022,500,Petrol/Electric
                        Van,2022,500,Plug-in hybrid electric
                        Van,2023,500,
                        """))
                .extracting(UnitFacts::fuel)
                .containsExactly("Diesel", "Electric", "Electric", "Petrol/Electric", "Plug-in hybrid electric", null);
        assertThat(facts("Type,Year,Notes\nPump,2020,Diesel leak\nPump,2021,Electric fault"))
                .extracting(UnitFacts::fuel)
                .containsOnlyNulls();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Dept;Make;Model;Odometer;Annual miles;Repair cost last year;LTD maintenance;Est. replacement year | MILES
            cost_center;manufacturer;modelname;EngineHours;hours_per_year;Operating cost;Total repair cost;EOL date | HOURS
            Dependencia;Marca;Modelo;Kilometraje;Km anuales;Costo anual de mantenimiento;Mantenimiento acumulado;Año de reemplazo | KM
            Secretaria;Marca;Modelo;Hodômetro;Km por ano;Custo anual de manutenção;Manutenção acumulada;Ano de substituição | KM
            Service;Marque;Modèle;Compteur;Kilométrage annuel;Coût d'entretien annuel;Entretien cumulé;Année de renouvellement | KM
            Abteilung;Hersteller;Modell;Kilometerstand;Jahreslaufleistung;Wartungskosten pro Jahr;Reparaturkosten gesamt;Ersatzjahr | KM
            Settore;Marca;Modello;Chilometri;Percorrenza annua;Costo manutenzione annuo;Spese di manutenzione cumulate;Anno di sostituzione | KM
            Wydział;Marka;Model;Stan licznika;Przebieg roczny;Roczny koszt napraw;Łączny koszt napraw;Planowany rok wymiany | KM
            Підрозділ;Марка;Модель;Пробіг, км;Річний пробіг;Витрати на ремонт за рік;Загальні витрати на ремонт;Рік заміни | KM
            Подразделение;Марка;Модель;Наработка, моточасы;Годовая наработка;Годовые затраты на ремонт;Затраты с начала эксплуатации;Год замены | HOURS
            """)
    void knowsEveryFactInEachLanguage(String headers, Use.Unit unit) {
        assertThat(facts("Type;Year;" + headers + "\nVan;2020;North;Acme;K1;84000;12000;900;4100;2029"))
                .containsExactly(UnitFacts.builder()
                        .group("North")
                        .label("Acme K1")
                        .meterUnit(unit)
                        .meter(84_000.0)
                        .yearlyUse(12_000.0)
                        .yearlyCost(900.0)
                        .lifetimeCost(4_100.0)
                        .plannedLife(9.0)
                        .build());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Range km",
                "service_every_km",
                "last_service_km",
                "Last service odometer",
                "Odometer at purchase",
                "Warranty miles",
                "Replacement miles",
                "Maintenance cost per mile",
                "Maintenance budget",
                "YTD maintenance",
                "Annual fuel cost",
                "Annual insurance cost",
                "Number of repairs",
                "Maintenance interval"
            })
    void leavesFiguresThatOnlySoundLikeAFact(String header) {
        assertThat(layout("Type,Year,ID," + header + "\nVan,2020,A1,5000\nVan,2021,A2,8000")
                        .columns())
                .containsOnlyKeys(Role.CLASS, Role.YEAR, Role.ID);
    }

    @Test
    void tellsFactsByTheirValuesUnderAnUnknownHeader() {
        assertThat(facts("""
                        Type,Year,Who,What,Clock,Mileage
                        Van,2020,Parks,Ford Transit,84000 km,10.8
                        Van,2021,PARKS,Iveco Daily,1200 h,9.1
                        """))
                .extracting(UnitFacts::group, UnitFacts::label, UnitFacts::meter, UnitFacts::meterUnit)
                .containsExactly(
                        tuple("Parks", "Ford Transit", 84_000.0, Use.Unit.KM),
                        tuple("Parks", "Iveco Daily", 1_200.0, Use.Unit.HOURS));
    }

    @Test
    void joinsAMakeToItsModelOnceEvenWhereTheModelIsTheClass() {
        assertThat(facts("Make,Model,Year\nAcme,K1,2020\nAcme,ACME K2,2020\nUnknown,K3,2020"))
                .extracting(UnitFacts::label)
                .containsExactly("Acme K1", "ACME K2", "K3");
    }

    @Test
    void givesEachUnitTheMeterThatItHas() {
        for (String register : List.of(
                "Type,Year,Miles,Engine hours\nVan,2020,84000,\nMower,2021,0,700",
                "Type,Year,Meter,Meter unit\nVan,2020,84000,mi\nMower,2021,700,Hours")) {
            assertThat(facts(register))
                    .extracting(UnitFacts::meter, UnitFacts::meterUnit)
                    .containsExactly(tuple(84_000.0, Use.Unit.MILES), tuple(700.0, Use.Unit.HOURS));
        }
    }

    @Test
    void bringsUseToTheMetersUnitAndToAYear() {
        assertThat(facts("Type,Year,Odometer km,Miles per month\nVan,2020,84000,1000")
                        .get(0)
                        .yearlyUse())
                .isCloseTo(19_312.128, within(1e-6));
        assertThat(read("Type,Year,Odometer\nVan,2020,84000").notes())
                .containsExactly("\"Odometer\" gives no unit, and was read as miles.");
    }

    @Test
    void readsThreeDigitsAfterAMarkAsThousandsUnlessTheColumnHasDecimals() {
        Reading reading = read("Type\tYear\tKm\tAnnual km\nVan\t2020\t96.000\t120.125\nVan\t2021\t41.500 km\t90.5");
        assertThat(reading.records())
                .extracting(UnitRecord::facts)
                .extracting(UnitFacts::meter, UnitFacts::yearlyUse)
                .containsExactly(tuple(96_000.0, 120.125), tuple(41_500.0, 90.5));
    }

    @Test
    void takesTheLatestOfSeveralYears() {
        assertThat(facts("Type,Year,Repairs 2025,Repairs 2026,Miles 2026,Miles 2025\nVan,2020,500,700,9000,8000"))
                .extracting(UnitFacts::yearlyCost, UnitFacts::yearlyUse, UnitFacts::meter)
                .containsExactly(tuple(700.0, 9_000.0, null));
    }

    @Test
    void losesOnlyTheFactOfABadCell() {
        Reading reading = read("""
                Type,Year,Miles,Annual repairs,Replacement year
                Van,2020,broken,900,2028
                Van,2020,50000,-4,2019
                Van,2020,60000,0,n/a
                """);
        assertThat(reading.leftOut()).isEmpty();
        assertThat(reading.records())
                .extracting(UnitRecord::facts)
                .extracting(UnitFacts::meter, UnitFacts::yearlyCost, UnitFacts::plannedLife)
                .containsExactly(tuple(null, 900.0, 8.0), tuple(50_000.0, null, null), tuple(60_000.0, 0.0, null));
        assertThat(String.join(" ", reading.notes()))
                .contains(
                        "\"Miles\" was not used, and its unit was kept (line 2: broken)", "line 3: -4", "line 3: 2019");
    }

    private static String costs(IntUnaryOperator byAge) {
        return IntStream.rangeClosed(1, 12)
                .mapToObj(age -> "A" + age + ",Van," + age + "," + byAge.applyAsInt(age))
                .collect(Collectors.joining("\n", "ID,Type,Age,Maintenance cost\n", ""));
    }

    @Test
    void tellsAYearsCostFromTheCostToDateByItsGrowthOrElseLeavesIt() {
        assertThat(layout(costs(age -> 900 + 60 * age)).columns()).containsKey(Role.RUNNING_COST);
        assertThat(layout(costs(age -> 500 * age + 100 * age * age)).columns()).containsKey(Role.LIFETIME_COST);

        Reading unclear = read(costs(age -> 300 * age));
        assertThat(unclear.records()).allMatch(unit -> unit.facts().equals(UnitFacts.NONE));
        assertThat(unclear.notes()).singleElement().asString().contains("may be a year's cost or the cost to date");
        assertThat(Layout.of(Spreadsheet.paste(costs(age -> 300 * age)), null, Map.of(Role.RUNNING_COST, "D"))
                        .notes())
                .isEmpty();
    }

    @Test
    void sharesTheCostOfARowAmongItsUnits() {
        assertThat(facts("Type,Year,Qty,Annual repairs\nVan,2020,2,2000\nVan,2021,10,9000\nVan,2022,1,800"))
                .extracting(UnitFacts::yearlyCost)
                .containsExactly(1_000.0, 900.0, 800.0);
    }

    @Test
    void countsServiceFromADateAndKnowsAPriceThatIsCurrent() {
        UnitFacts facts = facts("Type,Model year,Purchase date,Miles,Replacement cost\nVan,2024,2024-07-15,9000,40000")
                .get(0);
        assertThat(facts.yearsInService()).isCloseTo(2.46, within(0.01));
        assertThat(facts.priceBasis()).isEqualTo(UnitFacts.PriceBasis.CURRENT);
    }

    @Test
    void takesARetirementDateOnEveryRowForAPlanAndOnAFewForThePast() {
        assertThat(facts("Type,Year,Retirement date\nVan,2020,30/06/31\nVan,2015,30/06/25"))
                .extracting(UnitFacts::plannedLife)
                .containsExactly(11.0, 10.0);
        assertThat(facts("Type,Year,Status,Retirement date\nVan,2020,Active,\nVan,2015,Active,30/06/25"))
                .containsExactly(UnitFacts.NONE);
    }
}
