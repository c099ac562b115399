package fleetplan.web;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StrategyType;
import fleetplan.engine.solve.Solver;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.text.Wording;
import fleetplan.web.editor.Editing;
import fleetplan.web.editor.EditorReader;
import fleetplan.web.editor.EditorView;
import fleetplan.web.editor.Window;
import fleetplan.web.ui.form.Form;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Takes a strategy of each type through the solver, the file format, the wording and the editor. */
class EveryStrategyTest {
    private static final Scenario ONE_OF_EACH = PaperExample.scenario().toBuilder()
            .strategies(List.of(
                    new Strategy.Optimal("A", 8),
                    new Strategy.Threshold("B", 8),
                    new Strategy.FixedAge("C", 8, 4),
                    new Strategy.OldestFirst("D", 8, Budget.flat(12)),
                    new Strategy.WithinBudget("E", 8, Budget.flat(12))))
            .build();

    @Test
    void everyTypeIsListedHere() {
        assertThat(ONE_OF_EACH.strategies()).extracting(Strategy::type).containsExactly(StrategyType.values());
    }

    @Test
    void theStylesheetShowsEachOnlyItsOwnFields() throws IOException {
        String stylesheet = Files.readString(Path.of("src/main/resources/static/css/workspace.css"));

        assertThat(StrategyType.values())
                .allSatisfy(type -> assertThat(stylesheet).contains("[data-for~=\"" + type + "\"]"));
    }

    @Test
    void eachIsSolved() {
        assertThat(Solver.solve(ONE_OF_EACH).strategies()).allMatch(solved -> solved.outcome() != null);
    }

    @Test
    void eachSurvivesTheFileFormat() {
        assertThat(ScenarioJson.read(ScenarioJson.write(ONE_OF_EACH))).isEqualTo(ONE_OF_EACH);
    }

    @Test
    void eachHasWordsOfItsOwn() {
        assertThat(ONE_OF_EACH.strategies().stream().map(new Wording(ONE_OF_EACH)::rule))
                .doesNotHaveDuplicates();
    }

    @Test
    void eachSurvivesAnEdit() {
        Window window = new Window(0, 0);
        Form drawn = EditorView.of(new Editing(ONE_OF_EACH, window)).form();
        Map<String, String> texts = new HashMap<>();
        drawn.names().forEach(name -> texts.put(name, drawn.typed(name)));
        texts.put("notes", "Edited");

        assertThat(EditorReader.read(Form.of(texts), ONE_OF_EACH, window)
                        .orElseThrow()
                        .strategies())
                .isEqualTo(ONE_OF_EACH.strategies());
    }
}
