package fleetplan.web.views.schedule;

import fleetplan.engine.internal.advice.ScheduleSum;
import fleetplan.engine.schedule.PeriodTotals;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** What a schedule comes to, in words. */
final class ScheduleSentences {
    private ScheduleSentences() {}

    /** The answer, then the findings, for the totals of a span's periods. */
    static List<String> of(Wording words, String strategy, Span span, List<PeriodTotals> totals) {
        ScheduleSum sum = ScheduleSum.of(totals);
        List<String> sentences = new ArrayList<>();
        sentences.add("Under " + strategy + " you replace "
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
                                + ". Catching up would cost " + words.money(worst.overdueCost()) + " more.");
        return sentences;
    }

    private static String purchase(Wording words, long units, double netCost, Span span) {
        return Figures.units(units) + " " + span.inSentence(words) + ", for " + words.money(netCost) + " after resale";
    }
}
