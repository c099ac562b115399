package fleetplan.files.register;

import static fleetplan.files.register.Registers.KEEPING_UNDATED;
import static fleetplan.files.register.Registers.asked;
import static fleetplan.files.register.Registers.read;
import static fleetplan.files.register.Registers.units;
import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.register.UnitRecord;
import fleetplan.files.register.LeftOut.Reason;
import java.util.List;
import org.junit.jupiter.api.Test;

class RowsTest {
    @Test
    void doesNotTakeAColumnThatMostlyRepeatsForAnId() {
        Reading reading = read(
                "Asset no,Plate,Type,Year\n5,K1,Van,2019\n5,K2,Van,2019\n5,K3,Van,2020\n5,K4,Bus,2020\n8,K5,Bus,2021");
        assertThat(reading.records()).extracting(UnitRecord::id).containsExactly("K1", "K2", "K3", "K4", "K5");
    }

    @Test
    void asksWhetherRowsThatAllRepeatAreUnits() {
        assertThat(asked("ID,Type,Year\n" + "A1,Van,2019\nA2,Bus,2020\n".repeat(3)))
                .containsExactly("id");
    }

    @Test
    void dropsOnlyTrueRepeats() {
        Reading reading = read("""
                ID,Type,Year,VIN
                A1,Van,2019,W1
                A1,Bus,2019,
                A2,Van,2019,W2
                A2,Van,2022,
                A3,Van,2019,W3
                A3,Van,2019,W4
                A4,Van,2019,W5
                A4,VAN,2019,
                lost tag,Van,2019,
                lost tag,Van,2019,
                """);
        assertThat(reading.units()).isEqualTo(9);
        assertThat(reading.leftOut()).containsExactly(new LeftOut(9, Reason.REPEATED_ID, "A4 (first on line 8)"));
    }

    @Test
    void fillsDownAClassThatIsWrittenOnceForItsGroup() {
        List<String> expected = List.of("1 Crane aged 7", "1 Crane aged 5", "1 Boat aged 3", "1 Boat aged 2");
        assertThat(units(read("Kind,Year,Status\nCrane,2001,Sold\n,2020,\n,2022,\nBoat,2024,\n,2025,")))
                .isEqualTo(expected);
        assertThat(units(read("Kind,ID,Year\nCrane\n,C1,2020\n,C2,2022\nBoat\n,B1,2024\n,B2,2025", KEEPING_UNDATED)))
                .isEqualTo(expected);
    }

    @Test
    void doesNotFillTheGapsOfAnOrdinaryList() {
        assertThat(read("Kind,Year\nCrane,2020\nCrane,2021\n,2022\n,2023\nBoat,2024")
                        .leftOut())
                .extracting(LeftOut::reason)
                .containsExactly(Reason.NO_CLASS, Reason.NO_CLASS);
    }

    @Test
    void passesOverTheNumberingOfAnOfficialForm() {
        assertThat(units(read("№;Тип;Рік;Кількість\n1;2;3;4\n1;Кран;2020;2", KEEPING_UNDATED)))
                .containsExactly("2 Кран aged 7");
    }
}
