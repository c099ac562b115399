package fleetplan.web.views.units;

import fleetplan.engine.internal.units.RowPlace;
import fleetplan.engine.internal.units.UnitOutlook;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Scenario;
import fleetplan.reports.UnitWords;
import fleetplan.tables.Cell;
import fleetplan.text.Figures;
import fleetplan.web.http.Address;
import fleetplan.web.ui.Link;
import fleetplan.web.ui.Pager;
import fleetplan.web.workspace.Focus;
import fleetplan.web.workspace.ViewRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws one page of the list of units. */
final class UnitListing {
    private final ViewRequest request;
    private final Projection projection;
    private final UnitFilter filter;
    private final UnitStory story;
    private final UnitTable table;
    private final List<UnitTable.Column> columns;

    UnitListing(ViewRequest request, Projection projection, UnitFilter filter) {
        this.request = request;
        this.projection = projection;
        this.filter = filter;
        story = new UnitStory(request.words(), request.focus().strategy(), projection);
        table = new UnitTable(request.words(), story);
        columns = table.columns();
    }

    UnitsView.Listing of(List<Listed> matching, Pager pager) {
        Scenario scenario = request.scenario();
        List<RowPlace> shown = pager.slice(matching).stream().map(Listed::place).toList();
        // A class at a time, since each needs its plan traced and a table made.
        Map<RowPlace, UnitsView.Line> lines = shown.stream()
                .map(RowPlace::classIndex)
                .distinct()
                .flatMap(index -> UnitOutlook.of(projection, index, scenario.periods()).stream())
                .filter(unit -> shown.contains(unit.place()))
                .collect(Collectors.toMap(UnitOutlook::place, this::line));
        Set<RowPlace> ticked = UnitSelection.ticked(request.typedFields().stream(), scenario);
        String caption = request.words()
                .inCurrency("Units, " + request.focus().strategy().name());
        Address firstPage = request.address().without(pager.parameter());
        List<UnitsView.Heading> names = new ArrayList<>(List.of(heading("Unit", UnitOrder.Key.ID, firstPage)));
        if (table.hasLabels()) {
            names.add(heading("Label", UnitOrder.Key.LABEL, firstPage));
        }
        return new UnitsView.Listing(
                caption,
                request.offerStreamedCsv("units", () -> table.whole(caption, () -> filter.matching(projection))),
                names,
                columns.stream()
                        .map(column -> heading(column.heading(), column.key(), firstPage))
                        .toList(),
                Figures.decimalsFor(lines.values().stream()
                        .flatMap(line -> line.cells().stream())
                        .filter(cell -> cell.kind() == Cell.Kind.AMOUNT)
                        .mapToDouble(Cell::number)),
                shown.stream()
                        .map(place -> Objects.requireNonNull(lines.get(place)))
                        .toList(),
                pager,
                PinForm.ofSelection(
                        request,
                        matching.stream().mapToLong(unit -> unit.row().count()).sum(),
                        matching.stream().anyMatch(unit -> unit.row().isPinned())),
                (int) ticked.stream().filter(place -> !shown.contains(place)).count(),
                Map.of(UnitSelection.MATCHING, UnitSelection.encode(matching, scenario)));
    }

    private UnitsView.Heading heading(String label, UnitOrder.Key key, Address address) {
        UnitOrder order = UnitOrder.of(address);
        return new UnitsView.Heading(
                label, key.word(), order.by(key, address).href(), order.direction(key), key.rises());
    }

    private UnitsView.Line line(UnitOutlook unit) {
        String name = UnitTable.nameOf(unit.row(), unit.place());
        // The unit's page keeps the list's search and order, for the way back.
        Address own = new Address(
                        request.addressOf(unit.place()).path(),
                        request.address().parameters())
                .with(Focus.UNIT, Focus.keyOf(unit.place()));
        return new UnitsView.Line(
                request.field(
                        UnitSelection.tickOf(unit.place(), request.scenario()),
                        "Tick " + name + ", " + unit.equipment().name(),
                        ""),
                new Link(name, own.href()),
                Stream.of(
                                unit.row().count() > 1
                                        ? Figures.units(unit.row().count())
                                        : "",
                                UnitWords.labelBeside(
                                        unit.equipment().name(),
                                        unit.row().facts().label()))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", ")),
                columns.stream().map(column -> column.cell().apply(unit)).toList(),
                ((story.isPlainReplacement(unit) ? "" : story.headline(unit) + ". ") + story.why(unit) + " "
                                + story.delay(unit))
                        .strip());
    }
}
