package fleetplan.web.views.curves;

import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.Pager;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.Focus;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.Slugs;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One class's curves and economic life, with every class in a table below. */
public final class CurvesView implements ResultView {
    static final String SLUG = Slugs.CURVES;

    private static final int CLASSES_PER_PAGE = 25;

    private final RecordSlots slots;

    /** The view record. The first sentence is the answer; {@code classes} is null where there is only one. */
    public record Model(
            Pickers pickers,
            List<String> sentences,
            String fitHref,
            String tableHref,
            String firstFigureField,
            CurveTools tools,
            @Nullable CostAccount costAccount,
            ChartView levelCost,
            List<ChartView> curves,
            @Nullable TableView classes,
            Pager pager) {}

    private CurvesView(RecordSlots slots) {
        this.slots = slots;
    }

    /** The tab, and the two views that are reached from it. */
    public static List<ResultView> views() {
        RecordSlots slots = new RecordSlots();
        return List.of(
                new CurvesView(slots), new RecordsView(new FitTool(), slots), new RecordsView(new TableTool(), slots));
    }

    @Override
    public String slug() {
        return SLUG;
    }

    @Override
    public String title() {
        return "Curves";
    }

    @Override
    public List<Edit> edits() {
        return Stream.concat(CurveTools.edits().stream(), Stream.of(slots.read(), CostAccount.edit()))
                .toList();
    }

    @Override
    public boolean showsEconomicLife(ViewRequest request, List<String> classNames) {
        return true;
    }

    @Override
    public Content render(ViewRequest request) {
        int index = request.focus().classIndex().orElse(0);
        EquipmentClass equipment = request.scenario().classes().get(index);
        EconomicLife life = request.result().economicLives().get(index);
        Ownership ownership = new Ownership(request.words(), equipment, life);
        int classes = request.scenario().classes().size();
        Pager pager = Pager.of(request.address(), "page", "Classes", CLASSES_PER_PAGE, classes);
        return Templates.of(
                "views/curves/curves.jte",
                new Model(
                        request.pickers(request.focus().classPicker(false)),
                        ownership.sentences(),
                        RecordSlots.fresh(request.addressOf(FitTool.SLUG)).href(),
                        RecordSlots.fresh(request.addressOf(TableTool.SLUG)).href(),
                        "classes[" + index + "].resale[0]",
                        CurveTools.of(request, index, life),
                        CostAccount.of(request, index),
                        new ChartView(ownership.chart(), request.offer(ownership.table())),
                        CurveCharts.of(request.words(), equipment).stream()
                                .map(plot -> plot.offeredBy(request))
                                .toList(),
                        classes == 1 ? null : overview(request, pager),
                        pager));
    }

    private static TableView overview(ViewRequest request, Pager pager) {
        List<EquipmentClass> classes = request.scenario().classes();
        long[] units = classes.stream().mapToLong(EquipmentClass::units).toArray();
        List<Integer> largestFirst = IntStream.range(0, classes.size())
                .boxed()
                .sorted(Comparator.comparingLong(index -> -units[index]))
                .toList();
        return request.offer(overview(request, pager.slice(largestFirst)), () -> overview(request, largestFirst));
    }

    private static Table overview(ViewRequest request, List<Integer> indexes) {
        String steps = " (" + request.words().step() + "s)";
        return new Table(
                "classes",
                request.words().inCurrency("All classes, most units first"),
                List.of("Class", "Units", "Price", "Service life" + steps, "Economic life" + steps, "Figures by age"),
                indexes.stream().map(index -> row(request, index)).toList());
    }

    private static List<Cell> row(ViewRequest request, int index) {
        EquipmentClass equipment = request.scenario().classes().get(index);
        EconomicLife life = request.result().economicLives().get(index);
        boolean allAssumed = equipment.curves().values().stream().allMatch(curve -> curve.observedThrough() < 0);
        String partly =
                equipment.observedThrough() < 0 ? "Partly assumed" : "Observed to age " + equipment.observedThrough();
        return List.of(
                Cell.text(equipment.name())
                        .linked(request.address().with(Focus.CLASS, index + 1).href()),
                Cell.count(equipment.units()),
                Cell.amount(equipment.price()),
                equipment.life() == null ? Cell.EMPTY : Cell.count(equipment.life()),
                Cell.count(life.periods()).described(life.isCutShort() ? "or more" : ""),
                Cell.text(allAssumed ? "Assumed" : partly));
    }
}
