package fleetplan.bench;

import fleetplan.compute.PlanCalculations;
import fleetplan.compute.Requester;
import fleetplan.compute.Solutions;
import fleetplan.engine.curves.CurveFit;
import fleetplan.engine.curves.Observation;
import fleetplan.engine.curves.StarterCurves;
import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.schedule.Schedule;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.Solver;
import fleetplan.files.workbook.ScenarioWorkbook;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Starter curves, fitting, the schedule and the workbook. */
public final class CurvesBench {
    private static final int PERIODS = 10;

    private CurvesBench() {}

    public static void main(String[] arguments) {
        for (int classes : new int[] {200, 2_000}) {
            Timing.measure(
                    "Starter curves for " + classes + " classes",
                    2,
                    7,
                    () -> IntStream.range(0, classes)
                            .mapToObj(i -> StarterCurves.equipment("Class", 20_000 + i, 3 + i % 20, Step.YEAR, 0.05))
                            .toList());
        }
        fit(20_000);
        fit(200_000);
        exports("1,000 classes, 4,000 units with ids", withIds(1_000, 4_000));
        exports("40 classes, 20,000 units with ids", withIds(40, 20_000));
        exports("40 classes, 200,000 units with ids", withIds(40, 200_000));
        exports("40 classes, 10 million counted units", SyntheticFleets.scenario(1, 40, Limits.UNITS, PERIODS));
    }

    private static void fit(int size) {
        Random random = new Random(1);
        List<Observation> sales = random.ints(size, 0, 20)
                .mapToObj(age -> new Observation(age, 30_000 * Math.exp(-0.2 * age + 0.3 * random.nextGaussian())))
                .toList();
        EquipmentClass van = StarterCurves.equipment("Van", 40_000, 10, Step.YEAR, 0.05);
        Timing.measure("Fit resale to " + size + " sales", 2, 7, () -> CurveFit.of(sales, Curve.RESALE, van));
    }

    private static void exports(String name, Scenario scenario) {
        Result result = Solver.solve(scenario);
        Projection projection = result.strategies().get(0).outcome().projection();
        Timing.measure("Schedule totals and last page, " + name, 3, 15, () -> {
            Schedule schedule = Schedule.of(projection.classes(), PERIODS);
            return List.of(schedule.totals(), schedule.lines(schedule.lineCount() - 100, 100));
        });
        Timing.measure("Workbook, " + name, 1, 3, () -> {
            try {
                new ScenarioWorkbook(new PlanCalculations(new Solutions()), List.of())
                        .write(
                                result,
                                scenario.strategies().get(0),
                                scenario.strategies().get(0),
                                Requester.needingAll("bench"),
                                OutputStream::nullOutputStream);
                return result;
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    private static Scenario withIds(int classes, int units) {
        Scenario counted = SyntheticFleets.scenario(1, classes, units, PERIODS);
        return counted.toBuilder()
                .classes(counted.classes().stream()
                        .map(equipment -> equipment.toBuilder()
                                .fleet(equipment.fleet().stream()
                                        .flatMap(row -> IntStream.range(0, row.count())
                                                .mapToObj(i -> new FleetRow(row.age(), 1, "U" + row.age() + "-" + i)))
                                        .toList())
                                .build())
                        .toList())
                .build();
    }
}
