package fleetplan.reports.risk;

import fleetplan.engine.compare.Measure;
import fleetplan.engine.internal.Digits;
import fleetplan.engine.risk.PriceRanges;
import fleetplan.engine.risk.Sensitivity;
import fleetplan.engine.risk.Tornado;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One strategy's tornado and price ranges in sentences, a chart and tables. */
public record SensitivityReport(RiskWords risk, Sensitivity sensitivity) {
    /** The assumption that matters most. */
    public String answer() {
        Tornado tornado = sensitivity.tornado();
        if (tornado.bars().isEmpty()) {
            return "No assumption moves the result of " + name() + ".";
        }
        Tornado.Bar widest = tornado.bars().get(0);
        boolean isRate = widest.assumption() == Tornado.Assumption.DISCOUNT_RATE;
        return name() + " depends most on " + (isRate ? "the " : "") + RiskWords.lowered(risk.bar(widest)) + ": "
                + (isRate ? "one point" : Figures.percent(Tornado.SHARE)) + " either way moves its " + presentValue()
                + " " + words().overPeriods() + ", " + words().spoken(words().shown(tornado.presentValue()))
                + ", by up to " + words().spoken(Math.max(Math.abs(widest.whenLower()), Math.abs(widest.whenHigher())))
                + ".";
    }

    /** The smallest change in a price that overturns a first decision. */
    public String priceFinding() {
        String decisions = (sensitivity.rangesIgnoreBudget() ? "With no budget, the" : "The") + " decisions for "
                + words().inSentence(1);
        return sensitivity
                .priceRanges()
                .tightest()
                .map(range -> decisions
                        + (sensitivity.priceRanges().ranges().size() == 1
                                ? ""
                                : " are closest for " + range.className() + ": they")
                        + " hold at " + span(range) + ", against " + words().money(range.price()) + " now.")
                .orElse(decisions + " hold at any price from a tenth to ten times today's.");
    }

    /** Empty where every class has its range. */
    public Optional<String> leftOut() {
        int classes = sensitivity.priceRanges().leftOut();
        return classes == 0
                ? Optional.empty()
                : Optional.of("The scenario is too large to search every class: the " + Figures.count(classes)
                        + " smallest are left out.");
    }

    private String span(PriceRanges.Range range) {
        PriceRanges.Edge low = range.low();
        PriceRanges.Edge high = range.high();
        return "prices" + (low == null ? "" : (high == null ? " down to " : " from ") + words().money(rounded(low)))
                + (high == null ? "" : " up to " + words().money(rounded(high)));
    }

    public Chart chart() {
        List<Tornado.Bar> bars = sensitivity.tornado().bars();
        return new Chart(
                        "tornado",
                        words().inCurrency("Change in the " + presentValue() + " of " + name() + " "
                                + words().overPeriods() + ", from "
                                + words().amount(words().shown(
                                                sensitivity.tornado().presentValue()))),
                        bars.stream().map(risk::bar).toList(),
                        List.of(
                                series("Assumption lower", Chart.NEUTRAL, Tornado.Bar::whenLower),
                                series("Assumption higher", words().colourOf(name()), Tornado.Bar::whenHigher)))
                .sideways();
    }

    private Chart.Series series(String label, int colour, ToDoubleFunction<Tornado.Bar> change) {
        List<Tornado.Bar> bars = sensitivity.tornado().bars();
        return new Chart.Series(
                        label,
                        colour,
                        Chart.Look.RANGE,
                        bars.stream()
                                .map(bar -> words().shown(change.applyAsDouble(bar)))
                                .toList())
                .from(Collections.nCopies(bars.size(), 0.0));
    }

    public Table tornado() {
        return chart().table("Assumption", Cell::amount);
    }

    public Table ranges(List<PriceRanges.Range> ranges) {
        return new Table(
                "price-ranges",
                words().inCurrency("Prices at which " + name() + " decides the same for " + words().inSentence(1)
                        + (sensitivity.rangesIgnoreBudget() ? ", were there no budget" : "")),
                List.of("Class", "Units replaced", "Lowest price", "Price now", "Highest price"),
                ranges.stream()
                        .map(range -> List.of(
                                Cell.text(range.className()),
                                Cell.count(range.replaced()),
                                edge(range, range.low(), "below", "under a tenth of it"),
                                Cell.amount(range.price()),
                                edge(range, range.high(), "above", "over ten times it")))
                        .toList());
    }

    private static Cell edge(
            PriceRanges.Range range, PriceRanges.@Nullable Edge edge, String side, String beyondReach) {
        if (edge == null) {
            return Cell.EMPTY.described(beyondReach);
        }
        double change = rounded(edge) / range.price() - 1;
        return Cell.amount(rounded(edge))
                .described((change > 0 ? "+" : "") + Figures.fixed(100 * change, 1) + "%; " + side + " it, "
                        + Figures.count(edge.replacedBeyond()) + " replaced");
    }

    /** Drops the search's last, meaningless digits, so that an edge at 11 reads 11. */
    private static double rounded(PriceRanges.Edge edge) {
        return Digits.rounded(edge.price(), 7);
    }

    private String presentValue() {
        return RiskWords.lowered(words().measure(Measure.PRESENT_VALUE, 0));
    }

    private String name() {
        return sensitivity.strategy().name();
    }

    private Wording words() {
        return risk.words();
    }
}
