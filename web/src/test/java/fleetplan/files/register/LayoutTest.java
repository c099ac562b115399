package fleetplan.files.register;

import static fleetplan.files.register.Registers.layout;
import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.files.sheet.Sheet;
import fleetplan.files.sheet.Spreadsheet;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    /** Every column holds a value that suits the role, so only the headers decide. */
    private static String headingFor(Role role, String headers) {
        String value = switch (role) {
            case YEAR -> "2019";
            case CLASS -> "Van";
            case STATUS -> "Active";
            default -> headers.contains("date") ? "2019" : "12";
        };
        Layout layout = Layout.of(Spreadsheet.paste(headers + "\n" + headers.replaceAll("[^,]+", value)), 1, Map.of());
        return layout.table().heading(layout.column(role));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            YEAR   | Replacement Year,InServiceDate,Age,Year            | Year
            YEAR   | Year,MODEL_YEAR,Purchase year                      | MODEL_YEAR
            YEAR   | Purchase date,Year of manufacture                  | Year of manufacture
            YEAR   | Purchase date,Reg Year                             | Reg Year
            YEAR   | Age,Date acquired,Last service date,Warranty end   | Date acquired
            YEAR   | Age,Planned replacement year,Year due,Sale date    | ''
            YEAR   | Bezeichnung,Baujahr                                | Baujahr
            AGE    | Replacement age,Mileage,Age (years)                | Age (years)
            AGE    | Age,Purchase date                                  | ''
            CLASS  | Fuel type,Description,Equipment Class              | Equipment Class
            CLASS  | Vehicle Category,Model,Type of Vehicle             | Type of Vehicle
            CLASS  | Make,Model,Description                             | Description
            ID     | License#,EquipID,Dept ID                           | EquipID
            ID     | VIN,Unit #                                         | Unit #
            COUNT  | Seat count,Account,Equipment Count                 | Equipment Count
            COUNT  | Number,No. of units                                | No. of units
            PRICE  | Cost centre,Maintenance cost,InServiceCost         | InServiceCost
            PRICE  | Purchase price,Replacement cost ($)                | Replacement cost ($)
            PRICE  | Total cost,Sale price,Book value                   | ''
            LIFE   | Remaining life,Life (miles),Vehicle Life           | Vehicle Life
            LIFE   | Age,Replacement age                                | Replacement age
            LIFE   | Lifetime maintenance,Lifetime miles,Lifetime fuel  | ''
            PRICE  | Lifetime cost,Annual cost,Cost per year,Fuel price | ''
            COUNT  | Number of seats,Repair count,Annual hours,Dept no  | ''
            ID     | Department ID,Model number,Fuel card number        | ''
            YEAR   | Replacement FY,Odometer date,Fuel year,Report date | ''
            YEAR   | lastservicedate,dateofpurchase                     | dateofpurchase
            PRICE  | Wartungskosten,Anschaffungskosten                  | Anschaffungskosten
            STATUS | State,Operational Status                           | Operational Status
            """)
    void picksTheMostTellingHeader(Role role, String headers, String expected) {
        assertThat(headingFor(role, headers)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "assetid;equipmenttype;modelyear;qty;purchaseprice;usefullife;status",
                "Matrícula;Tipo de vehículo;Año de fabricación;Cantidad;Precio de compra;Vida útil (años);Situación",
                "Nº patrimônio;Categoria;Ano de fabricação;Qtde;Valor de aquisição;Vida útil;Situação",
                "N° d'immatriculation;Catégorie;Année d'achat;Quantité;Prix d'achat HT;Durée de vie;Statut",
                "Inventarnummer;Fahrzeugart;Anschaffungsjahr;Stueckzahl;Anschaffungswert;Nutzungsdauer;Status",
                "Targa;Tipologia;Anno di immatricolazione;Quantità;Costo di acquisto;Vita utile;Stato",
                "Nr rejestracyjny;Rodzaj pojazdu;Rok produkcji;Ilość;Wartość początkowa;Okres użytkowania;Stan",
                "Інвентарний №;Тип ТЗ;Рік випуску;Кількість;Первісна вартість, грн;Строк служби;Статус",
                "Гос. номер;Вид техники;Год выпуска;Кол-во;Цена, руб.;Срок полезного использования;Статус"
            })
    void knowsEveryRoleInEachLanguage(String headers) {
        Layout layout = layout(headers + "\nA1;Van;2019;1;30000;8;Active\nA2;Bus;2021;1;90000;12;Sold");
        assertThat(layout.columns())
                .isEqualTo(Map.of(
                        Role.ID,
                        0,
                        Role.CLASS,
                        1,
                        Role.YEAR,
                        2,
                        Role.COUNT,
                        3,
                        Role.PRICE,
                        4,
                        Role.LIFE,
                        5,
                        Role.STATUS,
                        6));
    }

    @Test
    void tellsWhatElseARegisterKnowsOfAUnitFromItsCountPriceAndYear() {
        Layout layout = layout("""
                Dept,Make,Odometer,Hours,Annual miles,Running cost,Lifetime cost,Replacement year,Fuel,Seats,Type,Age
                12,Acme,310,40,90,400,900,2030,Diesel,3,Van,4
                31,Acme,120,75,60,250,700,2033,Petrol,7,Van,1
                """);
        assertThat(layout.columns())
                .containsOnlyKeys(
                        Role.CLASS,
                        Role.AGE,
                        Role.DEPARTMENT,
                        Role.LABEL,
                        Role.FUEL,
                        Role.METER,
                        Role.USE,
                        Role.RUNNING_COST,
                        Role.LIFETIME_COST,
                        Role.REPLACEMENT_YEAR);
        assertThat(layout.questions()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Type,Model,Year/Diesel,Tipper,2019/Petrol,Hatch,2020                        | Model
            Class code,Class description,Year/12,Van,2019/14,Bus,2020                   | Class description
            Type,Aircraft type,Year/Firm,Glider,2019/Firm,Jet,2020/Firm,Jet,2021        | Aircraft type
            Equipment,Model,Year/E1,Tipper,2019/E2,Tipper,2020                          | Model
            Subfamilia,Marca y modelo,Year/Auto,Acme K1,2019                              | Subfamilia
            UID,ProductName,in_use_from_year/1,Drill,2019                               | ProductName
            Marca,Referencia,Modelo/Acme,K1,2019/Acme,K1,2020                           | Referencia
            """)
    void weighsTheValuesOfAClassColumn(String register, String expected) {
        Layout layout = layout(register.replace('/', '\n'));
        assertThat(layout.questions()).isEmpty();
        assertThat(layout.table().heading(layout.column(Role.CLASS))).isEqualTo(expected);
    }

    @Test
    void callsAnEmptyClassColumnEmpty() {
        Sheet sheet = Spreadsheet.paste("ID,Type,Year\nA1,,2019\nA2,,2020");
        Question empty = new Question("class", "The class column, \"Type\", is empty.");
        assertThat(Layout.of(sheet, null, Map.of()).questions()).containsExactly(empty);
        assertThat(Layout.of(sheet, null, Map.of(Role.CLASS, "Type")).questions())
                .containsExactly(empty);
        assertThat(layout("Type,Model,Year\n,Tipper,2019").notes())
                .containsExactly("\"Type\" is empty, so the class was read from \"Model\".");
    }

    @Test
    void doesNotTakeDepartmentsForIdsOrPlatesForYears() {
        Layout layout = layout("Unit,Type,Registered,Age\nParks,Van,AB12 CDE,3\nRoads,Van,XY34 ZZZ,4");
        assertThat(layout.columns()).containsOnlyKeys(Role.CLASS, Role.AGE, Role.DEPARTMENT);
    }

    @Test
    void findsTheHeaderBelowATitle() {
        assertThat(layout("Fleet by class\nYear,2026\n\nId,Class,Year\n1,Class 4,2019")
                        .table()
                        .header()
                        .line())
                .isEqualTo(4);
        assertThat(layout("Flotte 2026\nSorte;Jahrgang;Ersatz\nClass 4;2019;2029\nBus;2020;2030")
                        .table()
                        .header()
                        .line())
                .isEqualTo(2);
    }

    @Test
    void keepsTheFirstRowOfAFileWithoutAHeader() {
        Layout layout =
                Layout.of(Spreadsheet.paste("Van,2019\nBus,2020"), null, Map.of(Role.CLASS, "A", Role.YEAR, "b"));
        assertThat(layout.table().rows()).hasSize(2);
        assertThat(layout.questions()).isEmpty();
    }

    @Test
    void asksWhereItCannotTell() {
        assertThat(layout("Class,Count\nVan,4").questions())
                .extracting(Question::key)
                .containsExactly("year");
        assertThat(layout("Colour,Year\nRed,2019").questions())
                .extracting(Question::key)
                .containsExactly("class");
        assertThat(layout("Class,Year,Year\nVan,2019,2020").questions())
                .extracting(Question::key)
                .containsExactly("year");
        assertThat(layout("Class,Year").questions())
                .extracting(Question::message)
                .containsExactly("There are no rows below the header.");
        assertThat(Layout.of(Spreadsheet.paste("Class,Year\nVan,2019"), null, Map.of(Role.PRICE, "Cost"))
                        .questions())
                .containsExactly(new Question("price", "No column is headed \"Cost\"."));
    }

    @Test
    void letsANamedAgeOutrankARecognisedYear() {
        Layout layout = Layout.of(
                Spreadsheet.paste("Id,Class,Year,Old\n1,Van,2019,3"), null, Map.of(Role.AGE, " old", Role.ID, "none"));
        assertThat(layout.description())
                .containsExactly("Read class from \"Class\", age from \"Old\".", "Not used: \"Id\", \"Year\".");
    }
}
