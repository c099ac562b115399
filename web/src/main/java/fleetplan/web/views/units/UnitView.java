package fleetplan.web.views.units;

import fleetplan.engine.internal.units.RowPlace;
import fleetplan.engine.internal.units.UnitOutlook;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.schedule.Schedule;
import fleetplan.engine.solve.Outcome;
import fleetplan.reports.PinSentence;
import fleetplan.reports.ScheduleTables;
import fleetplan.tables.Table;
import fleetplan.text.Wording;
import fleetplan.web.http.Address;
import fleetplan.web.ui.Link;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.Field;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.Focus;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row of the fleet: its date and why, every later change in its position, its pins and its facts. */
public final class UnitView implements ResultView {
    static final String GONE = "That unit is not in this scenario any more.";

    private static final int MAX_CHANGES = 200;

    /** The view record. {@code unit} is null where the address names none. */
    public record Model(
            Link list,
            Pickers pickers,
            String answer,
            List<String> findings,
            @Nullable Shown unit) {}

    /** {@code changes} is null where the plan has none for the position. */
    public record Shown(
            String name,
            String about,
            PinForm pins,
            List<Field> facts,
            @Nullable TableView changes) {}

    @Override
    public String slug() {
        return Focus.UNIT;
    }

    @Override
    public String title() {
        return "Unit";
    }

    @Override
    public String parent() {
        return UnitsView.SLUG;
    }

    @Override
    public List<Edit> edits() {
        return List.of(FactsForm.EDIT);
    }

    @Override
    public Content render(ViewRequest request) {
        Pickers.Picker strategies = request.focus().strategyPicker();
        Pickers pickers = request.pickers(strategies);
        Address list = new Address(
                request.addressOf(UnitsView.SLUG).path(),
                request.address().without(Focus.UNIT).parameters());
        Link back = new Link("All units", list.href());
        return Templates.of(
                "views/units/unit.jte",
                Focus.rowAt(request.address().get(Focus.UNIT), request.scenario())
                        .map(place -> model(request, back, pickers, place))
                        .orElse(new Model(back, pickers, GONE, List.of(), null)));
    }

    private static Model model(ViewRequest request, Link back, Pickers pickers, RowPlace place) {
        Scenario scenario = request.scenario();
        Optional<Projection> plan = request.focus().outcome().map(Outcome::projection);
        Optional<UnitOutlook> outlook =
                plan.flatMap(projection -> UnitOutlook.of(projection, place.classIndex(), scenario.periods()).stream()
                        .filter(unit -> unit.place().equals(place))
                        .findFirst());
        FleetRow row = place.in(scenario);
        Shown shown = new Shown(
                UnitTable.nameOf(row, place),
                Stream.of(
                                row.facts().label(),
                                scenario.classes().get(place.classIndex()).name(),
                                row.facts().group())
                        .filter(Objects::nonNull)
                        .distinct()
                        .collect(Collectors.joining(" · ")),
                PinForm.ofRow(request, place),
                FactsForm.fields(request, place),
                plan.map(projection -> changes(request, projection, place))
                        .filter(table -> !table.rows().isEmpty())
                        .map(request::offer)
                        .orElse(null));
        if (plan.isEmpty() || outlook.isEmpty()) {
            return new Model(
                    back,
                    pickers,
                    plan.isEmpty() ? request.focus().whyNoOutcome() : "This row has no units.",
                    List.of(),
                    shown);
        }
        UnitStory story = new UnitStory(request.words(), request.focus().strategy(), plan.get());
        List<String> findings = Stream.of(
                        story.why(outlook.get()),
                        story.delay(outlook.get()),
                        PinSentence.of(request.words(), request.focus().solved())
                                .orElse(""))
                .filter(sentence -> !sentence.isEmpty())
                .toList();
        return new Model(back, pickers, story.headline(outlook.get()) + ".", findings, shown);
    }

    private static Table changes(ViewRequest request, Projection projection, RowPlace place) {
        Wording words = request.words();
        Schedule schedule = Schedule.byRow(
                projection.classes().get(place.classIndex()), request.scenario().periods());
        return ScheduleTables.ofPosition(
                words,
                request.focus().strategy(),
                schedule.explainedLines()
                        .filter(line -> line.row() == place.row())
                        .limit(MAX_CHANGES)
                        .toList());
    }
}
