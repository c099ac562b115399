package fleetplan.engine.internal.nextyear;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.curves.StarterCurves;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.internal.nextyear.Variance.Kind;
import fleetplan.engine.internal.refresh.AssumedYear;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.register.FleetImport;
import fleetplan.engine.register.Grouping;
import fleetplan.engine.register.ImportTerms;
import fleetplan.engine.register.UnitRecord;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Solver;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Vans are replaced at 8, and each register is a year after the plan. */
class PlanReviewTest {
    private static final YearMonth START = YearMonth.of(2027, 1);
    private static final Pins LEAVES = new Pins(null, null, 1, null);
    private static final Pins JOINS = new Pins(null, null, null, 1);

    @Test
    void eachUnitIsDoneSlippedDoneEarlyGoneOrNew() {
        Scenario planned = vans(
                van("due", 8, "Parks"),
                van("renumbered", 9, "Water"),
                van("late", 8, "Parks"),
                van("wrecked", 5, "Roads"),
                van("sold", 3, "Fire"),
                van("kept", 2, "Parks"));

        PlanReview review = review(
                planned,
                van("N1", 1, "Parks"),
                van("renumbered", 1, "Water"),
                van("late", 9, "Parks"),
                van("N2", 0, "Roads"),
                van("kept", 3, "Parks"),
                van("N3", 1, "Police"),
                van("found", 12, "Fire"));

        assertThat(lines(review))
                .containsExactlyInAnyOrder(
                        "DONE 1 due N1",
                        "DONE 1 renumbered renumbered",
                        "SLIPPED 1 late -",
                        "DONE_EARLY 1 wrecked N2",
                        "GONE 1 sold -",
                        "NEW 1 N3 -",
                        "NEW 1 found -");
        assertThat(review.unitsDue()).isEqualTo(3);
        assertThat(review.costDue(Kind.SLIPPED)).isEqualTo(30_000);
    }

    @Test
    void aNewcomerGoesToTheUnitThatWasDueBeforeOneThatWasNot() {
        assertThat(lines(review(vans(van("young", 4, null), van("due", 8, null)), van("N1", 1, null))))
                .containsExactlyInAnyOrder("DONE 1 due N1", "GONE 1 young -");
    }

    @Test
    void retirementsAndAdditionsAreDoneOrSlipToo() {
        Scenario planned = vans(
                van("retired", 3, null).withPins(LEAVES),
                van("stayed", 3, null).withPins(LEAVES),
                new FleetRow(0, 3).withPins(JOINS));

        assertThat(lines(review(planned, van("stayed", 4, null), van("N1", 1, null))))
                .containsExactlyInAnyOrder("DONE 1 retired -", "SLIPPED 1 stayed -", "DONE 1 - N1", "SLIPPED 2 - -");
    }

    @Test
    void unitsWithNoIdAreKnownByTheirAge() {
        Scenario planned = vans(new FleetRow(8, 5), new FleetRow(4, 6));

        assertThat(lines(review(planned, new FleetRow(9, 2), new FleetRow(5, 5), new FleetRow(1, 6))))
                .containsExactlyInAnyOrder("SLIPPED 2 - -", "DONE 3 - -", "DONE_EARLY 1 - -", "NEW 2 - -");
    }

    @Seeded
    void theFleetChangesByWhatIsNewLessWhatIsGone(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario planned = vans(randomFleet(random));
        FleetRow[] listed = randomFleet(random);

        PlanReview review = review(planned, listed);

        assertThat(planned.units() + review.units(Kind.NEW) - review.units(Kind.GONE))
                .isEqualTo(vans(listed).units());
        assertThat(review.unitsDue()).isEqualTo(planOf(planned).unitsReplacedThrough(1));
    }

    @Test
    void aUnitThatSlippedKeepsItsRecordAndItsPinThroughTheYearThatAssumedItGone() {
        RowFacts worn = new RowFacts("Ford", null, null, null, 1.8, new Pins(null, 1, null, null));
        Scenario lastYear = vans(new FleetRow(5, 1, "late", worn), van("kept", 2, null));
        Scenario rolled = Roll.of(lastYear, planOf(lastYear));
        FleetRow pinnedSince = van("kept", 3, null).withPins(new Pins(6, null, null, null));
        FleetRow addedSince = new FleetRow(0, 2).withPins(JOINS);
        Scenario edited = withFleet(rolled, rolled.classes().get(0).fleet().get(0), pinnedSince, addedSince);
        List<UnitRecord> register =
                List.of(new UnitRecord("Van", 6, 1, "late", 0, 0), new UnitRecord("Van", 3, 1, "kept", 0, 0));

        FleetImport.Update update = FleetImport.of(
                        Grouping.NONE.classes(register), Step.YEAR, ImportTerms.startingIn(START.plusYears(1)))
                .update(edited, new AssumedYear(lastYear, rolled));

        assertThat(update.scenario().classes().get(0).fleet())
                .containsExactlyInAnyOrder(new FleetRow(6, 1, "late", worn), pinnedSince, addedSince);
        assertThat(update.changes().changed()).isEmpty();
    }

    private static FleetRow[] randomFleet(SplittableRandom random) {
        List<FleetRow> rows = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            rows.add(new FleetRow(
                    random.nextInt(11),
                    random.nextInt(4),
                    random.nextBoolean() ? null : "V" + random.nextInt(8),
                    new RowFacts(
                            null, random.nextBoolean() ? null : "D" + random.nextInt(2), null, null, 1, Pins.NONE)));
        }
        return rows.toArray(FleetRow[]::new);
    }

    private static List<String> lines(PlanReview review) {
        return review.variances().stream()
                .map(each -> each.kind() + " " + each.count() + " "
                        + Objects.toString(each.unit().row().id(), "-") + " "
                        + Objects.toString(
                                each.successor() == null
                                        ? null
                                        : each.successor().row().id(),
                                "-"))
                .toList();
    }

    private static PlanReview review(Scenario planned, FleetRow... listed) {
        return PlanReview.of(
                planned,
                planOf(planned),
                vans(listed).toBuilder().start(START.plusYears(1)).build(),
                1);
    }

    private static Projection planOf(Scenario scenario) {
        return Solver.solve(scenario).strategies().get(0).outcome().projection();
    }

    private static Scenario vans(FleetRow... rows) {
        EquipmentClass van = StarterCurves.equipment("Van", 30_000, 8, Step.YEAR, 0.05);
        return withFleet(
                Scenario.builder("Vans", 6)
                        .start(START)
                        .classes(List.of(van))
                        .strategies(List.of(new Strategy.FixedAge("At 8", null, 8)))
                        .build(),
                rows);
    }

    private static Scenario withFleet(Scenario scenario, FleetRow... rows) {
        return scenario.toBuilder()
                .classes(List.of(scenario.classes().get(0).toBuilder()
                        .fleet(Stream.of(rows).toList())
                        .build()))
                .build();
    }

    private static FleetRow van(String id, int age, String group) {
        return new FleetRow(age, 1, id, new RowFacts(null, group, null, null, 1, Pins.NONE));
    }
}
