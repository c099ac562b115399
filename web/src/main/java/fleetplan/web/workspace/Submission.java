package fleetplan.web.workspace;

import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.text.Digits;
import fleetplan.web.editor.Editing;
import fleetplan.web.editor.EditorReader;
import fleetplan.web.editor.EditorView;
import fleetplan.web.editor.Window;
import fleetplan.web.http.Address;
import fleetplan.web.ui.form.Form;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A posted editor: its fields applied to the document that it carries, then the button that was pressed. */
final class Submission {
    private final Opened opened;
    private final Address address;
    private final Form form;
    private final Editing drawn;
    private final int revision;

    Submission(Opened opened, Address address, Form form, Scenario carried) {
        this.opened = opened;
        this.address = address;
        this.form = form;
        drawn = new Editing(carried, Window.posted(form));
        revision = form.whole("revision", opened.revision());
    }

    /** The button's name; empty where a field changed or a link was followed. */
    String action() {
        return action(form);
    }

    static String action(Form form) {
        return form.text("action").replaceFirst("(?s):.*", "");
    }

    /** {@code lastValid} is shown, as stale, where the fields are refused. */
    PageState apply(List<Edit> edits, Optional<Scenario> lastValid) {
        Optional<Scenario> read = form.has("name")
                ? EditorReader.read(form, drawn.scenario(), drawn.window())
                : Optional.of(drawn.scenario());
        if (read.isEmpty()) {
            return state(drawn.with(lastValid.orElse(drawn.scenario())), PageState.Redraw.RESULTS);
        }
        Editing edited = drawn.with(withStandingEdits(read.get(), edits));
        if (!form.isValid()) {
            return state(edited, PageState.Redraw.FAULTS);
        }
        if (action().isEmpty() && revision != opened.revision() && form.isBlank("unsaved") && edited.equals(drawn)) {
            return PageState.of(
                    opened,
                    drawn.with(opened.saved()),
                    opened.revision(),
                    "A newer revision was saved meanwhile, and is now shown.");
        }
        if (action().isEmpty()) {
            Editing following = edited.onClass(Focus.classIndex(address, edited.scenario())
                    .orElse(edited.window().classIndex()));
            return state(following, following.equals(edited) ? PageState.Redraw.RESULTS : PageState.Redraw.ALL);
        }
        try {
            Editing changed = press(edited, edits);
            if (form.isValid()) {
                return state(changed, PageState.Redraw.ALL);
            }
        } catch (InvalidScenarioException invalid) {
            form.refuse(invalid, UnaryOperator.identity());
        }
        return state(edited, PageState.Redraw.FAULTS);
    }

    /** The editor as it was posted, for a browser without scripts to show again. */
    EditorView asTyped() {
        return new EditorView(drawn.scenario(), drawn.window(), form);
    }

    private Scenario withStandingEdits(Scenario read, List<Edit> edits) {
        Scenario scenario = read;
        try {
            for (Edit edit : edits) {
                scenario = edit.name().equals(Edit.ALWAYS) ? edit.change().apply(scenario, "", form) : scenario;
            }
        } catch (InvalidScenarioException invalid) {
            form.refuse(invalid, UnaryOperator.identity());
        }
        return scenario;
    }

    private Editing press(Editing edited, List<Edit> edits) {
        String argument = form.text("action").replaceFirst("^[^:]*:?", "");
        if (action().equals("show-class")) {
            return edited.onClass(form.whole("shownClass", 1) - 1);
        }
        return edits.stream()
                .filter(edit -> edit.name().equals(action()))
                .findFirst()
                .map(edit -> edited.with(edit.change().apply(edited.scenario(), argument, form)))
                .or(() -> edited.after(action(), Digits.parse(argument).orElse(-1)))
                .orElse(edited);
    }

    private PageState state(Editing editing, PageState.Redraw redraw) {
        return new PageState(opened, editing, revision, form, redraw, "");
    }
}
