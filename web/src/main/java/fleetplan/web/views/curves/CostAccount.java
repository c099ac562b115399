package fleetplan.web.views.curves;

import fleetplan.engine.curves.LearnedCurves;
import fleetplan.engine.register.LearnedLives;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Origin.LearnedCosts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.reports.CostFitWords;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ViewRequest;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The view of what a class's learned running cost rests on, with the form that adds a share for downtime. */
public record CostAccount(int classIndex, List<String> sentences, Field downtime, long learnedClasses) {
    private static final String DOWNTIME = "downtime";
    private static final String EVERY_CLASS = "all";

    /** Null unless the class's cost was learned from a register. */
    static @Nullable CostAccount of(ViewRequest request, int index) {
        Scenario scenario = request.scenario();
        EquipmentClass equipment = scenario.classes().get(index);
        LearnedCosts basis = equipment.origin().costs();
        if (basis == null) {
            return null;
        }
        return new CostAccount(
                index,
                Stream.concat(
                                Stream.of(CostFitWords.account(basis)),
                                LearnedLives.OfClass.of(equipment, scenario)
                                        .flatMap(CostFitWords::lifeTooLong)
                                        .stream())
                        .toList(),
                request.field(DOWNTIME, "Downtime, % on top of running costs", Form.percentOf(basis.downtime()))
                        .number(),
                scenario.classes().stream()
                        .filter(each -> each.origin().costs() != null)
                        .count());
    }

    static Edit edit() {
        return new Edit("set-downtime", CostAccount::withDowntime).clearing(DOWNTIME);
    }

    private static Scenario withDowntime(Scenario scenario, String which, Form form) {
        double share = form.percent(DOWNTIME);
        int only = which.equals(EVERY_CLASS) ? -1 : ClassEdit.indexIn(scenario, which);
        try {
            return ClassEdit.withClasses(
                    scenario,
                    IntStream.range(0, scenario.classes().size())
                            .mapToObj(i -> only < 0 || i == only
                                    ? LearnedCurves.withDowntime(
                                            scenario.classes().get(i), share)
                                    : scenario.classes().get(i))
                            .toList());
        } catch (InvalidScenarioException refused) {
            form.refuse(refused, path -> DOWNTIME);
            return scenario;
        }
    }
}
