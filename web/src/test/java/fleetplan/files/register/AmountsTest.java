package fleetplan.files.register;

import static fleetplan.files.register.Registers.answering;
import static fleetplan.files.register.Registers.asked;
import static fleetplan.files.register.Registers.read;
import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.register.UnitRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AmountsTest {
    @Test
    void takesSmallWholeNumbersOnRowsWithoutIdsForCounts() {
        assertThat(read("Type,Year,Stock,Seats\nBus,2019,14,40\nBus,2022,3,38\nVan,2020,9,8")
                        .units())
                .isEqualTo(26);
        assertThat(read("Type,Year,Total revenue vehicles\nBus,2019,14\nVan,2020,9")
                        .units())
                .isEqualTo(23);
        assertThat(asked("Type,Year,Antal\nBus,2019,14\nBus,2022,3\nVan,2020,9"))
                .containsExactly("count");
        assertThat(asked("Type,Year,Current,Total\nBus,2019,14,20\nVan,2020,9,11"))
                .containsExactly("count");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID,Type,Year,Bay\nA1,Bus,2019,14\nA2,Bus,2022,3\nA3,Van,2020,9",
                "No,Type,Year\n1,Bus,2019\n2,Bus,2022\n3,Van,2020",
                "Type,Year,Doors,Flag\nBus,2019,3,1\nBus,2022,2,0\nVan,2020,5,1"
            })
    void doesNotAskAboutNumbersThatAreNoCounts(String register) {
        assertThat(read(register).units()).isEqualTo(3);
    }

    @Test
    void dividesAnAmountThatRisesWithTheCount() {
        String header = "Type,Year,Qty,Purchase cost\n";
        assertThat(read(header + "PC,2024,4,3600\nPC,2025,10,9500\nPC,2026,1,1000")
                        .records())
                .extracting(UnitRecord::price)
                .containsExactly(900.0, 950.0, 1000.0);
        assertThat(read(header + "PC,2024,4,900\nPC,2025,10,950\nPC,2026,1,1000")
                        .records())
                .extracting(UnitRecord::price)
                .containsExactly(900.0, 950.0, 1000.0);
    }

    @Test
    void asksWhatAnAmountPaysForWhereNothingShowsIt() {
        String register = "Type,Year,Qty,Purchase amount\nPC,2024,4,3600\nVan,2025,2,60000";
        assertThat(asked(register)).containsExactly(Question.PRICE_PER);
        assertThat(read(register, answering(PriceBasis.ROW, null, UnknownAge.LEAVE_OUT))
                        .records())
                .extracting(UnitRecord::price)
                .containsExactly(900.0, 30_000.0);
    }

    @Test
    void readsPricesInThousands() {
        assertThat(read("Тип;Рік;Ціна, тис. грн\nКран;2020;1250,5").records())
                .extracting(UnitRecord::price)
                .containsExactly(1_250_500.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Type,Year,Life\nVan,2024,48",
                "Type,Year,Life\nVan,2024,48 miesięcy",
                "Type,Year,Vida útil (meses)\nVan,2024,48",
                "Type;Year;Срок службы, мес.\nVan;2024;48",
                "Type,Year,Life\nVan,2024,4 роки"
            })
    void readsMonthsAsMonths(String register) {
        assertThat(read(register).records()).extracting(UnitRecord::life).containsExactly(4.0);
    }

    @Test
    void weighsALifeAgainstItsClass() {
        assertThat(read("Type,Year,Life\nLaptop,2024,24").records())
                .extracting(UnitRecord::life)
                .containsExactly(2.0);
        assertThat(read("Type,Year,Life\nTram,2024,24\nFerry,2001,40").records())
                .extracting(UnitRecord::life)
                .containsExactly(24.0, 40.0);
        String unclear = "Type,Year,Life\nPump,2024,75\nPump,2020,80";
        assertThat(asked(unclear)).containsExactly(Question.LIFE_UNIT);
        assertThat(read(unclear, answering(null, LifeUnit.YEAR, UnknownAge.LEAVE_OUT))
                        .records())
                .extracting(UnitRecord::life)
                .containsExactly(75.0, 80.0);
    }

    @Test
    void saysWhyABareValueIsNotThePrice() {
        assertThat(Registers.read("Type,Year,Value\nVan,2020,9000").notes())
                .containsExactly("\"Value\" may be what a unit is worth now, so it was not taken for the price.");
    }
}
