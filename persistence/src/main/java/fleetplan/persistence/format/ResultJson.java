package fleetplan.persistence.format;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.budget.BudgetReport;
import fleetplan.engine.budget.EmissionShortfall;
import fleetplan.engine.budget.Progress;
import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.internal.fund.Charge;
import fleetplan.engine.internal.fund.FundLedger;
import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.plan.UnitsByClass;
import fleetplan.engine.risk.RiskReport;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Fund;
import fleetplan.engine.schedule.GroupTotals;
import fleetplan.engine.schedule.RowMove;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.StrategyResult;
import java.io.OutputStream;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A result as JSON. It is streamed, since with its tables it can run to hundreds of megabytes. */
public final class ResultJson {
    private static final int CLASS_PLAN_DEPTH = 5;

    private final Result result;
    private final Extras extras;
    private final JsonOutput out;

    /**
     * What a result holds only on request.
     *
     * @param tables each class's Bellman values and decisions
     * @param moves what each row of the fleet does
     */
    public record Extras(boolean tables, boolean moves) {}

    private ResultJson(Result result, Extras extras, JsonOutput out) {
        this.result = result;
        this.extras = extras;
        this.out = out;
    }

    /** Writes UTF-8 and leaves the stream open. */
    public static void write(Result result, Extras extras, OutputStream target) {
        write(
                result,
                result.scenario().risk() == null ? null : RiskReport.of(result, Progress.IGNORED),
                extras,
                target);
    }

    /** For a caller that has worked out the risk figures itself, where the scenario has risk settings. */
    public static void write(Result result, @Nullable RiskReport risk, Extras extras, OutputStream target) {
        JsonOutput.document(target, CLASS_PLAN_DEPTH, out -> new ResultJson(result, extras, out).writeFields(risk));
    }

    private void writeFields(@Nullable RiskReport risk) {
        out.field("format").number(ScenarioJson.FORMAT);
        out.field("warnings").objects(result.warnings(), warning -> {
            out.field("code").constant(warning.code());
            out.field("message").text(warning.message());
            out.field("classes").list(warning.classes(), out::text);
        });
        eachClass(index -> {
            EconomicLife life = result.economicLives().get(index);
            out.field("economicLife").number(life.periods());
            out.field("equivalentCost").numbers(life.levelCosts());
        });
        out.field("strategies").objects(result.strategies(), this::writeStrategy);
        if (risk != null) {
            out.field("risk").object(() -> new RiskReportJson(out).write(risk));
        }
    }

    private void writeStrategy(StrategyResult solved) {
        out.field("name").text(solved.name());
        BudgetReport report = solved.report();
        if (report != null) {
            writeReport(report);
        }
        Outcome outcome = solved.outcome();
        if (outcome == null) {
            return;
        }
        writeMeasures(outcome.measures());
        if (result.scenario().hasEmissions()) {
            out.field("emissions")
                    .range(
                            1,
                            result.scenario().periods(),
                            period -> out.number(outcome.projection().emissions(period)));
        }
        writeGroups(GroupTotals.of(outcome.projection(), result.scenario().periods()));
        Fund fund = result.scenario().fund();
        if (fund != null) {
            writeFund(FundLedger.of(
                    fund, result.scenario().step(), outcome.measures().investment()));
        }
        if (extras.moves) {
            writeMoves(RowMove.of(outcome.projection(), result.scenario().periods()));
        }
        UnitsByClass units = UnitsByClass.of(outcome.projection());
        eachClass(index -> {
            writeFleet(units, result.scenario().classes().get(index).name());
            if (extras.tables) {
                solved.strategy().asTabular().ifPresent(tabular -> writeTable(result.table(tabular, index)));
            }
        });
    }

    private void writeReport(BudgetReport report) {
        out.field("status").constant(report.status());
        if (report instanceof BudgetReport.Planned planned) {
            out.field("bound").number(planned.bound());
            out.field("shadowPrices").numbers(planned.shadowPrices());
            if (!planned.emissionPrices().isEmpty()) {
                out.field("emissionPrices").numbers(planned.emissionPrices());
            }
        } else if (report instanceof BudgetReport.NoPlan none) {
            out.field("leastBudget").number(none.leastBudget());
            EmissionShortfall shortfall = none.shortfall();
            if (shortfall != null) {
                out.field("emissionShortfall").object(() -> {
                    out.field("period").number(shortfall.period());
                    out.field("tonnes").number(shortfall.excess());
                });
            }
        }
    }

    private void writeMeasures(Measures measures) {
        out.field("objective").number(measures.objective());
        out.field("profit").numbers(measures.profit());
        out.field("investment").numbers(measures.investment());
        out.field("totalProfit").number(measures.totalProfit());
        out.field("totalInvestment").number(measures.totalInvestment());
        out.field("peakInvestment").number(measures.peakInvestment());
        out.field("presentValue").number(measures.presentValue());
        out.field("closingResale").number(measures.closingResale());
        out.field("closingAverageAge").number(measures.closingAverageAge().orElse(Double.NaN));
        out.field("longRunLoss").number(measures.longRunLoss());
    }

    private void writeGroups(List<GroupTotals> groups) {
        if (!groups.isEmpty()) {
            out.field("groups").objects(groups, group -> {
                out.field("name").text(group.name());
                out.field("investment").numbers(group.investment());
                out.field("operating").numbers(group.operating());
            });
        }
    }

    private void writeFund(FundLedger ledger) {
        out.field("fund").object(() -> {
            out.field("leastContribution").number(ledger.leastContribution());
            out.field("balance").numbers(ledger.balances());
            List<Charge> charges = Charge.of(result.cash(), ledger.contribution());
            if (!charges.isEmpty()) {
                out.field("charges").objects(charges, charge -> {
                    out.field("name").text(charge.group());
                    out.field("amount").number(charge.amount());
                });
            }
        });
    }

    private void writeMoves(Iterable<RowMove> moves) {
        out.field("moves").objects(moves, move -> {
            out.field("period").number(move.period());
            out.field("class").text(move.className());
            out.field("row").number(move.row());
            out.field("action").constant(move.change());
            out.field("count").number(move.count());
            if (move.with() != null) {
                out.field("with").text(move.with());
            }
        });
    }

    private void writeFleet(UnitsByClass units, String className) {
        int periods = result.scenario().periods();
        out.field("fleet").range(1, periods + 1, period -> writeCounts(units.fleet(className, period)));
        out.field("replaced").range(1, periods, period -> writeCounts(units.replaced(className, period)));
    }

    private void writeCounts(AgeCounts counts) {
        out.object(() -> {
            for (int group = 0; group < counts.groups(); group++) {
                out.field(Integer.toString(counts.age(group))).number(counts.count(group));
            }
        });
    }

    private void writeTable(BellmanTable table) {
        out.field("values")
                .range(
                        1,
                        table.horizon(),
                        period -> out.range(0, table.lastAge(), age -> out.number(table.value(period, age))));
        out.field("decisions").range(1, table.horizon(), period -> out.text(table.letters(period)));
    }

    private void eachClass(IntConsumer writeFields) {
        List<EquipmentClass> classes = result.scenario().classes();
        out.field("classes")
                .range(
                        0,
                        classes.size() - 1,
                        index -> out.object(() -> {
                            out.field("name").text(classes.get(index).name());
                            writeFields.accept(index);
                        }));
    }
}
