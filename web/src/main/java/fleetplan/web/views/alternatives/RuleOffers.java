package fleetplan.web.views.alternatives;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.alternatives.Alternatives;
import fleetplan.engine.internal.alternatives.RuleOptions;
import fleetplan.engine.internal.emissions.EmissionTarget;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.solve.Outcome;
import fleetplan.reports.plan.PlanReport;
import fleetplan.reports.plan.RuleSwitch;
import fleetplan.text.Figures;
import fleetplan.web.ui.Proposal;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ViewRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The buttons that tell a rule which option to buy, each with what that would do. */
record RuleOffers(ViewRequest request, Strategy rule, Outcome outcome) {
    private static final String TAKE = "take-option";
    private static final String TAKE_OWN = "take-own";
    private static final String ALL_TAKE_OWN = "all-take-own";

    static Stream<Edit> edits() {
        return Stream.of(
                Entries.optionEdit(TAKE, RuleOptions::taking),
                new Edit(
                        TAKE_OWN,
                        (scenario, number, form) -> RuleOptions.takingLikeForLike(
                                scenario, List.of(Entries.numbered(scenario.classes(), number)))),
                new Edit(Edit.TAKE_CLEANEST, (scenario, none, form) -> RuleOptions.takingCleanest(scenario)),
                new Edit(ALL_TAKE_OWN, (scenario, none, form) -> allTakingOwn(scenario)));
    }

    private static Scenario allTakingOwn(Scenario scenario) {
        return RuleOptions.takingLikeForLike(scenario, RuleOptions.withCleaner(scenario));
    }

    /** For this class, and for all that have a cleaner alternative where this option is one. */
    List<Proposal> of(EquipmentClass equipment, Successor option) {
        Scenario scenario = request.scenario();
        List<Proposal> offers = new ArrayList<>();
        boolean isTaken = RuleOptions.isFirst(equipment, option);
        Scenario alone = isTaken
                ? RuleOptions.takingLikeForLike(scenario, List.of(equipment))
                : RuleOptions.taking(scenario, equipment, option);
        if (option.isClosed() || alone.equals(scenario)) {
            return offers;
        }
        offers.add(
                isTaken
                        ? offer(
                                alone,
                                "Going back to like for like",
                                "Go back for this class",
                                Entries.action(TAKE_OWN, request))
                        : offer(
                                alone,
                                "Switching to it as units fall due",
                                "Switch this class",
                                Entries.action(TAKE, request) + ":"
                                        + (Alternatives.of(equipment).indexOf(option) + 1)));
        int classes = RuleOptions.withCleaner(scenario).size();
        if (classes > 1
                && RuleOptions.cleanest(scenario, equipment)
                        .filter(option::equals)
                        .isPresent()) {
            String all = "all " + Figures.count(classes) + " classes";
            Scenario cleanest = RuleOptions.takingCleanest(scenario);
            offers.add(
                    cleanest.equals(scenario)
                            ? offer(
                                    allTakingOwn(scenario),
                                    "Going back for " + all,
                                    "Go back for " + all,
                                    ALL_TAKE_OWN + ":")
                            : offer(
                                    cleanest,
                                    "Switching " + all + " that have a cleaner alternative",
                                    "Switch " + all,
                                    Edit.TAKE_CLEANEST + ":"));
        }
        return offers;
    }

    private Proposal offer(Scenario changed, String change, String button, String action) {
        PlanReport now = PlanReport.of(request.words(), new Standings.Entry(rule, outcome));
        return new Proposal(
                new RuleSwitch(now, request.outcomeOf(changed, rule))
                        .sentence(change, EmissionTarget.latestIn(request.scenario())),
                button,
                action);
    }
}
