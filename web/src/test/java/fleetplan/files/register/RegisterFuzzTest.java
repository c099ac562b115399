package fleetplan.files.register;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.register.FleetImport;
import fleetplan.engine.register.Grouping;
import fleetplan.engine.register.ImportTerms;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.solve.Solver;
import fleetplan.files.sheet.OddCells;
import fleetplan.files.sheet.Spreadsheet;
import fleetplan.files.sheet.UnreadableFileException;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.reports.ImportFindings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** A register with every fact of a unit, and odd cells among them, gives a scenario that solves, a question or a refusal. */
class RegisterFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 25);
    private static final String HEADER =
            "ID,Type,In service,Qty,Price,Life,Status,Department,Model,Fuel,Odometer,Annual km,"
                    + "Annual maintenance,Lifetime maintenance,Replacement year";

    @Seeded(first = 1, count = 2)
    void withOddCells(int seed) {
        Random random = new Random(seed);
        int imported = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = OddCells.among(register(random), random);
            try {
                imported += imports(text, random) ? 1 : 0;
            } catch (UnreadableFileException | InvalidScenarioException refusal) {
                assertThat(refusal.getMessage()).as(text).endsWith(".");
            } catch (RuntimeException crash) {
                throw new AssertionError(text, crash);
            }
        }
        assertThat(imported).isGreaterThan(ROUNDS / 3);
    }

    private static boolean imports(String text, Random random) {
        Step step = random.nextInt(6) == 0 ? Step.QUARTER : Step.YEAR;
        Layout layout = Layout.of(Spreadsheet.paste(text), null, Map.of());
        ReadOptions options = ReadOptions.of(Registers.START, step, Locale.US);
        Reading reading = Reading.of(layout, options);
        assertThat(Doubts.about(layout, options, reading)).allMatch(doubt -> doubt.endsWith("."));
        if (!layout.questions().isEmpty() || reading.records().isEmpty()) {
            return false;
        }
        ImportTerms terms = ImportTerms.startingIn(Registers.START)
                .withDefaultPrice(9_000.0)
                .withInflation(random.nextBoolean() ? 0.03 : null);
        FleetImport made = FleetImport.of(Grouping.NONE.classes(reading.records()), step, terms);
        assertThat(ImportFindings.of(made, null, step).assumptions()).allMatch(sentence -> sentence.endsWith("."));
        Scenario scenario = made.create("Fleet");
        assertThat(scenario.units()).as(text).isEqualTo(reading.units());
        assertThat(made.update(scenario).scenario().units()).as(text).isEqualTo(reading.units());
        assertThat(ScenarioJson.read(ScenarioJson.write(scenario))).as(text).isEqualTo(scenario);
        assertThat(Solver.solve(scenario).strategies()).isNotEmpty();
        return true;
    }

    private static List<String> register(Random random) {
        List<String> lines = new ArrayList<>(List.of(HEADER));
        for (int unit = random.nextInt(50); unit >= 0; unit--) {
            int age = 1 + random.nextInt(12);
            lines.add(String.format(
                    Locale.ROOT,
                    "U%d,%s,%d-03-14,1,%d,8,Active,Parks,Ford Transit,%s,%d,%d,%d,%d,%d",
                    unit,
                    random.nextBoolean() ? "Van" : "Sedan",
                    2027 - age,
                    30_000 + random.nextInt(5_000),
                    random.nextInt(9) == 0 ? "Electric" : "Diesel",
                    age * (9_000 + random.nextInt(6_000)),
                    9_000 + random.nextInt(6_000),
                    500 + random.nextInt(400 * age),
                    age * (500 + random.nextInt(200 * age)),
                    2035 - age));
        }
        return lines;
    }
}
