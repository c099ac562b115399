package fleetplan.engine.bellman;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.fixtures.PlainVans;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import org.junit.jupiter.api.Test;

class CellSumsTest {
    /** Over one period, replacing costs 1 + 10 less resale: 5, 7 and 9 at ages 1 to 3. Keeping costs 2, 7 and 12. */
    private final BellmanTable table = BellmanTable.of(
            PlainVans.cash(PlainVans.van("Van", 1, 2, 7, 12)), new Strategy.Optimal("Best", null), 1, EndValue.NONE);

    @Test
    void theGainIsThatOfReplacingOverKeeping() {
        assertThat(table.explain(1, 1).gain()).isEqualTo(-3);
        assertThat(table.explain(1, 3).gain()).isEqualTo(3);
    }

    @Test
    void onlyEqualSumsTie() {
        assertThat(table.explain(1, 2).isTie()).isTrue();
        assertThat(table.explain(1, 3).isTie()).isFalse();
        assertThat(keepingTiesWithReplacing(2)).isTrue();
        assertThat(keepingTiesWithReplacing(3)).isFalse();
    }

    private boolean keepingTiesWithReplacing(int age) {
        List<ChoiceSum> sums = table.explainAll(1, age);
        return sums.get(0).isTieWith(sums.get(1));
    }
}
