package fleetplan.web.views.emissions;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.fixtures.DieselVans;
import fleetplan.engine.internal.emissions.EmissionCurve;
import fleetplan.text.Wording;
import java.util.List;
import org.junit.jupiter.api.Test;

class CurvePanelTest {
    @Test
    void aCheapestPlanThatHasACarbonPriceIsExplained() {
        assertThat(noteFrom(56))
                .contains("The table starts at $56 because that plan is cleaner than the one with no price");
        assertThat(noteFrom(0)).doesNotContain("starts at");
    }

    private static String noteFrom(double firstPrice) {
        return CurvePanel.note(
                new Wording(DieselVans.under(DieselVans.BEST)),
                new EmissionCurve(List.of(
                        new EmissionCurve.Point(firstPrice, 0, 400, 50),
                        new EmissionCurve.Point(900, 5_000, 300, 20))));
    }
}
