package fleetplan.web.views.schedule;

import fleetplan.engine.internal.advice.ScheduleSum;
import fleetplan.engine.internal.capital.Purchase;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.schedule.PeriodTotals;
import fleetplan.engine.schedule.Schedule;
import fleetplan.reports.ChoiceTerms;
import fleetplan.reports.plan.PurchaseWords;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** What a schedule comes to, in words. */
final class ScheduleSentences {
    private ScheduleSentences() {}

    /** The answer, then the findings, for the totals of a span's periods. */
    static List<String> of(
            Wording words, String strategy, Optional<String> group, Span span, List<PeriodTotals> totals) {
        ScheduleSum sum = ScheduleSum.of(totals);
        List<String> sentences = new ArrayList<>();
        sentences.add(group.map(name -> "For " + (name.isEmpty() ? "units with no department" : name) + ", under ")
                        .orElse("Under ")
                + strategy + " you replace "
                + (sum.units() == 0
                        ? "nothing " + span.inSentence(words)
                        : purchase(words, sum.units(), sum.netCost(), span))
                + ".");
        totals.stream()
                .filter(each -> each.units() > 0 && totals.size() > 1)
                .findFirst()
                .ifPresent(first -> sentences.add("You start with "
                        + purchase(words, first.units(), first.netCost(), new Span(first.period(), first.period()))
                        + "."));
        PeriodTotals worst = Collections.max(totals, Comparator.comparingLong(PeriodTotals::overdue));
        sentences.add(
                worst.overdue() == 0
                        ? "No unit is kept past its service life."
                        : Figures.count(worst.overdue(), "unit is", "units are") + " overdue in "
                                + words.inSentence(worst.period())
                                + (totals.size() > 1 ? ", the most in any " + words.step() : "")
                                + ". Catching up would cost " + words.spoken(worst.overdueCost()) + " more.");
        return sentences;
    }

    /** Empty where no position joins or leaves within the span. */
    static Optional<String> addedAndRetired(List<ClassProjection> classes, Optional<String> group, Span span) {
        ToLongFunction<Function<Pins, @Nullable Integer>> units = pin -> classes.stream()
                .flatMap(each -> each.cash().equipment().fleet().stream())
                .filter(row -> group.map(row.facts().groupOrNone()::equals).orElse(true))
                .filter(row -> span.contains(
                        Objects.requireNonNullElse(pin.apply(row.facts().pins()), 0)))
                .mapToLong(FleetRow::count)
                .sum();
        long added = units.applyAsLong(Pins::joinsIn);
        long retired = units.applyAsLong(Pins::leavesIn);
        List<String> parts = new ArrayList<>();
        if (added > 0) {
            parts.add("add " + Figures.units(added));
        }
        if (retired > 0) {
            parts.add("retire " + Figures.units(retired));
        }
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of("You also " + Figures.names(parts) + ". The amounts here include that.");
    }

    /** Empty where every line replaces a unit with its own kind, new. */
    static Optional<String> choices(Scenario scenario, Schedule schedule) {
        return ChoiceTerms.anyIn(scenario)
                ? PurchaseWords.switchesAndOverhauls(Purchase.of(schedule))
                        .map(choices -> "The amounts include " + choices + ".")
                : Optional.empty();
    }

    private static String purchase(Wording words, long units, double netCost, Span span) {
        return Figures.units(units) + " " + span.inSentence(words) + ", for " + words.spoken(netCost)
                + " net of resale";
    }
}
