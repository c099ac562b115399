package fleetplan.engine.internal.capital;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.Solver;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Four vans that are due today, cost 100, sell for 50 until they are due and then for nothing, and always cost 1 to run. */
class LifeTradeOffTest {
    private static final EquipmentClass VANS = EquipmentClass.builder("Van", 100)
            .curve(Curve.COST, ByAge.of(1, 1, 1, 1, 1, 1, 1, 1))
            .curve(Curve.RESALE, ByAge.of(50, 50, 50, 0, 0, 0, 0, 0))
            .life(3)
            .fleet(List.of(new FleetRow(3, 4)))
            .build();
    private static final Strategy CHEAPEST = new Strategy.WithinBudget("Cheapest", null, Budget.flat(200));
    private static final Strategy OLDEST = new Strategy.OldestFirst("Oldest", null, Budget.flat(200));

    private static Scenario scenario(EquipmentClass vans, Strategy... strategies) {
        return Scenario.builder("Yard", 2)
                .classes(List.of(vans))
                .strategies(List.of(strategies))
                .build();
    }

    /** For the first of the strategies. */
    private static Optional<LifeTradeOff> tradeOff(EquipmentClass vans, Strategy... strategies) {
        Result result = Solver.solve(scenario(vans, strategies));
        return LifeTradeOff.of(
                result,
                Standings.of(result).entries().get(0),
                (changed, other) -> Objects.requireNonNull(Solver.solve(
                                changed.toBuilder().strategies(List.of(other)).build())
                        .strategies()
                        .get(0)
                        .outcome()));
    }

    @Test
    void pricesTheRuleAgainstTheCheapestPlanFromEitherSide() {
        assertThat(List.of(
                        tradeOff(VANS, CHEAPEST).orElseThrow(),
                        tradeOff(VANS, OLDEST, CHEAPEST).orElseThrow()))
                .allSatisfy(both -> {
                    assertThat(both.best().plan().closing().overdue()).isEqualTo(4);
                    assertThat(both.rule().plan().closing().overdue()).isZero();
                    assertThat(both.gainInCash()).isEqualTo(-400);
                    assertThat(both.gainInResale()).isEqualTo(200);
                });
    }

    @Test
    void thereIsNoneWhereMoneyIsWhatIsShort() {
        assertThat(tradeOff(VANS, new Strategy.WithinBudget("Poor", null, Budget.flat(50))))
                .isEmpty();
    }

    @Test
    void thereIsNoneWhereTheCheapestPlanKeepsToTheLivesItself() {
        EquipmentClass dearWhenOld = VANS.toBuilder()
                .curve(Curve.COST, ByAge.of(1, 1, 1, 500, 500, 500, 500, 500))
                .build();

        assertThat(tradeOff(dearWhenOld, CHEAPEST)).isEmpty();
    }

    @Test
    void thereIsNoneForARuleAloneButOneForAPlanThatWeighsEmissions() {
        assertThat(tradeOff(VANS, OLDEST)).isEmpty();
        assertThat(tradeOff(VANS, new Strategy.Optimal("Green", null, List.of(50.0))))
                .isPresent();
    }

    @Test
    void theRuleIsTheScenariosOwnOnlyWhereItHasTheSameMoney() {
        Strategy richer = new Strategy.OldestFirst("Richer", null, Budget.flat(300));
        Strategy unlimited = new Strategy.Optimal("Free", null);

        assertThat(LifeTradeOff.ruleFor(scenario(VANS, CHEAPEST, richer, OLDEST), CHEAPEST))
                .isEqualTo(OLDEST);
        assertThat(LifeTradeOff.ruleFor(scenario(VANS, CHEAPEST, richer), CHEAPEST))
                .isEqualTo(OLDEST.with("", null));
        assertThat(LifeTradeOff.ruleFor(scenario(VANS, unlimited, OLDEST), unlimited))
                .isEqualTo(new Strategy.FixedAge("", null, null));
    }
}
