package fleetplan.web.views.classes;

import fleetplan.engine.internal.editing.ClassFigure;
import fleetplan.engine.internal.editing.StatedFigures;
import fleetplan.engine.internal.merging.ClassSummary;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.web.classlist.ClassList;
import fleetplan.web.classlist.Selection;
import fleetplan.web.classlist.Ticks;
import fleetplan.web.http.Address;
import fleetplan.web.ui.Link;
import fleetplan.web.ui.form.Field;
import fleetplan.web.workspace.ViewRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The view of one page of a scenario's classes, with a field for each figure. */
public final class ClassGrid {
    /** Says what the last button did. It is a field so that it outlasts a redirect. */
    static final String REPORT = "grid-report";

    private final ViewRequest request;
    private final Scenario scenario;
    private final ClassList list;
    private final List<ClassFigure> figures;
    private final Map<String, Integer> places = new HashMap<>();
    private final List<Integer> listed;
    private final Field tickedKeys;
    private final Ticks ticks;
    private final List<Line> lines;
    private final String report;
    private final BulkEdit bulk;
    private final PasteForm paste;

    /** A column's heading; {@code sort} is null where the list cannot be sorted by it. */
    public record Heading(String label, @Nullable String sort) {}

    /** A figure's field, with the word for what it counts where that differs by class. */
    public record Entry(Field field, boolean assumed, String unit) {}

    /** A class. */
    public record Line(
            String name, String aliases, String box, boolean ticked, List<Entry> entries, long units, String assumed) {}

    ClassGrid(ViewRequest request) {
        this.request = request;
        scenario = request.scenario();
        list = list(scenario, request.address());
        figures = figures(scenario);
        IntStream.range(0, scenario.classes().size())
                .forEach(index -> places.put(scenario.classes().get(index).name(), index));
        List<Integer> page = list.shown().stream().map(this::placeOf).toList();
        // A wrong entry is always in sight, whichever page its class is on.
        Stream<Integer> wrongElsewhere = wrongCells().stream()
                .map(GridCell::index)
                .filter(index -> index < scenario.classes().size() && !page.contains(index));
        listed = Stream.concat(wrongElsewhere, page.stream()).distinct().toList();
        tickedKeys = request.field(Ticks.FIELD, "", "");
        ticks = new Ticks(tickedKeys.text());
        List<ClassFigure> shown = shownFigures();
        lines = listed.stream().map(index -> line(index, shown)).toList();
        report = request.field(REPORT, "", "").text();
        bulk = BulkEdit.of(request, figures);
        paste = PasteForm.of(request, listed, figures);
    }

    /** The classes as an address searches and sorts them, or keeps to those with an assumed figure. */
    static ClassList list(Scenario scenario, Address address) {
        ClassList list = ClassList.of(summaries(scenario), address);
        return Arrays.stream(ClassFigure.values())
                .filter(figure -> GridCell.key(figure).equals(address.get(ClassList.ONLY)))
                .findFirst()
                .map(figure -> list.only(withAssumed(scenario, figure)))
                .orElse(list);
    }

    static List<ClassSummary> summaries(Scenario scenario) {
        return scenario.classes().stream().map(ClassSummary::of).toList();
    }

    /** Use takes no room where no class has one. */
    static List<ClassFigure> figures(Scenario scenario) {
        return StatedFigures.commonestUnit(scenario).isPresent()
                ? List.of(ClassFigure.values())
                : List.of(ClassFigure.PRICE, ClassFigure.LIFE);
    }

    static String classes(long count) {
        return Figures.count(count, "class", "classes");
    }

    public ClassList list() {
        return list;
    }

    /** A redraw keeps a box's scroll position by its id, and another page or order should start at the top. */
    public String scrollId() {
        return "grid-"
                + Integer.toHexString(Selection.hiddenFields(list).toString().hashCode());
    }

    public List<Heading> headings() {
        return shownFigures().stream()
                .map(figure -> new Heading(
                        ClassTable.heading(figure, scenario.step()),
                        figure == ClassFigure.USE ? null : GridCell.key(figure)))
                .toList();
    }

    public List<Line> lines() {
        return lines;
    }

    /** Such as "the price of 12 classes", each leading to those classes. */
    public List<Link> assumedLinks() {
        List<Link> links = new ArrayList<>();
        for (ClassFigure figure : figures) {
            int count = withAssumed(scenario, figure).size();
            if (count > 0) {
                links.add(new Link(
                        "the " + GridCell.key(figure) + " of " + classes(count),
                        list.whole().with(ClassList.ONLY, GridCell.key(figure)).href()));
            }
        }
        return links;
    }

    /** Such as "3 of 113 match"; empty where every class is listed. */
    public String filterSummary() {
        Address address = list.address();
        if (list.matching().size() == list.all().size()) {
            return "";
        }
        String how = !address.get(ClassList.GROUP).isEmpty()
                ? "are in the group " + address.get(ClassList.GROUP)
                : !address.get(ClassList.ONLY).isEmpty() ? "have an assumed " + address.get(ClassList.ONLY) : "match";
        return Figures.count(list.matching().size()) + " of "
                + Figures.count(list.all().size()) + " " + how + ".";
    }

    public TickCounts tickCounts() {
        return new TickCounts(list, ticks);
    }

    public boolean assumesAny() {
        return lines.stream().anyMatch(line -> !line.assumed().isEmpty());
    }

    public boolean hasWrongCells() {
        return !wrongCells().isEmpty();
    }

    public String report() {
        return report;
    }

    public BulkEdit bulk() {
        return bulk;
    }

    public PasteForm paste() {
        return paste;
    }

    /** What tells the next post which classes were matching, listed and ticked. */
    public Map<String, String> hiddenFields() {
        Map<String, String> hidden = new LinkedHashMap<>(Selection.hiddenFields(list));
        hidden.put(Ticks.FIELD, tickedKeys.text());
        hidden.put(
                Ticks.LISTED,
                listed.stream()
                        .map(index -> Ticks.key(scenario.classes().get(index).name()))
                        .collect(Collectors.joining(" ")));
        hidden.put(REPORT, report());
        hidden.put(ClassesView.SEARCH_AT, list.whole().href());
        if (tickCounts().allTicked()) {
            hidden.put(Ticks.ALL_WERE, "yes");
        }
        return hidden;
    }

    Table table() {
        return new ClassTable(scenario, figures)
                .of(list.matching().stream().map(this::placeOf).toList());
    }

    private Line line(int index, List<ClassFigure> shown) {
        EquipmentClass equipment = scenario.classes().get(index);
        return new Line(
                equipment.name(),
                Figures.names(equipment.aliases()),
                Ticks.box(Ticks.key(equipment.name())),
                ticks.has(equipment.name()),
                shown.stream()
                        .map(figure -> entry(new GridCell(index, figure), equipment))
                        .toList(),
                equipment.units(),
                ClassTable.assumedOf(equipment));
    }

    private Entry entry(GridCell cell, EquipmentClass equipment) {
        Field field = request.field(
                        cell.name(), GridCell.label(cell.figure()) + " of " + equipment.name(), cell.text(equipment))
                .placeholder(cell.figure() == ClassFigure.LIFE ? "economic" : "");
        return new Entry(
                field,
                cell.figure().isAssumed(equipment),
                cell.figure() == ClassFigure.USE ? ClassTable.unitOf(equipment) : "");
    }

    /** A pasted use that was refused needs its column, even if it would have been the first. */
    private List<ClassFigure> shownFigures() {
        boolean wrongUse = wrongCells().stream().anyMatch(cell -> cell.figure() == ClassFigure.USE);
        return wrongUse ? List.of(ClassFigure.values()) : figures;
    }

    private List<GridCell> wrongCells() {
        return GridCell.among(request.refusedFields());
    }

    private int placeOf(ClassSummary line) {
        return Objects.requireNonNull(places.get(line.name()));
    }

    private static Set<String> withAssumed(Scenario scenario, ClassFigure figure) {
        return scenario.classes().stream()
                .filter(figure::isAssumed)
                .map(EquipmentClass::name)
                .collect(Collectors.toSet());
    }
}
