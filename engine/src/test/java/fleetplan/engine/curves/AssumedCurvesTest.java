package fleetplan.engine.curves;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.internal.kinds.EquipmentKind;
import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Origin;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AssumedCurvesTest {
    private static final StarterTerms TERMS = StarterTerms.of(Step.YEAR, StarterScenario.DISCOUNT_RATE);
    private static final EquipmentClass VAN = van(30_000, 8);
    private static final Scenario SCENARIO =
            StarterScenario.of("Vans", Step.YEAR, 10, List.of(VAN)).build();

    @Test
    void curvesFollowEachNewPriceAndLife() {
        EquipmentClass dearer = follow(VAN, VAN.toBuilder().price(45_000));
        EquipmentClass longer = follow(dearer, dearer.toBuilder().life(20));

        assertThat(dearer).isEqualTo(van(45_000, 8));
        assertThat(longer).isEqualTo(van(45_000, 20));
    }

    @ParameterizedTest
    @EnumSource(Step.class)
    void theCurvesOfEveryKindCanBeMadeAndFollow(Step step) {
        for (EquipmentKind kind : EquipmentKind.values()) {
            for (int years : new int[] {1, 3, kind.lifeInYears(), 45}) {
                EquipmentClass made = StarterCurves.equipment(
                        "Any", 20_001, years * step.perYear(), kind, StarterTerms.of(step, 0.02));

                assertThat(AssumedCurves.following(made, step))
                        .as("%s for %d years", kind, years)
                        .containsExactlyInAnyOrder(Curve.COST, Curve.RESALE);
            }
        }
    }

    @Test
    void theSmallestEditKeepsThatCurveForGood() {
        EquipmentClass edited = follow(VAN, withCostRaised(VAN, 1));

        EquipmentClass changed = follow(edited, edited.toBuilder().price(60_000).life(12));

        assertThat(costs(changed)).hasSize(19).startsWith(costs(edited).toArray(Double[]::new));
        assertThat(changed.resale()).isEqualTo(van(60_000, 12).resale());
    }

    @Test
    void aCurveThatWasChangedInTheDocumentIsNotOverwritten() {
        EquipmentClass edited = withCostRaised(VAN, 500).build();

        assertThat(costs(follow(edited, edited.toBuilder().price(60_000)))).isEqualTo(costs(edited));
    }

    @Test
    void aFittedCurveStopsFollowingUntilTheCurvesAreStartedAgain() {
        EquipmentClass fitted = CurveEdits.replace(VAN, Map.of(Curve.COST, ByAge.of(costs(VAN))), SCENARIO);

        assertThat(fitted.origin().follows()).containsExactly(Curve.RESALE);
        assertThat(CurveEdits.restart(fitted, 30_000, 8, SCENARIO).origin()).isEqualTo(VAN.origin());
    }

    @Test
    void aChangedFigureIsNoLongerAssumed() {
        EquipmentClass guessed = VAN.toBuilder()
                .assumed(Set.of(Assumed.PRICE, Assumed.LIFE))
                .origin(VAN.origin().withSources(Origin.Source.DEFAULT, Origin.Source.KIND_TABLE))
                .build();

        EquipmentClass priced = follow(guessed, guessed.toBuilder().price(31_000));

        assertThat(priced.assumed()).containsExactly(Assumed.LIFE);
        assertThat(priced.origin()).isEqualTo(VAN.origin().withSources(null, Origin.Source.KIND_TABLE));
    }

    @Test
    void aPriceOrLifeThatGivesNoCurvesLeavesThemAlone() {
        assertThat(List.of(
                        VAN.toBuilder().price(-1),
                        VAN.toBuilder().life(9_000),
                        VAN.toBuilder().life(null)))
                .allSatisfy(edit -> assertThat(follow(VAN, edit).curves()).isEqualTo(VAN.curves()));
    }

    private static EquipmentClass follow(EquipmentClass before, EquipmentClass.Builder edit) {
        return AssumedCurves.follow(
                before,
                edit.build(),
                SCENARIO.toBuilder()
                        .strategies(SCENARIO.strategies().subList(0, 1))
                        .build());
    }

    private static EquipmentClass.Builder withCostRaised(EquipmentClass equipment, double amount) {
        List<Double> costs = new ArrayList<>(costs(equipment));
        costs.set(3, costs.get(3) + amount);
        return equipment.toBuilder().curve(Curve.COST, ByAge.of(costs).withObservedThrough(-1));
    }

    private static List<Double> costs(EquipmentClass equipment) {
        return equipment.curves().get(Curve.COST).values();
    }

    private static EquipmentClass van(double price, int life) {
        return StarterCurves.equipment("Van", price, life, EquipmentKind.VAN, TERMS);
    }
}
