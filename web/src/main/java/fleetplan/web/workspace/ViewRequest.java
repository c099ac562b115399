package fleetplan.web.workspace;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import fleetplan.web.compute.Requester;
import fleetplan.web.compute.Solutions;
import fleetplan.web.form.Field;
import fleetplan.web.form.Form;
import fleetplan.web.http.Address;
import fleetplan.web.page.Cell;
import fleetplan.web.page.Chart;
import fleetplan.web.page.ChartView;
import fleetplan.web.page.Option;
import fleetplan.web.page.Pickers;
import fleetplan.web.page.StreamedTable;
import fleetplan.web.page.Table;
import fleetplan.web.page.TableView;
import fleetplan.web.text.Wording;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What a view is drawn from: the scenario as it is on the page, its result, and the address with the view's choices. */
public final class ViewRequest {
    public static final String DRAFT = "draft";
    static final String CLASS = "class";
    static final String STRATEGY = "strategy";
    static final String STOPPED = "stopped";
    public static final String CSV = "csv";

    private final Context ctx;
    private final Opened opened;
    private final Result result;
    private final Solutions solutions;
    private final Requester requester;
    private final Form form;
    private final Map<String, Supplier<StreamedTable>> offered = new HashMap<>();
    private Address address;

    ViewRequest(
            Context ctx,
            Opened opened,
            Address address,
            Scenario scenario,
            Solutions solutions,
            Requester requester,
            Form form) {
        this.solutions = solutions;
        this.requester = requester;
        this.ctx = ctx;
        this.opened = opened;
        this.address = address;
        this.result = solutions.of(scenario, requester);
        this.form = form;
    }

    public Context ctx() {
        return ctx;
    }

    public Opened opened() {
        return opened;
    }

    public Scenario scenario() {
        return result.scenario();
    }

    /** On a page, plans within a budget may still be pending in it; the page then shows their progress. */
    public Result result() {
        return result;
    }

    /** Asks for heavy work. On a page it is done in the background, and the view is drawn again when it is ready. */
    public Requester requester() {
        return requester;
    }

    /** What a strategy from outside the scenario leads to. It must not be one that is searched for. */
    public Outcome outcomeOf(Strategy other) {
        return Objects.requireNonNull(solutions
                .of(Solutions.essence(scenario(), other), requester)
                .strategies()
                .get(0)
                .outcome());
    }

    /** The name of the {@link Edit} whose button has just been pressed, or empty. */
    public String pressed() {
        return ctx.method().equals(HandlerType.POST) ? Submission.action(Form.posted(ctx)) : "";
    }

    /** What to say in place of a view of the chosen strategy where it has no {@link #outcome}. */
    public String whyNoOutcome() {
        return result.strategies().get(strategyIndex()).isPending()
                ? "The plan for " + strategy().name() + " is not ready yet."
                : strategy().name() + " has no plan to show.";
    }

    public Wording words() {
        return new Wording(scenario());
    }

    public boolean isUnsaved() {
        return !address.get(DRAFT).isEmpty();
    }

    /** This view's address, unsaved changes included. */
    public Address address() {
        return address;
    }

    /** Writes a choice that the view made into its address, so that it holds from now on. */
    public void pin(String name, String value) {
        address = address.with(name, value);
    }

    /** Another view's address, keeping unsaved changes and the chosen strategy and class. */
    public Address addressOf(String slug) {
        return address.moved(opened.base() + "/" + slug, DRAFT, STRATEGY, CLASS, STOPPED);
    }

    /** A field that is posted with the editor, holding what was typed if that was refused. */
    public Field field(String name, String label, String text) {
        return form.field(name, label, text).inForm("editor");
    }

    /** The place in the scenario of the chosen strategy; at first, the one decided on, or else the long-run leader. */
    public int strategyIndex() {
        int leader = Standings.of(result)
                .longRunLeader()
                .map(entry -> colourOf(entry.strategy()))
                .orElse(0);
        int decided = scenario().strategies().stream()
                .map(Strategy::name)
                .toList()
                .indexOf(scenario().choice().strategy());
        int number = address.number(STRATEGY, 1, scenario().strategies().size(), (decided < 0 ? leader : decided) + 1);
        // Written into the address, so that an edit which changes the leader does not change what is being watched.
        address = address.with(STRATEGY, number);
        return number - 1;
    }

    public Strategy strategy() {
        return scenario().strategies().get(strategyIndex());
    }

    /** What the chosen strategy leads to; empty where it has no plan. */
    public Optional<Outcome> outcome() {
        Strategy chosen = strategy();
        return Standings.of(result).entries().stream()
                .filter(entry -> entry.strategy().equals(chosen))
                .map(Standings.Entry::outcome)
                .findFirst();
    }

    /** The place in the scenario of the chosen class; empty where none is chosen. */
    public OptionalInt classIndex() {
        return classIndex(address, scenario());
    }

    static OptionalInt classIndex(Address address, Scenario scenario) {
        int number = address.number(CLASS, 0, scenario.classes().size(), 0);
        return number == 0 ? OptionalInt.empty() : OptionalInt.of(number - 1);
    }

    /** A strategy's colour, the same on every page. */
    public int colourOf(Strategy strategy) {
        return scenario().strategies().indexOf(strategy);
    }

    public Pickers.Picker strategyPicker() {
        return new Pickers.Picker(
                STRATEGY,
                "Strategy",
                Option.numbered(
                        scenario().strategies().stream().map(Strategy::name).toList()),
                Integer.toString(strategyIndex() + 1));
    }

    /**
     * For a view of one kind of strategy. Where the chosen one is of another kind, or with {@code newest}, the choice
     * moves to the last of that kind, if there is any.
     */
    public Pickers.Picker strategyPicker(Predicate<Strategy> kind, boolean newest) {
        List<Option> options = strategyPicker().options().stream()
                .filter(option -> kind.test(scenario().strategies().get(Integer.parseInt(option.value()) - 1)))
                .toList();
        if (!options.isEmpty() && (newest || !kind.test(strategy()))) {
            address = address.with(STRATEGY, options.get(options.size() - 1).value());
        }
        return new Pickers.Picker(STRATEGY, "Strategy", options, address.get(STRATEGY));
    }

    /** {@code withAll} adds "All classes", which is what no choice then means. */
    public Pickers.Picker classPicker(boolean withAll) {
        List<Option> options = new ArrayList<>(Option.numbered(
                scenario().classes().stream().map(EquipmentClass::name).toList()));
        if (withAll && options.size() > 1) {
            options.add(0, new Option("0", "All classes"));
        }
        return new Pickers.Picker(
                CLASS, "Class", options, Integer.toString(classIndex().orElse(withAll ? -1 : 0) + 1));
    }

    public Pickers pickers(Pickers.Picker... pickers) {
        return new Pickers(address, List.of(pickers));
    }

    /** Shows a table with a CSV download. */
    public TableView offer(Table table) {
        return offer(table, () -> table);
    }

    /** Shows part of a table, and downloads the whole. */
    public TableView offer(Table shown, Supplier<Table> whole) {
        return new TableView(shown, offerCsv(shown.id(), whole));
    }

    /** Shows part of a table that is too long to hold, and downloads the whole. */
    public TableView offerStreamed(Table shown, Supplier<StreamedTable> whole) {
        offered.put(shown.id(), whole);
        return new TableView(shown, address.with(CSV, shown.id()).href());
    }

    /** Shows a labelled chart of amounts by period, with its figures. */
    public ChartView offer(Chart chart) {
        return new ChartView(chart, offer(chart.table("Period", Cell::amount)));
    }

    /** The address of a table's download, for a table that the view draws in its own way. */
    public String offerCsv(String id, Supplier<Table> table) {
        offered.put(id, () -> StreamedTable.of(table.get()));
        return address.with(CSV, id).href();
    }

    Optional<StreamedTable> offered(String id) {
        return Optional.ofNullable(offered.get(id)).map(Supplier::get);
    }
}
