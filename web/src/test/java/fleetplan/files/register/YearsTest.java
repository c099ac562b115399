package fleetplan.files.register;

import static fleetplan.files.register.Registers.KEEPING_UNDATED;
import static fleetplan.files.register.Registers.YEARLY;
import static fleetplan.files.register.Registers.asked;
import static fleetplan.files.register.Registers.read;
import static fleetplan.files.register.Registers.units;
import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.register.UnitRecord;
import fleetplan.files.register.LeftOut.Reason;
import fleetplan.files.sheet.Spreadsheet;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YearsTest {
    @Test
    void takesADateThatNeverChangesForTheReports() {
        assertThat(units(read("Year,Type,Age\n2026,Mower,6\n2026,Mower,2")))
                .containsExactly("1 Mower aged 6", "1 Mower aged 2");
        assertThat(units(read("Year,Type,Bought\n2026,Mower,2021-05-02\n2026,Mower,2024-07-09")))
                .containsExactly("1 Mower aged 6", "1 Mower aged 3");
        assertThat(asked("Date,Type\n2026-10-31,Mower\n2026-10-31,Van\n2026-10-31,Bus"))
                .containsExactly("year");
    }

    @Test
    void believesOneModelYearForABatchBoughtTogether() {
        assertThat(units(read("Model year,Type,Bought\n2024,Bus,2023-11-02\n2024,Bus,2024-02-09")))
                .containsOnly("1 Bus aged 3");
    }

    @Test
    void asksWhereYearAndAgeDisagree() {
        assertThat(asked("Year,Type,Age\n2025,Van,1\n2025,Van,14\n2026,Van,2\n2026,Van,15\n2026,Van,9"))
                .containsExactly("year");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1970-01-01",
                "12/31/1969",
                "01.01.70",
                "1970-01-01 00:00:00",
                "25569",
                "1-Jan-1970",
                "0000-00-00",
                "sin dato"
            })
    void knowsTheWaysOfWritingNoDate(String date) {
        Reading reading = read("Type,Purchase date\nCrane,1970-01-02\nCrane,1970\nCrane," + date);
        assertThat(units(reading)).containsExactly("1 Crane aged 57", "1 Crane aged 57");
        assertThat(reading.leftOut()).containsExactly(new LeftOut(4, Reason.NO_YEAR, date));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2021/2022", "2021/2021", "2021/21", "2021 г.", "2021 р.", "2021 r.", "2021-0457", "2021/AB/7"})
    void readsAYearHoweverItIsDressed(String year) {
        assertThat(units(read("Type;Year\nVan;" + year))).containsExactly("1 Van aged 6");
    }

    @Test
    void offersAReferenceThatStartsWithAYear() {
        String register = "Type,Dossier\nVan,2021-0457\nBus,2016-0031";
        assertThat(read(register).questions()).singleElement().asString().contains("It may be in \"Dossier\"");
        assertThat(units(
                        Reading.of(Layout.of(Spreadsheet.paste(register), null, Map.of(Role.YEAR, "Dossier")), YEARLY)))
                .containsExactly("1 Van aged 6", "1 Bus aged 11");
    }

    @Test
    void readsAGridWhoseYearsHaveASuffix() {
        assertThat(units(read("Вид;2024 р.;2025 р.\nКран;2;\nБус;;3")))
                .containsExactly("2 Кран aged 3", "3 Бус aged 2");
    }

    @Test
    void fallsBackToADateBesideAnEmptyYear() {
        Reading reading = read(
                "Type,Year,Delivered,Warranty end\nVan,2020,2021-02-01,\nVan,,2024-03-01,\nVan,0,1970-01-01,2025-01-01");
        assertThat(units(reading)).containsExactly("1 Van aged 7", "1 Van aged 3");
        assertThat(reading.notes())
                .containsExactly("A missing year was taken from \"Delivered\" (line 3: 2024-03-01).");
    }

    @Test
    void keepsUnitsWithNoYearAtTheMedianAgeWhenAsked() {
        Reading reading = read("""
                Type,Year,Qty,Status
                Van,2025,5,
                Van,2015,1,
                Bus,2010,1,
                VAN,,2,
                Boat,?,1,
                Bus,,3,On order
                Bus,2040,1,
                Checked by the depot
                """, KEEPING_UNDATED);
        assertThat(units(reading)).endsWith("2 VAN aged 2", "1 Boat aged 2");
        assertThat(reading.unitsOfAssumedAge()).isEqualTo(3);
        assertThat(reading.leftOut())
                .extracting(LeftOut::reason)
                .containsExactly(Reason.ON_ORDER, Reason.IMPOSSIBLE_YEAR, Reason.NO_YEAR);
    }

    @Test
    void countsAPastDisposalDateBesideAStatus() {
        Reading reading = read(
                "ID,Type,Year,Status,Date sold\nA,Van,2020,Parked,2025-03-01\nB,Van,2020,Parked,\nC,Van,2020,Parked,2028-01-01");
        assertThat(reading.records()).extracting(UnitRecord::id).containsExactly("B", "C");
    }

    @Test
    void countsAPastYearWithinARemarkOnADisposal() {
        assertThat(Registers.units(Registers.read("""
                        Type,Year,Sold
                        Van,2010,15/01/2016
                        Van,2011,given away in 2021
                        Van,2012,planned for 2026
                        Van,2013,
                        """))).containsExactly("1 Van aged 15", "1 Van aged 14");
    }
}
