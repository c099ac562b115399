package fleetplan.web.views.fund;

import fleetplan.engine.internal.fund.FundBudget;
import fleetplan.engine.scenario.Fund;
import fleetplan.engine.scenario.FundFields;
import fleetplan.engine.scenario.Scenario;
import fleetplan.reports.FundWords;
import fleetplan.tables.Chart;
import fleetplan.text.Wording;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.Field;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What must be set aside for a plan, who pays it, and what the fund can pay. */
public final class FundView implements ResultView {
    /**
     * The view record.
     *
     * @param figures null where there is no fund, or no plan for it to pay for
     */
    public record Model(
            Pickers pickers,
            String answer,
            List<String> findings,
            List<Field> fields,
            boolean hasFund,
            @Nullable Figures figures) {}

    /**
     * The fund under the plan.
     *
     * @param charges null where the fleet has no departments
     * @param budgetAction empty where the fund's budget is there already
     */
    public record Figures(
            Chart chart, TableView balances, @Nullable TableView charges, String budgetHint, String budgetAction) {}

    @Override
    public String slug() {
        return "fund";
    }

    @Override
    public String title() {
        return "Fund";
    }

    @Override
    public List<Edit> edits() {
        return FundEdits.ALL;
    }

    @Override
    public Content render(ViewRequest request) {
        Scenario scenario = request.scenario();
        if (request.pressed().equals(FundEdits.MAKE_BUDGET)
                && request.refusedFields().isEmpty()) {
            request.focus().strategyPicker(each -> each.name().startsWith(FundEdits.STRATEGY), true);
        }
        boolean hasFund = scenario.fund() != null;
        Pickers pickers = hasFund
                ? request.pickers(request.focus().strategyPicker(), request.timeAxisPicker())
                : request.pickers(request.focus().strategyPicker());
        Fund fund = FundEdits.fundOf(scenario);
        Optional<FundWords> words =
                request.focus().outcome().map(outcome -> FundWords.of(fund, request.result(), outcome));
        return Templates.of(
                "views/fund/fund.jte",
                new Model(
                        pickers,
                        words.map(each -> hasFund ? each.sentence() : each.fromNothing())
                                .orElse(request.focus().whyNoOutcome()),
                        words.filter(each -> hasFund).map(FundWords::course).stream()
                                .toList(),
                        FundEdits.FORM.keys().stream()
                                .map(key -> field(request, fund, key))
                                .toList(),
                        hasFund,
                        words.filter(each -> hasFund)
                                .map(each -> figures(request, each))
                                .orElse(null)));
    }

    private static Field field(ViewRequest request, Fund fund, String key) {
        String afterLabel = key.equals("contribution") ? " a " + request.words().step() : "";
        return FundEdits.FORM
                .control(fund, key, afterLabel, request::field)
                .placeholder(Objects.requireNonNull(FundFields.SHAPE.leaves().get(key))
                        .help()
                        .whenBlank());
    }

    private static Figures figures(ViewRequest request, FundWords fund) {
        boolean hasBudget = FundEdits.planWithin(request.scenario())
                .filter(plan -> FundEdits.follows(request.scenario(), plan))
                .isPresent();
        double contribution = fund.ledger().fund().contribution() == null
                ? FundBudget.roundedUp(fund.ledger().contribution())
                : fund.ledger().contribution();
        return new Figures(
                fund.chart(request.timeAxis(), request.focus().strategyIndex()),
                request.offer(fund.table(request.timeAxis())),
                fund.chargesTable().map(request::offer).orElse(null),
                hasBudget
                        ? "\"" + FundEdits.STRATEGY
                                + "\" is the best plan that never takes the fund under its floor. Its budget follows the figures above."
                        : budgetHint(request.words(), contribution),
                hasBudget ? "" : FundEdits.makeBudgetAction(request.focus().strategyIndex(), contribution));
    }

    private static String budgetHint(Wording words, double contribution) {
        if (FundEdits.planWithin(words.scenario()).isPresent()) {
            return "The budget of \"" + FundEdits.STRATEGY + "\" is not what these figures give. This makes it again.";
        }
        return "Finds the best plan that never takes the fund under its floor, with a contribution of "
                + words.money(contribution) + " in " + words.inSentence(1) + ".";
    }
}
