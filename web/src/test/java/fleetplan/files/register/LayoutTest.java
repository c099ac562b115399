package fleetplan.files.register;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.files.sheet.Spreadsheet;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
    private static Layout layout(String text) {
        return Layout.of(Spreadsheet.paste(text), null, Map.of());
    }

    /** Every column holds 2019, so only the headers decide. */
    private static String headingFor(Role role, String headers) {
        Layout layout = Layout.of(Spreadsheet.paste(headers + "\n" + headers.replaceAll("[^,]+", "2019")), 1, Map.of());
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
            STATUS | State,Operational Status                           | Operational Status
            """)
    void picksTheMostTellingHeader(Role role, String headers, String expected) {
        assertThat(headingFor(role, headers)).isEqualTo(expected);
    }

    @Test
    void doesNotTakeDepartmentsForIdsOrPlatesForYears() {
        Layout layout = layout("Unit,Type,Registered,Age\nParks,Van,AB12 CDE,3\nRoads,Van,XY34 ZZZ,4");
        assertThat(layout.columns()).containsOnlyKeys(Role.CLASS, Role.AGE);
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
