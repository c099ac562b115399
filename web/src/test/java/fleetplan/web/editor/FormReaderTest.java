package fleetplan.web.editor;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.ScenarioFields;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.scenario.Uncertainty;
import fleetplan.web.ui.form.Form;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Nested objects and lists of objects, on the risk settings, which have both. */
class FormReaderTest {
    private static final List<Field<Scenario, ?>> RISK = ScenarioFields.SHAPE.leaves().values().stream()
            .filter(field -> field.key().startsWith("risk."))
            .toList();
    private static final Scenario PAPER = PaperExample.scenario();

    @Test
    void aNestedObjectReadsBackAsItWasShown() {
        RiskSettings risk = new RiskSettings(
                List.of(
                        new StressTest(Driver.PRICE, -0.4, 3, "Machine", false),
                        new StressTest(Driver.RUNNING, 0.1, 1)),
                new Uncertainty(0.2, 0, 0.01, 0.5),
                500,
                9,
                null);

        assertThat(read(new FormReader(Form.of(shown(risk))))).isEqualTo(risk);
    }

    @Test
    void anObjectThatIsLeftBlankIsAbsent() {
        assertThat(read(new FormReader(Form.of(shown(null))))).isNull();
    }

    @Test
    void aBlankRowIsSkippedAndLaterFaultsStayOnTheirOwnRow() {
        Map<String, String> texts = shown(null);
        texts.putAll(Map.of(
                "risk.stressTests[0].change",
                "",
                "risk.stressTests[1].moves",
                "RESALE",
                "risk.stressTests[1].change",
                "5"));
        FormReader reader = new FormReader(Form.of(texts));

        assertThat(read(reader).stressTests()).containsExactly(new StressTest(Driver.RESALE, 0.05, 1, null, false));
        assertThat(reader.fieldOf("risk.stressTests[0].change")).isEqualTo("risk.stressTests[1].change");
    }

    private static Map<String, String> shown(RiskSettings risk) {
        Map<String, String> texts = FieldTexts.of(PAPER, new Window(0, 0));
        new FieldTexts(texts, "").put(RISK, PAPER.toBuilder().risk(risk).build());
        return texts;
    }

    private static RiskSettings read(FormReader reader) {
        return ScenarioFields.read(
                        reader.except("classes", "strategies", "choice").source(ScenarioFields.SHAPE))
                .classes(PAPER.classes())
                .strategies(PAPER.strategies())
                .build()
                .risk();
    }
}
