package fleetplan.persistence.format;

import fleetplan.engine.risk.HorizonCheck;
import fleetplan.engine.risk.PriceRanges;
import fleetplan.engine.risk.RiskReport;
import fleetplan.engine.risk.Sensitivity;
import fleetplan.engine.risk.Simulation;
import fleetplan.engine.risk.Spread;
import fleetplan.engine.risk.StressResult;
import fleetplan.engine.scenario.RiskFields;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The risk figures in a result. What does not apply is left out. */
final class RiskReportJson {
    private final JsonOutput out;

    RiskReportJson(JsonOutput out) {
        this.out = out;
    }

    void write(RiskReport report) {
        out.field("stressTests").objects(report.stressTests(), stress -> {
            new ValueWriter(out).fields(RiskFields.STRESS_TEST, stress.test());
            out.field("strategies").objects(stress.rows(), row -> writeRow(stress, row));
        });
        out.field("simulation").object(() -> {
            out.field("draws").number(report.simulation().draws());
            out.field("strategies").objects(report.simulation().outlooks(), this::writeOutlook);
        });
        out.field("sensitivity").objects(report.sensitivities(), this::writeSensitivity);
        out.field("horizonCheck").object(() -> writeHorizonCheck(report.horizonCheck()));
    }

    private void writeRow(StressResult stress, StressResult.Row row) {
        out.field("name").text(row.strategy());
        out.field("planned").number(row.planned());
        writeCourse("staying", stress, row.staying());
        if (row.replanned() != null) {
            writeCourse("replanned", stress, row.replanned());
        }
        out.field("regret").number(stress.regret(row));
    }

    private void writeCourse(String name, StressResult stress, StressResult.Course course) {
        out.field(name).object(() -> {
            out.field("longRunValue").number(course.longRunValue());
            out.field("totalProfit").number(course.totalProfit());
            out.field("objective").number(course.objective());
            out.field("replaced").number((double) course.replaced());
            out.field("overspends").flag(course.overspends());
            out.field("regret").number(stress.regret(course));
        });
    }

    private void writeOutlook(Simulation.Outlook outlook) {
        out.field("name").text(outlook.strategy());
        out.field("chanceBest").number(outlook.chanceBest());
        out.field("cumulativeProfit").object(() -> {
            out.field("p10").list(outlook.cumulativeProfit(), spread -> out.number(spread.low()));
            out.field("p50").list(outlook.cumulativeProfit(), spread -> out.number(spread.median()));
            out.field("p90").list(outlook.cumulativeProfit(), spread -> out.number(spread.high()));
        });
        out.field("meanProfit").number(outlook.meanProfit());
        out.field("profitDeviation").number(outlook.profitDeviation());
        writeSpread("longRunValue", outlook.longRunValue());
        writeSpread("regret", outlook.regret());
        if (outlook.overspending() != null) {
            out.field("chanceOfOverspending").number(outlook.overspending().chance());
            writeSpread("overspent", outlook.overspending().amount());
        }
    }

    private void writeSpread(String name, Spread spread) {
        out.field(name).object(() -> {
            out.field("p10").number(spread.low());
            out.field("p50").number(spread.median());
            out.field("p90").number(spread.high());
        });
    }

    private void writeSensitivity(Sensitivity sensitivity) {
        out.field("name").text(sensitivity.strategy().name());
        out.field("tornado").objects(sensitivity.tornado().bars(), bar -> {
            out.field("assumption").constant(bar.assumption());
            out.optionalText("class", Objects.toString(bar.className(), ""));
            out.field("whenLower").number(bar.whenLower());
            out.field("whenHigher").number(bar.whenHigher());
        });
        out.field("priceRanges").objects(sensitivity.priceRanges().ranges(), range -> {
            out.field("class").text(range.className());
            out.field("price").number(range.price());
            out.field("replaced").number(range.replaced());
            writeEdge("low", range.low());
            writeEdge("high", range.high());
        });
        out.field("rangesIgnoreBudget").flag(sensitivity.rangesIgnoreBudget());
        out.field("classesLeftOut").number(sensitivity.priceRanges().leftOut());
    }

    private void writeEdge(String name, PriceRanges.@Nullable Edge edge) {
        if (edge != null) {
            out.field(name).object(() -> {
                out.field("price").number(edge.price());
                out.field("replacedBeyond").number(edge.replacedBeyond());
            });
        }
    }

    private void writeHorizonCheck(HorizonCheck check) {
        out.field("cap").number(check.cap());
        check.settledFrom().ifPresent(horizon -> out.field("settledFrom").number(horizon));
        out.field("atStake").number(check.atStake());
        out.field("classes").objects(check.classes(), finding -> {
            out.field("name").text(finding.className());
            out.field("replaced").list(finding.replaced(), units -> out.number(units));
            out.optionalField("settledFrom", finding.settledFrom());
            out.field("atStake").number(finding.atStake());
        });
        out.field("classesLeftOut").number(check.leftOut());
    }
}
