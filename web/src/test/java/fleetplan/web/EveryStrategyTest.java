package fleetplan.web;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Solver;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.text.Wording;
import fleetplan.web.editor.Editing;
import fleetplan.web.editor.EditorReader;
import fleetplan.web.editor.EditorView;
import fleetplan.web.editor.Window;
import fleetplan.web.ui.form.Form;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Java 17 cannot switch over a sealed type, so this stands in for the compiler when a type of strategy is added. */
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
        List<Class<?>> listed = ONE_OF_EACH.strategies().stream()
                .<Class<?>>map(Object::getClass)
                .toList();

        assertThat(listed)
                .containsExactlyInAnyOrderElementsOf(typesOf(Strategy.class).toList());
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

    private static Stream<Class<?>> typesOf(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(EveryStrategyTest::typesOf)
                : Stream.of(type);
    }
}
