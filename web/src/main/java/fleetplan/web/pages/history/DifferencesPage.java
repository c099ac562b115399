package fleetplan.web.pages.history;

import fleetplan.compute.RequestMemory;
import fleetplan.compute.Requester;
import fleetplan.compute.Solutions;
import fleetplan.compute.SolverFootprint;
import fleetplan.engine.compare.Standings;
import fleetplan.library.Library;
import fleetplan.persistence.scenarios.ScenarioSummary;
import fleetplan.reports.changes.Difference;
import fleetplan.reports.changes.Differences;
import fleetplan.tables.Cell;
import fleetplan.tables.StreamedTable;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.web.http.Access;
import fleetplan.web.http.Address;
import fleetplan.web.http.Feature;
import fleetplan.web.http.Refusal;
import fleetplan.web.http.Routes;
import fleetplan.web.http.ScenarioPages;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.Csv;
import fleetplan.web.ui.Link;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.Page;
import fleetplan.web.ui.Pager;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.WayBack;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shows which assumptions differ between two revisions, of one scenario or of two, and what that does to the money. */
public final class DifferencesPage implements Feature {
    private static final String PATH = "/differences";
    private static final String FROM = "from";
    private static final String TO = "to";
    private static final String REVISION = "Revision";
    private static final String STRATEGY = "strategy";
    private static final String OF_UNITS = "unit-changes";
    private static final int PAGE_SIZE = 50;
    private static final int REVISIONS_EITHER_WAY = 100;

    private final Library library;
    private final Solutions solutions;

    public DifferencesPage(Library library, Solutions solutions) {
        this.library = library;
        this.solutions = solutions;
    }

    static Address between(String fromId, int fromRevision, String toId, int toRevision) {
        return Address.of(PATH)
                .with(FROM, fromId)
                .with(FROM + REVISION, fromRevision)
                .with(TO, toId)
                .with(TO + REVISION, toRevision);
    }

    @Override
    public void addTo(Routes routes) {
        routes.get(PATH, Access.MEMBER, this::answer);
    }

    private void answer(Context ctx) throws IOException {
        WayBack back = WayBack.of(ctx, Address.of(ctx).get(FROM));
        Address address = back.keptIn(Address.of(ctx).without(Csv.PARAMETER));
        SideBySide both = new SideBySide(side(address, FROM, "A"), side(address, TO, "B"));
        Differences found =
                Differences.between(both.before().scenario(), both.after().scenario());
        List<Difference> differences = found.lines();
        DifferencesView view = view(address, back, both, found);
        String download = Address.of(ctx).get(Csv.PARAMETER);
        if (download.isEmpty()) {
            Page.send(ctx, "Differences", Templates.of("pages/history/differences.jte", view));
            return;
        }
        if (download.equals(OF_UNITS)) {
            Csv.send(
                    ctx,
                    both.after().scenario().name() + " - Changes to units",
                    StreamedTable.of(unitTable(both, found)));
            return;
        }
        Table table = Stream.concat(
                        Stream.of(table(both, differences), view.totals().table()),
                        view.charts().stream().map(chart -> chart.figures().table()))
                .filter(each -> each.id().equals(download))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("This page has no such table."));
        Csv.send(ctx, both.after().scenario().name() + " - " + table.caption(), StreamedTable.of(table));
    }

    /** Two revisions of one scenario go by their numbers, and two scenarios by a letter. */
    private Side side(Address address, String parameter, String letter) {
        ScenarioSummary scenario = library.summary(address.get(parameter));
        int number = address.number(parameter + REVISION, 1, scenario.revision(), scenario.revision());
        Library.Saved saved = library.revision(scenario.id(), number);
        RequestMemory.reserve(new SolverFootprint(saved.scenario()).toShow());
        boolean oneScenario = address.get(FROM).equals(address.get(TO));
        String label = oneScenario ? "Revision " + number : "Scenario " + letter;
        return new Side(
                label,
                oneScenario ? label : label + ": " + saved.info().name(),
                saved.info(),
                solutions.of(saved.scenario(), Requester.needingAll(ScenarioPages.pathOf(scenario.id()))));
    }

    private DifferencesView view(Address address, WayBack back, SideBySide both, Differences found) {
        List<Difference> differences = found.lines();
        List<String> strategies = both.after().scenario().strategyNames();
        int leader = Standings.of(both.after().result())
                .longRunLeader()
                .map(entry -> strategies.indexOf(entry.name()))
                .orElse(0);
        int chosen = address.number(STRATEGY, 1, strategies.size(), leader + 1);
        Optional<Standings.Entry> first = both.before().strategyOrLeader(strategies.get(chosen - 1));
        Optional<Standings.Entry> second = both.after().strategy(strategies.get(chosen - 1));
        boolean planned = first.isPresent() && second.isPresent();
        Pager pager = Pager.of(address, "page", "Differences", PAGE_SIZE, differences.size());
        return new DifferencesView(
                new Link(
                        "History of " + both.before().scenario().name(),
                        address.moved(
                                        ScenarioPages.history(
                                                both.before().revision().scenarioId()),
                                        WayBack.PARAMETER)
                                .href()),
                back,
                Stream.of(both.before(), both.after())
                        .map(side -> new Link(side.title(), RevisionMount.pathOf(side.revision())))
                        .toList(),
                new Pickers(
                        address.without("page"),
                        List.of(
                                revisionPicker(FROM, "From", both.before()),
                                revisionPicker(TO, "To", both.after()),
                                new Pickers.Picker(
                                        STRATEGY, "Strategy", Option.numbered(strategies), Integer.toString(chosen)))),
                (differences.isEmpty()
                                ? "No assumption differs. "
                                : Figures.count(differences.size(), "assumption differs. ", "assumptions differ. "))
                        + (planned
                                ? both.sentence(first.get(), second.get())
                                : "There is no plan within the "
                                        + (both.after().scenario().hasEmissions() ? "limits" : "budget")
                                        + " to compare."),
                both.isLikeForLike(),
                differences.isEmpty() ? null : offer(address, table(both, pager.slice(differences))),
                pager,
                found.ofUnits().isEmpty()
                        ? null
                        : new Link(
                                "Download every change to a unit (CSV)",
                                address.with(Csv.PARAMETER, OF_UNITS).href()),
                planned
                        ? both.charts(first.get(), second.get()).stream()
                                .map(chart -> new ChartView(chart, offer(address, chart.table("Period", Cell::amount))))
                                .toList()
                        : List.of(),
                offer(address, both.totals()));
    }

    private Pickers.Picker revisionPicker(String parameter, String label, Side side) {
        int shown = side.revision().number();
        int latest = library.summary(side.revision().scenarioId()).revision();
        List<Option> options = IntStream.rangeClosed(
                        Math.max(1, shown - REVISIONS_EITHER_WAY), Math.min(latest, shown + REVISIONS_EITHER_WAY))
                .mapToObj(number -> new Option(
                        Integer.toString(number), "Revision " + number + (number == latest ? " (latest)" : "")))
                .toList();
        return new Pickers.Picker(parameter + REVISION, label, options, Integer.toString(shown));
    }

    private static Table table(SideBySide both, List<Difference> differences) {
        return new Table(
                "assumption-differences",
                "Assumptions that differ",
                List.of("Of", "Assumption", both.before().label(), both.after().label()),
                differences.stream()
                        .map(each -> Stream.of(
                                        each.owner().isEmpty() ? "Scenario" : each.owner(),
                                        each.assumption(),
                                        each.before(),
                                        each.after())
                                .map(Cell::text)
                                .toList())
                        .toList());
    }

    private static Table unitTable(SideBySide both, Differences found) {
        return new Table(
                OF_UNITS,
                "Changes to units",
                List.of(
                        "Class",
                        "Unit",
                        "What",
                        both.before().label(),
                        both.after().label()),
                found.ofUnits().stream()
                        .map(each -> Stream.of(each.className(), each.unit(), each.fact(), each.before(), each.after())
                                .map(Cell::text)
                                .toList())
                        .toList());
    }

    private static TableView offer(Address address, Table table) {
        return new TableView(table, address.with(Csv.PARAMETER, table.id()).href());
    }
}
