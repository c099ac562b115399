package fleetplan.web.views.curves;

import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.scenario.Fault;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.files.records.Grid;
import fleetplan.files.sheet.UnreadableFileException;
import fleetplan.text.Wording;
import fleetplan.web.http.Address;
import fleetplan.web.http.Locales;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.Focus;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Takes a file or a paste, shows what a tool makes of it and how it was read, and lets the reader take the result. */
public final class RecordsView implements ResultView {
    /** Choices are posted with the editor under this prefix, so that the button takes exactly what was shown. */
    private static final String POSTED = "records.";

    private final RecordsTool tool;
    private final RecordSlots slots;

    /** The view record; {@code reading} is null until something is uploaded. */
    public record Model(
            String title,
            String introduction,
            Pickers classPicker,
            String backHref,
            RecordsForm upload,
            @Nullable Reading reading) {}

    /** An upload as it is being read; {@code preview} is null where there is a problem. */
    public record Reading(
            String source,
            String otherHref,
            Pickers choices,
            List<String> problems,
            @Nullable Preview preview) {}

    /** A proposal, with the button that takes it; {@code taken} says that the scenario already has it. */
    public record Preview(
            String answer,
            String effect,
            List<String> warnings,
            List<String> notes,
            List<ChartView> charts,
            String action,
            Map<String, String> posted,
            boolean taken) {}

    RecordsView(RecordsTool tool, RecordSlots slots) {
        this.tool = tool;
        this.slots = slots;
    }

    @Override
    public String slug() {
        return tool.slug();
    }

    @Override
    public String title() {
        return tool.title();
    }

    @Override
    public String parent() {
        return CurvesView.SLUG;
    }

    @Override
    public List<Edit> edits() {
        return List.of(new Edit(editName(), (scenario, place, form) -> {
            UnaryOperator<String> asked = name -> form.text(POSTED + name);
            RecordsFile upload = slots.find(asked.apply(RecordSlots.SLOT))
                    .orElseThrow(() ->
                            Proposal.problem("These records are no longer held. Choose the file or paste them again."));
            Choices choices = new Choices(asked);
            return tool.propose(
                            upload.grid(choices, form.locale()),
                            choices,
                            new Wording(scenario),
                            ClassEdit.indexIn(scenario, place))
                    .appliedTo(scenario);
        }));
    }

    @Override
    public boolean showsEconomicLife(ViewRequest request, List<String> classNames) {
        return true;
    }

    @Override
    public Content render(ViewRequest request) {
        Optional<RecordsFile> upload = slots.of(request);
        Address plain =
                request.address().moved(request.address().path(), ViewRequest.DRAFT, Focus.STRATEGY, RecordSlots.SLOT);
        return Templates.of(
                "views/curves/records.jte",
                new Model(
                        tool.title(),
                        tool.introduction(),
                        new Pickers(plain, List.of(request.focus().classPicker(false))),
                        request.addressOf(CurvesView.SLUG).href(),
                        RecordSlots.form(request, tool.example()),
                        upload.map(found -> read(request, found)).orElse(null)));
    }

    private Reading read(ViewRequest request, RecordsFile upload) {
        Choices choices = new Choices(request.address()::get);
        List<String> problems = List.of();
        Preview preview = null;
        try {
            Grid grid = upload.grid(choices, Locales.of(request.ctx()));
            preview = preview(
                    request,
                    choices,
                    tool.propose(
                            grid,
                            choices,
                            request.words(),
                            request.focus().classIndex().orElse(0)));
        } catch (UnreadableFileException unreadable) {
            problems = List.of(String.valueOf(unreadable.getMessage()));
        } catch (InvalidScenarioException refused) {
            problems = refused.faults().stream().map(Fault::message).distinct().toList();
        }
        return new Reading(
                upload.name(),
                RecordSlots.fresh(request.addressOf(slug())).href(),
                new Pickers(request.address(), choices.pickers()),
                problems,
                preview);
    }

    private Preview preview(ViewRequest request, Choices choices, Proposal proposal) {
        Scenario changed = proposal.appliedTo(request.scenario());
        Map<String, String> posted = new TreeMap<>(
                Map.of(POSTED + RecordSlots.SLOT, request.address().get(RecordSlots.SLOT)));
        choices.pickers().forEach(picker -> posted.put(POSTED + picker.parameter(), picker.chosen()));
        return new Preview(
                proposal.answer(),
                proposal.classes().size() == 1
                        ? effect(request, changed, proposal.classes().firstKey())
                        : "",
                proposal.warnings(),
                proposal.notes(),
                proposal.plots().stream().map(plot -> plot.offeredBy(request)).toList(),
                editName() + ":" + request.focus().classIndex().orElse(0),
                posted,
                changed.equals(request.scenario()));
    }

    private static String effect(ViewRequest request, Scenario changed, int index) {
        int before = request.result().economicLives().get(index).periods();
        EconomicLife after = EconomicLife.of(UnitCash.of(changed).get(index));
        return "The economic life of " + changed.classes().get(index).name()
                + (after.periods() == before ? " stays at " : " would go from " + before + " to ")
                + request.words().steps(after.periods()) + (after.isCutShort() ? " or more." : ".");
    }

    private String editName() {
        return "take-" + slug();
    }
}
