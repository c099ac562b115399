package fleetplan.web.views.decision;

import fleetplan.compute.RiskCalculations;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.Choice;
import fleetplan.engine.scenario.Priority;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Result;
import fleetplan.reports.Contenders;
import fleetplan.reports.TradeOffReport;
import fleetplan.web.ui.Link;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.Focus;
import fleetplan.web.workspace.NoFigures;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.Slugs;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what matters, shows who leads on it, and marks a strategy as chosen. */
public final class DecisionView implements ResultView {
    /** The name of the hidden field that says which strategy the select was drawn with. */
    public static final String OFFERED = "choice.offered";

    private static final String WEIGH = "weigh";
    private static final String ALL = "all";
    private static final String STRATEGY = "choice.strategy";
    private static final String NOTE = "choice.note";

    private final RiskCalculations riskCalculations;

    /** The view record; {@code chosen} is empty until a strategy is, and {@code footnote} where none is left out. */
    public record Model(
            List<Toggle> priorities,
            String answer,
            List<String> findings,
            TableView tradeOffs,
            String footnote,
            Link weighAll,
            String chosen,
            Field strategy,
            Field note,
            Link brief) {}

    /** A thing that may matter. */
    public record Toggle(Priority priority, String label, boolean on) {}

    public DecisionView(RiskCalculations riskCalculations) {
        this.riskCalculations = riskCalculations;
    }

    @Override
    public String slug() {
        return "decision";
    }

    @Override
    public String title() {
        return "Decision";
    }

    @Override
    public List<Edit> edits() {
        return List.of(
                new Edit(Edit.ALWAYS, (scenario, argument, form) -> keepStrategy(scenario, form)),
                new Edit(Edit.ALWAYS, (scenario, argument, form) -> keepNote(scenario, form)),
                new Edit("toggle-priority", (scenario, argument, form) -> toggle(scenario, argument)),
                new Edit("choose", (scenario, argument, form) -> chooseSelected(scenario, form)),
                new Edit("clear-choice", (scenario, argument, form) -> choose(scenario, null)));
    }

    /** The trade-offs wait for every plan, since one that is missing might lead. */
    @Override
    public Content render(ViewRequest request) {
        Result result = request.result();
        if (!result.isComplete() || Standings.of(result).entries().isEmpty()) {
            return NoFigures.noPlans(request);
        }
        if (request.scenario().choice().strategy() != null) {
            // The other views, and the workbook, follow a new choice.
            request.focus().plan();
            request.focus().forgetViewed();
        }
        Contenders contenders = request.address().get(WEIGH).equals(ALL)
                ? Contenders.all(result)
                : Contenders.of(result, request::outcomeOf);
        return riskCalculations
                .simulation(contenders.result(), request.requester())
                .map(simulation -> show(request, contenders, TradeOffReport.of(contenders.result(), simulation)))
                .orElseGet(() -> NoFigures.notReady(request));
    }

    private static Content show(ViewRequest request, Contenders contenders, TradeOffReport tradeOffs) {
        Choice choice = request.scenario().choice();
        Standings.Entry leader = tradeOffs.ranking().get(0);
        List<String> findings =
                new ArrayList<>(choice.priorities().size() > 1 ? tradeOffs.standing(leader) : List.of());
        findings.addAll(tradeOffs.givesUp(leader));
        int offered = Stream.concat(tradeOffs.chosen().stream(), tradeOffs.ranking().stream())
                .mapToInt(entry -> request.scenario().strategies().indexOf(entry.strategy()) + 1)
                .filter(number -> number > 0)
                .findFirst()
                .orElseThrow();
        return Templates.of(
                "views/decision/decision.jte",
                new Model(
                        Arrays.stream(Priority.values())
                                .map(each -> new Toggle(
                                        each,
                                        tradeOffs.label(each),
                                        choice.priorities().contains(each)))
                                .toList(),
                        contenders.answer(tradeOffs),
                        findings,
                        request.offer(tradeOffs.table()),
                        contenders.footnote(),
                        new Link(
                                "Weigh every strategy",
                                request.address().with(WEIGH, ALL).href()),
                        Objects.toString(choice.strategy(), ""),
                        request.standingField(STRATEGY, "Strategy to adopt", Integer.toString(offered))
                                .select(Option.numbered(request.scenario().strategyNames())),
                        request.standingField(NOTE, "Why, in your own words", choice.note())
                                .lines(),
                        new Link(
                                "Open the brief",
                                request.addressOf(Slugs.BRIEF)
                                        .with(Focus.STRATEGY, offered)
                                        .href())));
    }

    /** Picking another strategy, or giving a reason for the one that is offered, is choosing it. */
    private static Scenario keepStrategy(Scenario scenario, Form form) {
        boolean picked = form.has(OFFERED) && !form.text(STRATEGY).equals(form.text(OFFERED));
        boolean justified = scenario.choice().strategy() == null && hasNewNote(scenario, form) && !form.isBlank(NOTE);
        return picked || justified ? chooseSelected(scenario, form) : scenario;
    }

    private static Scenario chooseSelected(Scenario scenario, Form form) {
        return choose(
                scenario,
                Option.chosenFrom(scenario.strategies(), form.text(STRATEGY))
                        .map(Strategy::name)
                        .orElse(null));
    }

    private static boolean hasNewNote(Scenario scenario, Form form) {
        return form.has(NOTE)
                && !form.typed(NOTE).equals(scenario.choice().note().replaceAll("\r\n?", "\n"));
    }

    /** Applies the note on every post, so that saving or changing tab does not lose it. */
    private static Scenario keepNote(Scenario scenario, Form form) {
        Choice choice = scenario.choice();
        return hasNewNote(scenario, form)
                ? with(scenario, new Choice(choice.strategy(), form.typed(NOTE), choice.priorities()))
                : scenario;
    }

    private static Scenario toggle(Scenario scenario, String name) {
        Choice choice = scenario.choice();
        List<Priority> priorities = Arrays.stream(Priority.values())
                .filter(each ->
                        choice.priorities().contains(each) != each.name().equals(name))
                .toList();
        return with(scenario, new Choice(choice.strategy(), choice.note(), priorities));
    }

    private static Scenario choose(Scenario scenario, @Nullable String strategy) {
        return with(scenario, scenario.choice().withStrategy(strategy));
    }

    private static Scenario with(Scenario scenario, Choice choice) {
        return scenario.toBuilder().choice(choice).build();
    }
}
