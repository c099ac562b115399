package fleetplan.web.workspace;

import fleetplan.compute.Requester;
import fleetplan.compute.Solutions;
import fleetplan.engine.internal.units.RowPlace;
import fleetplan.engine.scenario.Fault;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.tables.StreamedTable;
import fleetplan.tables.Table;
import fleetplan.tables.TimeAxis;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.editor.StartChange;
import fleetplan.web.http.Address;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.Csv;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** What a view is drawn from: the scenario as it is on the page, its result, and its address. */
public final class ViewRequest {
    public static final String DRAFT = "draft";

    static final String STOPPED = "stopped";
    private static final String TIME_AXIS = "time";
    private static final String PERIODS = "periods";
    private static final String YEARS = "years";

    private final Context ctx;
    private final Opened opened;
    private final Result result;
    private final Solutions solutions;
    private final Requester requester;
    private final Form form;
    private final ViewEntries entries;
    private final Map<String, Supplier<StreamedTable>> offered = new HashMap<>();
    private final Focus focus;

    ViewRequest(
            Context ctx,
            Opened opened,
            Address address,
            Result result,
            Solutions solutions,
            Requester requester,
            Form form,
            ViewEntries entries) {
        this.solutions = solutions;
        this.requester = requester;
        this.ctx = ctx;
        this.opened = opened;
        this.result = result;
        this.focus = new Focus(result, address);
        this.form = form;
        this.entries = entries;
    }

    /** The same view of the saved scenario. */
    public static Address withoutChanges(Address view) {
        return ViewEntries.removeFrom(view).without(DRAFT).without(StartChange.AGES_AT);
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
        return outcomeOf(scenario(), other);
    }

    /** The same, in a scenario that an edit would make. */
    public Outcome outcomeOf(Scenario changed, Strategy other) {
        return Objects.requireNonNull(solutions
                .of(Solutions.planInputs(changed, other), requester)
                .strategies()
                .get(0)
                .outcome());
    }

    /** The name of the {@link Edit} whose button has just been pressed, or empty. */
    public String pressed() {
        return ctx.method().equals(HandlerType.POST) ? Submission.action(Form.posted(ctx)) : "";
    }

    public Focus focus() {
        return focus;
    }

    public Wording words() {
        return new Wording(scenario());
    }

    public boolean isUnsaved() {
        return !address().get(DRAFT).isEmpty();
    }

    /** This view's address, unsaved changes included. */
    public Address address() {
        return focus.address();
    }

    /** Another view's address, keeping unsaved changes and the chosen strategy, class and department. */
    public Address addressOf(String slug) {
        return address()
                .moved(
                        opened.base() + "/" + slug,
                        DRAFT,
                        Focus.STRATEGY,
                        Focus.VIEWED,
                        Focus.CLASS,
                        Focus.GROUP,
                        STOPPED,
                        TIME_AXIS,
                        StartChange.AGES_AT);
    }

    /** The page of one row of the fleet. */
    public Address addressOf(RowPlace place) {
        return addressOf(Focus.UNIT).with(Focus.UNIT, Focus.keyOf(place));
    }

    /** The names of the views' fields that something has been typed in, shown or not. */
    public Set<String> typedFields() {
        return entries.names();
    }

    /** A field that a button of the view reads. It keeps what is typed in it for as long as {@code text} is the same. */
    public Field field(String name, String label, String text) {
        return form.field(name, label, entries.show(name, text)).inForm("editor");
    }

    /** The names of the fields that the post was refused for, whether or not the view shows them. */
    public List<String> refusedFields() {
        return form.faults().stream().map(Fault::field).toList();
    }

    /** Has a {@link #field} start afresh, where a button has used or overruled what was typed in it. */
    public void forgetTyped(String name) {
        entries.forget(name);
    }

    /** A field that an {@link Edit#ALWAYS} reads. It shows the scenario's text, unless what was typed was refused. */
    public Field standingField(String name, String label, String text) {
        Field typed = form.field(name, label, text);
        return (typed.fault().isEmpty() ? Form.empty().field(name, label, text) : typed).inForm("editor");
    }

    public Pickers pickers(Pickers.Picker... pickers) {
        return new Pickers(address(), List.of(pickers));
    }

    /** Years, unless the reader has asked for months or quarters with {@link #timeAxisPicker}. */
    public TimeAxis timeAxis() {
        TimeAxis years = TimeAxis.of(words());
        return address().get(TIME_AXIS).equals(PERIODS) ? years.byPeriod() : years;
    }

    /** It takes no room where there is nothing to roll up. */
    public Pickers.Picker timeAxisPicker() {
        Wording words = words();
        List<Option> options = TimeAxis.of(words).isRolledUp()
                ? List.of(new Option(YEARS, "Years"), new Option(PERIODS, Figures.capitalized(words.step()) + "s"))
                : List.of();
        return new Pickers.Picker(TIME_AXIS, "Show", options, timeAxis().isRolledUp() ? YEARS : PERIODS);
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
        return new TableView(shown, offerStreamedCsv(shown.id(), whole));
    }

    /** Shows a labelled chart of amounts by period, with its figures. */
    public ChartView offer(Chart chart) {
        return new ChartView(chart, offer(chart.table("Period", Cell::amount)));
    }

    /** The address of a table's download, for a table that the view draws in its own way. */
    public String offerCsv(String id, Supplier<Table> table) {
        return offerStreamedCsv(id, () -> StreamedTable.of(table.get()));
    }

    public String offerStreamedCsv(String id, Supplier<StreamedTable> table) {
        offered.put(id, table);
        return address().with(Csv.PARAMETER, id).href();
    }

    Optional<StreamedTable> offered(String id) {
        return Optional.ofNullable(offered.get(id)).map(Supplier::get);
    }
}
