package fleetplan.web.views.risk;

import fleetplan.engine.risk.Presets;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.StressTest;
import fleetplan.reports.risk.RiskWords;
import fleetplan.web.http.Refusal;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ViewRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The view of the fields that add a stress test, and the edits that add and remove tests. */
public record StressForm(List<Field> fields, Field resaleFollows, List<Option> presets) {
    private static final String ADD = "add-stress";
    private static final String DRIVER = "stress.driver";
    private static final String DIRECTION = "stress.direction";
    private static final String SIZE = "stress.size";
    private static final String FROM = "stress.from";
    private static final String CLASS = "stress.class";
    private static final String FOLLOWS = "stress.resaleFollows";

    private enum Direction {
        FALL,
        RISE
    }

    static StressForm of(ViewRequest request) {
        Scenario scenario = request.scenario();
        RiskWords risk = new RiskWords(request.words());
        List<StressTest> presets = Presets.stressTests(scenario);
        if (request.pressed().equals(ADD)) {
            List.of(DRIVER, DIRECTION, SIZE, FROM, CLASS, FOLLOWS).forEach(request::forgetTyped);
        }
        List<Field> fields = new ArrayList<>(List.of(
                request.field(DRIVER, "What moves", Driver.PRICE.name())
                        .select(Arrays.stream(Driver.values())
                                .filter(driver -> driver != Driver.ENERGY || scenario.hasEnergyCosts())
                                .map(driver -> new Option(driver.name(), risk.driver(driver)))
                                .toList()),
                request.field(DIRECTION, "Which way", Direction.FALL.name()).select(Direction.class, "Fall", "Rise"),
                request.field(SIZE, "By, %", "10").number(),
                request.field(FROM, "From", Integer.toString(presets.get(0).fromPeriod()))
                        .select(Option.numbered(request.words().periods(scenario.periods())))));
        if (scenario.classes().size() > 1) {
            List<Option> classes = new ArrayList<>(Option.numbered(scenario.classNames()));
            classes.add(0, new Option("0", "All classes"));
            fields.add(request.field(CLASS, "For", "0").select(classes));
        }
        return new StressForm(
                fields,
                request.field(FOLLOWS, "Resale values move with prices", "on").checkbox(),
                Option.numbered(presets.stream().map(risk::test).toList()).stream()
                        .filter(option -> !tests(scenario).contains(presets.get(Integer.parseInt(option.value()) - 1)))
                        .toList());
    }

    static List<Edit> edits() {
        return List.of(
                new Edit(ADD, (scenario, argument, form) -> add(scenario, read(scenario, form), form)),
                new Edit(
                        "add-preset-stress",
                        (scenario, argument, form) ->
                                add(scenario, numbered(Presets.stressTests(scenario), argument), form)),
                new Edit(
                        "remove-stress",
                        (scenario, argument, form) -> remove(scenario, numbered(tests(scenario), argument))));
    }

    private static StressTest read(Scenario scenario, Form form) {
        Driver driver = form.choice(DRIVER, Driver.PRICE);
        double size = form.percent(SIZE);
        if (size <= 0) {
            form.refuse(SIZE, "Enter a percentage above 0, and choose whether it is a fall or a rise.");
        }
        boolean forAll = !form.has(CLASS) || form.text(CLASS).equals("0");
        return new StressTest(
                driver,
                form.choice(DIRECTION, Direction.FALL) == Direction.FALL ? -size : size,
                form.whole(FROM, 1),
                forAll ? null : numbered(scenario.classes(), form.text(CLASS)).name(),
                driver != Driver.PRICE || !form.isBlank(FOLLOWS));
    }

    /** The newest test goes first, where its figures are open. */
    private static Scenario add(Scenario scenario, StressTest test, Form form) {
        try {
            return with(
                    scenario,
                    Stream.concat(Stream.of(test), tests(scenario).stream())
                            .distinct()
                            .toList());
        } catch (InvalidScenarioException invalid) {
            form.refuse(invalid, path -> path.endsWith(".change") ? SIZE : DRIVER);
            return scenario;
        }
    }

    private static Scenario remove(Scenario scenario, StressTest test) {
        return with(
                scenario,
                tests(scenario).stream().filter(each -> !each.equals(test)).toList());
    }

    private static Scenario with(Scenario scenario, List<StressTest> tests) {
        return scenario.toBuilder()
                .risk(Presets.settingsOf(scenario).withStressTests(tests))
                .build();
    }

    private static List<StressTest> tests(Scenario scenario) {
        return Presets.settingsOf(scenario).stressTests();
    }

    private static <T> T numbered(List<T> items, String number) {
        return Option.chosenFrom(items, number)
                .orElseThrow(() -> Refusal.badRequest("That is no longer in the list. Reload the page."));
    }
}
