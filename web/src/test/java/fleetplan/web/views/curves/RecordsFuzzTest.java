package fleetplan.web.views.curves;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.files.sheet.OddCells;
import fleetplan.files.sheet.UnreadableFileException;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Records and tables by age, with odd cells among them, give curves or a refusal in words. */
class RecordsFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 200);
    private static final List<String> HEADERS = List.of(
            "Age,Model year,Sale date,Sale price,Hours",
            "Lot,Model year,Invoice date,Running cost,Hours",
            "Age,Model year,Date,Running cost,Resale");

    @Seeded(first = 1, count = 2)
    void withOddCells(int seed) {
        Random random = new Random(seed);
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = OddCells.among(records(random), random);
            Scenario scenario = PaperExample.scenario().toBuilder()
                    .step(random.nextInt(4) == 0 ? Step.MONTH : Step.YEAR)
                    .build();
            for (RecordsTool tool : List.of(new FitTool(), new TableTool())) {
                Choices choices = new Choices(name -> "");
                try {
                    Proposal proposal = tool.propose(
                            RecordsFile.pasted(text).grid(choices, Locale.US), choices, new Wording(scenario), 0);
                    assertThat(proposal.answer()).as(text).doesNotContain("NaN", "Infinity");
                    assertThat(proposal.appliedTo(scenario).classes()).hasSize(1);
                    read++;
                } catch (UnreadableFileException | InvalidScenarioException refusal) {
                    assertThat(refusal.getMessage().strip()).as(text).endsWith(".");
                } catch (RuntimeException crash) {
                    throw new AssertionError(tool.slug() + "\n" + text, crash);
                }
            }
        }
        assertThat(read).isGreaterThan(ROUNDS / 3);
    }

    private static List<String> records(Random random) {
        List<String> lines = new ArrayList<>(List.of(HEADERS.get(random.nextInt(HEADERS.size()))));
        int ages = random.nextBoolean() ? 4 : 100;
        for (int row = random.nextInt(20); row >= 0; row--) {
            int age = row % ages;
            lines.add(age + "," + (2024 - age) + ",2024-05-21," + (1_000 + random.nextInt(9_000)) + ","
                    + 9_000 / (1 + age));
        }
        return lines;
    }
}
