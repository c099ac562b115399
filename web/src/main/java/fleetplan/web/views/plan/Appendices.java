package fleetplan.web.views.plan;

import fleetplan.engine.schedule.Schedule;
import fleetplan.reports.ChoiceTerms;
import fleetplan.reports.ScheduleTables;
import fleetplan.reports.plan.FirstYear;
import fleetplan.reports.plan.PlanReport;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.Pickers;
import fleetplan.web.workspace.ViewRequest;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What follows the brief's two sheets, where the reader asks for it.
 *
 * @param units null where it is left off, or nothing is bought in the first year
 * @param assumptions null where they are left off
 */
public record Appendices(@Nullable Table units, @Nullable InFull assumptions) {
    private static final String PARAMETER = "appendix";
    private static final String UNITS = "units";
    private static final String ALL = "all";

    /** Some fifty printed pages. */
    private static final int MAX_LINES = 2_000;

    /** Every assumption. {@code note} is the user's reasons where the first sheet cut them short, or else empty. */
    public record InFull(String note, List<String> general, List<Table> tables, List<Table> byAge) {}

    static Pickers.Picker picker(ViewRequest request) {
        return new Pickers.Picker(
                PARAMETER,
                "Appendix",
                List.of(
                        new Option("", "None"),
                        new Option(UNITS, "The unit list"),
                        new Option(ALL, "The unit list and all assumptions")),
                request.address().get(PARAMETER));
    }

    static Appendices of(
            ViewRequest request, PlanReport report, FirstYear first, Assumptions assumptions, String fullNote) {
        String wanted = request.address().get(PARAMETER);
        boolean withUnits =
                List.of(UNITS, ALL).contains(wanted) && !first.purchases().isEmpty();
        return new Appendices(
                withUnits ? units(report, first.schedule()) : null,
                wanted.equals(ALL)
                        ? new InFull(
                                fullNote,
                                assumptions.general(report.entry().strategy()),
                                Stream.concat(
                                                Stream.of(assumptions.classes()),
                                                ChoiceTerms.table(report.words()).stream())
                                        .toList(),
                                assumptions.byAge())
                        : null);
    }

    private static Table units(PlanReport report, Schedule schedule) {
        Wording words = report.words();
        Table lines = new ScheduleTables(words, schedule, report.entry().strategy(), List.of())
                .page(0, MAX_LINES, line -> "");
        long count = schedule.lineCount();
        String part = count > MAX_LINES
                ? ", the first " + Figures.count(MAX_LINES) + " of " + Figures.count(count) + " lines"
                : "";
        // Where a period is a year, its column would say the same on every line.
        int from = (report.plan().firstYear().lastPeriod() == 1
                        && lines.rows().stream()
                                .allMatch(row -> row.get(0).remark().isEmpty()))
                ? 1
                : 0;
        int to = lines.headings().size();
        return new Table(
                "first-lines",
                words.inCurrency("The list for " + report.year(0) + part),
                lines.headings().subList(from, to),
                lines.rows().stream().map(row -> row.subList(from, to)).toList());
    }
}
