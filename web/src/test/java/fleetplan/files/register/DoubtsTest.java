package fleetplan.files.register;

import static fleetplan.files.register.Registers.KEEPING_UNDATED;
import static fleetplan.files.register.Registers.YEARLY;
import static fleetplan.files.register.Registers.layout;
import static fleetplan.files.register.Registers.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DoubtsTest {
    private static final String NINE_VANS = "Type,Year\n" + "Van,2026\nVan,2020\nVan,2018\n".repeat(3);

    private static List<String> doubts(String register, ReadOptions options) {
        return Doubts.about(layout(register), options, read(register, options));
    }

    @Test
    void speaksWhenOverATenthOfTheRowsAreLeftOut() {
        assertThat(doubts("Our vans\n" + NINE_VANS + "Van,2090\nTotal,", YEARLY))
                .isEmpty();
        assertThat(doubts(NINE_VANS + "Van,2090\nVan,\nVan,", YEARLY))
                .containsExactly(
                        "Over a tenth of the register was left out, 3 of 12 rows: no year or age (2), impossible year (1).");
    }

    @Test
    void speaksWhenOverATenthOfTheAgesAreAssumed() {
        assertThat(doubts(NINE_VANS + "Van,\nVan,", KEEPING_UNDATED))
                .containsExactly("Over a tenth of the ages are assumed: the register gives no year for 2 of 11 units.");
    }

    @Test
    void speaksWhenTheRegisterIsOld() {
        assertThat(doubts("Type,Year\nVan,2025\nVan,2010", YEARLY)).isEmpty();
        assertThat(doubts("Type,Year\nVan,2018\nVan,2010", YEARLY))
                .singleElement()
                .asString()
                .contains("its newest unit is from 2018, 9 years before", "start the plan in 2019");
        assertThat(doubts("As of,Type,Age\n2020-06-30,Van,1\n2020-06-30,Van,5", YEARLY))
                .singleElement()
                .asString()
                .contains("dated 2020");
    }

    @Test
    void speaksWhenTheAgesAreUnlikely() {
        assertThat(doubts("Type,Age\n" + "Van,84\nVan,30\n".repeat(3), YEARLY))
                .singleElement()
                .asString()
                .contains("is in years");
        assertThat(doubts("Type,Year\n" + "Van,2026\n".repeat(6), YEARLY))
                .singleElement()
                .asString()
                .contains("the same age");
    }

    @Test
    void speaksWhenAGridLooksLikeTheFleetsSizeByYear() {
        String header = "Type,2022,2023,2024,2025,2026\n";
        assertThat(doubts(header + "Bus,40,42,41,44,45", YEARLY))
                .singleElement()
                .asString()
                .contains("size of the fleet");
        assertThat(doubts(header + "Bus,4,,11,2,6", YEARLY)).isEmpty();
    }
}
