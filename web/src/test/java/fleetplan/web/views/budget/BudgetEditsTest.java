package fleetplan.web.views.budget;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.examples.PaperExample;
import fleetplan.web.http.Refusal;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import org.junit.jupiter.api.Test;

class BudgetEditsTest {
    @Test
    void anAmountTooLargeForANumberIsRefused() {
        Edit addPoint = BudgetEdits.ALL.stream()
                .filter(edit -> edit.name().equals(BudgetEdits.ADD_POINT))
                .findFirst()
                .orElseThrow();

        assertThatThrownBy(
                        () -> addPoint.change().apply(PaperExample.scenario(), "-1 " + "9".repeat(400), Form.empty()))
                .isInstanceOf(Refusal.class)
                .hasMessage("There is no such budget to choose.");
    }
}
