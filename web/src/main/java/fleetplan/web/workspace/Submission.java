package fleetplan.web.workspace;

import fleetplan.engine.scenario.Fault;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.text.Digits;
import fleetplan.web.editor.Editing;
import fleetplan.web.editor.EditorReader;
import fleetplan.web.editor.EditorView;
import fleetplan.web.editor.StartChange;
import fleetplan.web.editor.TypedEntries;
import fleetplan.web.editor.Window;
import fleetplan.web.http.Address;
import fleetplan.web.ui.form.Form;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A posted editor: its fields applied to the document that it carries, then the button that was pressed. */
final class Submission {
    static final String SAVE = "save";
    static final String SAVE_COPY = "save-copy";
    static final String GO = "go";

    /** What these do depends on every entry, so they wait until none is wrong. */
    private static final Set<String> NEED_VALID = Set.of("", SAVE, SAVE_COPY, GO, StartChange.MOVE, StartChange.KEEP);

    private static final String WAITS = "That was not done, because an entry is wrong. Correct the entry first.";

    private final Opened opened;
    private final Address address;
    private final Form form;
    private final ViewEntries entries;
    private final List<Edit> edits;
    private final int revision;
    private final Scenario carried;

    /** The carried document with the standing edits made, since their fields are gone once another view is shown. */
    private final Editing drawn;

    private final List<Fault> standingFaults;
    private final @Nullable YearMonth agesAt;

    Submission(Opened opened, Address address, Form form, ViewEntries entries, Scenario carried, List<Edit> edits) {
        this.opened = opened;
        this.address = address;
        this.form = form;
        this.entries = entries;
        this.edits = edits;
        this.carried = carried;
        Form standing = form.withoutFaults();
        drawn = new Editing(withEdits(Edit.ALWAYS, carried, standing), Window.posted(form));
        standingFaults = standing.faults();
        revision = form.whole("revision", opened.revision());
        agesAt = StartChange.agesAt(form, carried);
    }

    /** The button's name; empty where a field changed or a link was followed. */
    String action() {
        return action(form);
    }

    static String action(Form form) {
        return form.text("action").split(":", 2)[0];
    }

    String argument() {
        return form.text("action").replaceFirst("^[^:]*:?", "");
    }

    /** Empty where the editor has faults, which are then on the form. */
    static Optional<Scenario> readEditor(Form form, Editing drawn) {
        return form.has("name")
                ? EditorReader.read(form, drawn.scenario(), drawn.window())
                : Optional.of(drawn.scenario());
    }

    /** {@code lastValid} is shown, as stale, where the fields are refused. */
    PageState apply(Optional<Scenario> lastValid) {
        Optional<Scenario> read = readEditor(form, drawn);
        Editing edited = drawn.with(read.orElseGet(() -> lastValid
                .map(scenario -> withEdits(Edit.ALWAYS, scenario, form.withoutFaults()))
                .orElse(drawn.scenario())));
        refuse(form, standingFaults);
        if (!form.isValid()) {
            PageState.Redraw redraw = read.isEmpty() ? PageState.Redraw.RESULTS : PageState.Redraw.FAULTS;
            return NEED_VALID.contains(action()) ? state(edited, redraw) : pressDespiteFaults(edited, redraw);
        }
        Editing whole = edited.with(withEdits(Edit.AFTER_EDITOR, edited.scenario(), form));
        if (!form.isValid()) {
            return state(edited, form, PageState.Redraw.RESULTS, drawn, NEED_VALID.contains(action()) ? "" : WAITS);
        }
        Optional<Editing> pressed = press(whole, form);
        if (pressed.isEmpty()) {
            return state(edited, PageState.Redraw.FAULTS);
        }
        retypeEntries(whole.scenario());
        if (action().isEmpty()) {
            return recalculated(whole, edited);
        }
        if (action().equals(StartChange.MOVE) || action().equals(StartChange.KEEP)) {
            return withAgesSettled(whole);
        }
        return state(pressed.get(), PageState.Redraw.ALL);
    }

    /** {@code inEditor} is what the open editor holds. */
    private PageState recalculated(Editing edited, Editing inEditor) {
        if (revision != opened.revision()
                && form.isBlank("unsaved")
                && edited.scenario().equals(carried)) {
            return state(edited, PageState.Redraw.ALL)
                    .at(opened, opened.saved().start(), "A newer revision was saved meanwhile, and is now shown.");
        }
        Editing following = edited.onClass(Focus.classIndex(address, edited.scenario())
                .orElse(edited.window().classIndex()));
        if (!following.equals(inEditor)) {
            return state(following, PageState.Redraw.ALL);
        }
        return EditorReader.hasFollowed(drawn, edited)
                ? withCurvesRedrawn(edited)
                : state(edited, PageState.Redraw.RESULTS);
    }

    /** The form then carries the edited scenario, which its rows of units fit only while their number is the same. */
    private PageState withCurvesRedrawn(Editing edited) {
        return drawn.fleetRows() == edited.fleetRows()
                ? state(edited, form, PageState.Redraw.CURVES, edited, "")
                : state(edited, PageState.Redraw.ALL);
    }

    private PageState withAgesSettled(Editing edited) {
        Optional<StartChange> change = StartChange.of(edited.scenario(), agesAt)
                .filter(each -> each.canMove() && action().equals(StartChange.MOVE));
        Editing settled = change.map(StartChange::moved).map(edited::with).orElse(edited);
        return new PageState(
                opened,
                settled,
                revision,
                form,
                PageState.Redraw.ALL,
                null,
                null,
                settled.scenario().start(),
                entries,
                change.map(StartChange::outcome).orElse(""));
    }

    /** Presses the button on what can be read, and puts the other entries back as they were typed. */
    private PageState pressDespiteFaults(Editing lastValid, PageState.Redraw ifRefused) {
        TypedEntries sections = TypedEntries.of(form, drawn);
        Form own = form.withoutFaults();
        Scenario whole = withEdits(Edit.AFTER_EDITOR, sections.readable().scenario(), own);
        if (!own.isValid()) {
            refuse(form, own.faults());
            return state(lastValid, form, PageState.Redraw.RESULTS, drawn, WAITS);
        }
        Optional<Editing> pressed = press(sections.readable().with(whole), own);
        if (pressed.isEmpty()) {
            refuse(form, own.faults());
            return state(lastValid, ifRefused);
        }
        Editing changed = sections.holdingWindow(pressed.get());
        Optional<Form> retyped = sections.over(changed, action().startsWith("remove-"));
        if (retyped.isEmpty()) {
            return state(
                    lastValid,
                    form,
                    ifRefused,
                    drawn,
                    "That was not done, because it would overwrite an entry that is wrong. Correct the entry first.");
        }
        retypeEntries(whole);
        Form typed = retyped.get();
        Optional<Scenario> read = EditorReader.read(typed, changed.scenario(), changed.window());
        refuse(typed, standingFaults);
        boolean held = !changed.equals(pressed.get()) && !typed.isValid();
        return state(
                changed.with(read.orElse(changed.scenario())),
                typed,
                PageState.Redraw.ALL,
                changed,
                held ? "The editor stays on " + changed.className() + " until you have corrected its entries." : "");
    }

    private Scenario withEdits(String name, Scenario start, Form fields) {
        Scenario scenario = start;
        for (Edit edit : edits) {
            try {
                scenario = edit.name().equals(name) ? edit.change().apply(scenario, "", fields) : scenario;
            } catch (InvalidScenarioException invalid) {
                fields.refuse(invalid, UnaryOperator.identity());
            }
        }
        return scenario;
    }

    private void retypeEntries(Scenario before) {
        edits.stream()
                .filter(edit ->
                        edit.name().equals(Edit.AFTER_EDITOR) || edit.name().equals(action()))
                .forEach(edit ->
                        edit.afterwards().texts(before, form.withoutFaults()).forEach(entries::retype));
    }

    private static void refuse(Form fields, List<Fault> faults) {
        faults.forEach(fault -> fields.refuse(fault.field(), fault.message()));
    }

    /** Empty where the button refuses; its faults are then on {@code fields}. */
    private Optional<Editing> press(Editing edited, Form fields) {
        if (action().equals("show-class")) {
            return Optional.of(edited.onClass(fields.whole("shownClass", 1) - 1))
                    .filter(shown -> fields.isValid());
        }
        try {
            return edits.stream()
                    .filter(edit -> edit.name().equals(action()))
                    .findFirst()
                    .map(edit -> edited.with(edit.change().apply(edited.scenario(), argument(), fields)))
                    .or(() -> edited.after(action(), Digits.parse(argument()).orElse(-1)))
                    .or(() -> Optional.of(edited))
                    .filter(changed -> fields.isValid());
        } catch (InvalidScenarioException invalid) {
            fields.refuse(invalid, UnaryOperator.identity());
            return Optional.empty();
        }
    }

    private PageState state(Editing editing, PageState.Redraw redraw) {
        return state(editing, form, redraw, drawn, "");
    }

    /** {@code base} is what the editor's fields in {@code typed} apply to. */
    private PageState state(Editing editing, Form typed, PageState.Redraw redraw, Editing base, String notice) {
        return new PageState(
                opened,
                editing,
                revision,
                typed,
                redraw,
                typed.isValid() ? null : new EditorView(base.scenario(), base.window(), typed),
                base.scenario().equals(carried) ? null : base.scenario(),
                agesAt,
                entries,
                notice);
    }
}
