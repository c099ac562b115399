package fleetplan.web.pages.list;

import fleetplan.engine.scenario.Scenario;
import fleetplan.library.Library;
import fleetplan.web.http.Access;
import fleetplan.web.http.Feature;
import fleetplan.web.http.Replies;
import fleetplan.web.http.Routes;
import fleetplan.web.http.ScenarioPages;
import fleetplan.web.http.Viewer;
import fleetplan.web.ui.Page;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.FaultSummary;
import fleetplan.web.ui.form.Form;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Makes a scenario from a few facts of one's own equipment, or from a textbook's problem. */
public final class NewScenario implements Feature {
    private static final String PATH = "/new";
    private static final String TEXTBOOK_PATH = "/new/textbook";

    private final Library library;

    /** The view of one of the two forms. */
    public record Start(Form form, FaultSummary faults) {}

    /** The view record of the page that offers both. */
    public record Model(Start fleet, Start textbook) {}

    public NewScenario(Library library) {
        this.library = library;
    }

    @Override
    public void addTo(Routes routes) {
        routes.get(PATH, Access.MEMBER, ctx -> showBoth(ctx, FleetForm.blank()));
        routes.post(
                PATH, Access.MEMBER, ctx -> create(ctx, FleetForm::read, ScenarioPages::pathOf, NewScenario::showBoth));
        routes.get(TEXTBOOK_PATH, Access.MEMBER, ctx -> showTextbook(ctx, TextbookForm.blank()));
        routes.post(
                TEXTBOOK_PATH,
                Access.MEMBER,
                ctx -> create(ctx, TextbookForm::read, ScenarioPages::working, NewScenario::showTextbook));
    }

    private void create(
            Context ctx,
            Function<Form, Optional<Scenario>> read,
            UnaryOperator<String> pathOfId,
            BiConsumer<Context, Form> showAgain) {
        Form form = Form.posted(ctx);
        read.apply(form)
                .map(scenario -> library.create(scenario, Viewer.of(ctx).name()))
                .ifPresentOrElse(
                        id -> Replies.seeOther(ctx, pathOfId.apply(id)),
                        () -> showAgain.accept(ctx.status(HttpStatus.UNPROCESSABLE_CONTENT), form));
    }

    private static void showBoth(Context ctx, Form fleet) {
        Model both = new Model(start(fleet, FleetForm::label), start(TextbookForm.blank(), TextbookForm::label));
        Page.send(ctx, "New scenario", Templates.of("pages/list/new.jte", both));
    }

    private static void showTextbook(Context ctx, Form form) {
        Page.send(ctx, "Textbook problem", Templates.of("pages/list/textbook.jte", start(form, TextbookForm::label)));
    }

    private static Start start(Form form, UnaryOperator<String> label) {
        return new Start(form, FaultSummary.of(form, label));
    }
}
