package fleetplan.reports.plan;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.compute.PlanCalculations;
import fleetplan.compute.Requester;
import fleetplan.compute.Solutions;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Choice;
import fleetplan.engine.scenario.Fund;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.solve.Solver;
import fleetplan.text.Wording;
import java.time.YearMonth;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WhatIfTest {
    private static final Scenario SAVED = PaperExample.scenario();

    private final PlanCalculations calculations = new PlanCalculations(new Solutions());

    @Test
    void aNameNotesAChoiceOrRiskSettingsMakeNone() {
        assertThat(changes(SAVED.toBuilder()
                        .name("Renamed")
                        .notes("Seen by the board.")
                        .choice(Choice.NONE.withStrategy("Strategy 3"))
                        .risk(RiskSettings.DEFAULT)))
                .isEmpty();
    }

    @Test
    void whatBearsOnThePlanOrOnlyOnItsReportIsListed() {
        assertThat(changes(SAVED.toBuilder().name("Renamed").periods(5))).contains("Periods compared: 6 → 5.");
        assertThat(changes(SAVED.toBuilder().currency("EUR")).orElseThrow()).contains("Currency", "EUR");
        assertThat(changes(SAVED.toBuilder().start(YearMonth.of(2030, 1))).orElseThrow())
                .contains("First month");
        assertThat(changes(SAVED.toBuilder().fund(Fund.EMPTY.withOpening(50))).orElseThrow())
                .contains("opening balance", "50");
    }

    private Optional<String> changes(Scenario.Builder edited) {
        Scenario tried = edited.build();
        PlanReport report = PlanReport.of(
                new Wording(tried), Standings.of(Solver.solve(tried)).entries().get(0));
        return WhatIf.of(report, SAVED, calculations, Requester.needingAll("test"))
                .map(WhatIf::changes);
    }
}
