package fleetplan.web.views.schedule;

import fleetplan.engine.internal.units.RowPlace;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.schedule.PeriodTotals;
import fleetplan.engine.schedule.Schedule;
import fleetplan.reports.PinSentence;
import fleetplan.reports.ScheduleTables;
import fleetplan.reports.UnitWords;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.tables.Table;
import fleetplan.text.Wording;
import fleetplan.web.http.Address;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.Pager;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.Focus;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.Slugs;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The units that a strategy replaces, by class and period, and those that it leaves overdue. */
public final class ScheduleView implements ResultView {
    private static final int PAGE_SIZE = 100;
    private static final String PAGE = "page";

    /** The view record. The first sentence is the answer; {@code plan} is null where there is nothing to show. */
    public record Model(
            Pickers pickers,
            List<String> sentences,
            @Nullable Shown plan) {}

    /** A schedule's charts and tables. */
    public record Shown(List<ChartView> charts, TableView lines, Pager pager, List<TableView> totals, boolean traced) {}

    @Override
    public String slug() {
        return Slugs.SCHEDULE;
    }

    @Override
    public String title() {
        return "Schedule";
    }

    @Override
    public Content render(ViewRequest request) {
        Span span = Span.chosen(request.address(), request.scenario());
        List<Pickers.Picker> selects = List.of(
                request.focus().strategyPicker(),
                request.focus().classPicker(true),
                request.focus().groupPicker(),
                span.picker(request.words()));
        Pickers pickers = new Pickers(request.address().without(PAGE), selects);
        return Templates.of(
                "views/schedule/schedule.jte",
                request.focus()
                        .outcome()
                        .map(outcome -> model(
                                request,
                                pickers,
                                request.focus().narrowed(outcome).classes(),
                                span))
                        .orElseGet(
                                () -> new Model(pickers, List.of(request.focus().whyNoOutcome()), null)));
    }

    private static Model model(ViewRequest request, Pickers pickers, List<ClassProjection> classes, Span span) {
        Wording words = request.words();

        if (classes.stream()
                .allMatch(each -> each.cash().equipment().fleet().stream().allMatch(row -> row.count() == 0))) {
            return new Model(pickers, List.of(Wording.NO_UNITS), null);
        }
        Strategy strategy = request.focus().strategy();
        Scenario scenario = request.scenario();
        Optional<String> group = request.focus().group();
        List<String> narrowedTo = new ArrayList<>();
        if (classes.size() < scenario.classes().size()) {
            narrowedTo.add(classes.get(0).cash().equipment().name());
        }
        group.map(UnitWords::group).ifPresent(narrowedTo::add);
        Schedule whole = group.map(name -> Schedule.ofGroup(classes, scenario.periods(), name))
                .orElseGet(() -> Schedule.of(classes, scenario.periods()));
        List<PeriodTotals> totals = whole.totals();
        Address firstPage = request.address().without(PAGE);
        Table byPeriod = new ScheduleTables(words, whole, strategy, narrowedTo)
                .totals(totals, period -> new Span(period, period).in(firstPage).href());

        Schedule part = whole.between(span.first(), span.last());
        if (!span.equals(Span.all(scenario))) {
            narrowedTo.add(span.label(words));
        }
        ScheduleTables lines = new ScheduleTables(words, part, strategy, narrowedTo);
        Pager pager = Pager.of(request.address(), PAGE, "Lines", PAGE_SIZE, Math.toIntExact(part.lineCount()));
        List<String> classNames = scenario.classNames();
        Table page = lines.page(
                pager.from(),
                pager.size(),
                line -> request.addressOf(new RowPlace(classNames.indexOf(line.positions()), line.row()))
                        .href());
        Optional<Table> byGroup = group.isPresent()
                ? Optional.empty()
                : lines.byGroup(name ->
                        firstPage.with(Focus.GROUP, UnitWords.group(name)).href());

        List<String> sentences = new ArrayList<>(ScheduleSentences.of(
                words, strategy.name(), group, span, totals.subList(span.first() - 1, span.last())));
        ScheduleSentences.addedAndRetired(classes, group, span).ifPresent(sentences::add);
        ScheduleSentences.choices(scenario, part).ifPresent(sentences::add);
        if (group.isEmpty()) {
            PinSentence.of(words, request.focus().solved()).ifPresent(sentences::add);
        }
        return new Model(
                pickers,
                sentences,
                new Shown(
                        charts(request, totals),
                        request.offerStreamed(page, lines::lines),
                        pager,
                        Stream.concat(byGroup.stream(), Stream.of(byPeriod))
                                .map(request::offer)
                                .toList(),
                        lines.hasIds()));
    }

    private static List<ChartView> charts(ViewRequest request, List<PeriodTotals> totals) {
        Wording words = request.words();
        int colour = request.focus().strategyIndex();
        List<String> labels = words.periods(totals.size());
        Chart units = new Chart(
                "schedule-units",
                "Units replaced and overdue",
                labels,
                List.of(
                        series("Replaced", colour, Chart.Look.BAR, totals, each -> (double) each.units()),
                        series("Overdue", Chart.NEUTRAL, Chart.Look.LINE, totals, each -> (double) each.overdue())));
        Chart money = new Chart(
                "schedule-cost",
                words.inCurrency("Net cost by " + words.step()),
                labels,
                List.of(series("Net cost", colour, Chart.Look.BAR, totals, PeriodTotals::netCost)));
        return List.of(
                new ChartView(units, request.offer(units.table("Period", count -> Cell.count((long) count)))),
                request.offer(money));
    }

    private static Chart.Series series(
            String name,
            int colour,
            Chart.Look look,
            List<PeriodTotals> totals,
            Function<PeriodTotals, Double> figure) {
        return new Chart.Series(name, colour, look, totals.stream().map(figure).toList());
    }
}
