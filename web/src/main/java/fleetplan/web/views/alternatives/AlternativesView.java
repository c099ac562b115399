package fleetplan.web.views.alternatives;

import fleetplan.compute.Background;
import fleetplan.compute.Calculation;
import fleetplan.compute.Demand;
import fleetplan.compute.SolverFootprint;
import fleetplan.engine.internal.alternatives.Alternatives;
import fleetplan.engine.internal.alternatives.BreakEven;
import fleetplan.engine.internal.alternatives.Switches;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.solve.Outcome;
import fleetplan.reports.UnitWords;
import fleetplan.text.Figures;
import fleetplan.web.classlist.Ticks;
import fleetplan.web.http.Address;
import fleetplan.web.ui.Link;
import fleetplan.web.ui.Pager;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.Proposal;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.Slugs;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What else a class's units could be replaced with, whether to overhaul them, and when each pays. */
public final class AlternativesView implements ResultView {
    static final String SLUG = Slugs.ALTERNATIVES;

    private static final String KIND = "add";
    private static final String REMOVE = "remove-option";
    private static final int CLASSES_A_PAGE = 25;
    private static final long BYTES_OF_BREAK_EVENS = 20_000;

    private final Calculation<Scenario, List<BreakEven>> breakEvens;

    /**
     * The view record.
     *
     * @param emissions null unless the class emits and has a choice
     * @param overhaul null where the class has one already
     */
    public record Model(
            Pickers pickers,
            String answer,
            List<Card> cards,
            @Nullable Link emissions,
            @Nullable TableView levelCosts,
            @Nullable TableView switches,
            @Nullable TableView classes,
            Pager pager,
            Adding adding,
            @Nullable Panel overhaul) {}

    /** One alternative, or the overhaul, with the action that removes it. */
    public record Card(String title, String terms, List<String> findings, List<Proposal> offers, String remove) {}

    /** The form for one kind of alternative; {@code ticks} are those of the grid of classes, to be posted again. */
    public record Adding(String title, String note, boolean isOpen, List<Link> kinds, Panel panel, String ticks) {}

    private enum Kind {
        ELECTRIC("Electric"),
        CLASS("Another class"),
        USED("A used unit");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public AlternativesView(Background background) {
        breakEvens = background.calculation(
                BreakEven::of,
                // The position that is tried takes a table of its own, beside the typical unit's.
                inputs -> new Demand(inputs, 3 * new SolverFootprint(inputs).toSolve(), BYTES_OF_BREAK_EVENS));
    }

    @Override
    public String slug() {
        return SLUG;
    }

    @Override
    public String title() {
        return "Alternatives";
    }

    @Override
    public List<Edit> edits() {
        Edit remove = Entries.optionEdit(REMOVE, Alternatives::without);
        return Stream.of(
                        ElectricForm.edits(),
                        ClassForms.edits(),
                        OverhaulForm.edits(),
                        RuleOffers.edits(),
                        Stream.of(remove))
                .flatMap(Function.identity())
                .toList();
    }

    /** As the years kept in the level costs, which are those of one class and its alternatives. */
    @Override
    public boolean showsEconomicLife(ViewRequest request, List<String> classNames) {
        EquipmentClass equipment =
                request.scenario().classes().get(request.focus().classIndex().orElse(0));
        return hasChoices(equipment)
                && equipment.options().stream().map(Successor::className).anyMatch(classNames::contains);
    }

    @Override
    public Content render(ViewRequest request) {
        Scenario scenario = request.scenario();
        int place = request.focus().classIndex().orElse(0);
        EquipmentClass equipment = scenario.classes().get(place);
        Optional<Outcome> outcome = request.focus().outcome();
        List<Switches> switches = outcome.map(
                        plan -> Switches.of(plan.projection().classes().get(place), scenario.periods()))
                .orElse(List.of());
        List<Integer> withChoices = IntStream.range(0, scenario.classes().size())
                .filter(index -> hasChoices(scenario.classes().get(index)))
                .boxed()
                .toList();
        Pager pager = Pager.of(request.address(), "page", "Classes", CLASSES_A_PAGE, withChoices.size());
        boolean othersHave = withChoices.stream().anyMatch(index -> index != place);
        return Templates.of(
                "views/alternatives/alternatives.jte",
                new Model(
                        request.pickers(
                                request.focus().strategyPicker(),
                                request.focus().classPicker(false)),
                        answer(request, equipment, switches),
                        cards(request, place, switches),
                        hasChoices(equipment) && equipment.energy().emissions() > 0
                                ? new Link(
                                        "Set a target for emissions",
                                        request.addressOf(Slugs.EMISSIONS).href())
                                : null,
                        hasChoices(equipment)
                                ? request.offer(OptionTables.levelCosts(request.words(), equipment))
                                : null,
                        switches.stream().anyMatch(each -> each.units() > 0)
                                ? new TableView(OptionTables.switches(request.words(), switches), "")
                                : null,
                        outcome.filter(plan -> othersHave)
                                .map(plan -> request.offer(
                                        OptionTables.classes(
                                                request, plan, withChoices.subList(pager.from(), pager.to())),
                                        () -> OptionTables.classes(request, plan, withChoices)))
                                .orElse(null),
                        pager,
                        adding(request, equipment),
                        equipment.overhaul() == null ? OverhaulForm.of(request) : null));
    }

    private static boolean hasChoices(EquipmentClass equipment) {
        return equipment.overhaul() != null || !Alternatives.of(equipment).isEmpty();
    }

    private static String answer(ViewRequest request, EquipmentClass equipment, List<Switches> switches) {
        List<String> leading = Alternatives.leadingTo(
                        equipment.name(), request.scenario().classes())
                .stream()
                .map(EquipmentClass::name)
                .toList();
        if (equipment.fleet().isEmpty() && !leading.isEmpty()) {
            return equipment.name() + " has no units of its own. It is an alternative for " + Figures.names(leading)
                    + ".";
        } else if (!hasChoices(equipment)) {
            return equipment.name()
                    + " is replaced like for like. Add an alternative or an overhaul to see where it pays.";
        }
        return request.focus().outcome().isEmpty()
                ? request.focus().whyNoOutcome()
                : new Sentences(request.words(), equipment)
                        .answer(request.focus().strategy(), switches);
    }

    private List<Card> cards(ViewRequest request, int place, List<Switches> switches) {
        Scenario scenario = request.scenario();
        EquipmentClass equipment = scenario.classes().get(place);
        Sentences sentences = new Sentences(request.words(), equipment);
        List<Successor> options = Alternatives.of(equipment);
        List<BreakEven> evens = options.isEmpty()
                ? List.of()
                : request.requester()
                        .ask(
                                breakEvens,
                                BreakEven.inputs(
                                        scenario, place, request.focus().strategy()),
                                "when each alternative pays")
                        .orElse(List.of());
        Strategy strategy = request.focus().strategy();
        Optional<RuleOffers> offers = request.focus()
                .outcome()
                .filter(any -> !Alternatives.areWeighedBy(strategy))
                .map(outcome -> new RuleOffers(request, strategy, outcome));
        List<Card> cards = new ArrayList<>();
        for (Successor option : options) {
            EquipmentClass bought = Alternatives.boughtBy(option, scenario);
            List<String> findings = new ArrayList<>();
            sentences.atServiceLife(option).ifPresent(findings::add);
            evens.stream()
                    .filter(even -> even.option().equals(option))
                    .findFirst()
                    .ifPresent(even -> {
                        sentences.payingUse(even, bought).ifPresent(findings::add);
                        findings.add(sentences.payingPrice(even));
                        sentences.longKeeping(option, bought).ifPresent(findings::add);
                    });
            usesOf(option, switches, sentences).forEach(findings::add);
            cards.add(new Card(
                    UnitWords.option(request.words(), option),
                    sentences.terms(option, bought),
                    findings,
                    offers.map(each -> each.of(equipment, option)).orElse(List.of()),
                    Entries.action(REMOVE, request) + ":" + (cards.size() + 1)));
        }
        if (equipment.overhaul() != null) {
            cards.add(new Card(
                    "Overhaul",
                    sentences.terms(equipment.overhaul()),
                    Stream.concat(
                                    sentences.profitOnResale(equipment.overhaul()).stream(),
                                    usesOf(null, switches, sentences))
                            .toList(),
                    List.of(),
                    Entries.action(OverhaulForm.REMOVE, request)));
        }
        return cards;
    }

    private static Stream<String> usesOf(@Nullable Successor option, List<Switches> switches, Sentences sentences) {
        return switches.stream()
                .filter(each -> Objects.equals(each.option(), option))
                .flatMap(each -> sentences.uses(each).stream());
    }

    private static String whyAlone(Scenario scenario, String ticks, EquipmentClass equipment) {
        return (new Ticks(ticks).placesIn(scenario).isEmpty()
                        ? "No class is ticked"
                        : "The ticked classes have an electric alternative already, or no units that need one")
                + ", so this form is for " + equipment.name()
                + " alone. For several classes at once, tick them under All classes first.";
    }

    private static Adding adding(ViewRequest request, EquipmentClass equipment) {
        Address address = request.address();
        String ticks = request.field(Ticks.FIELD, "", "").text();
        List<EquipmentClass> ticked =
                address.get(Ticks.FOR_TICKED).isEmpty() ? List.of() : ElectricForm.ticked(request.scenario(), ticks);
        if (!ticked.isEmpty()) {
            return new Adding(
                    "Add an electric alternative to "
                            + Figures.names(
                                    ticked.stream().map(EquipmentClass::name).toList()),
                    "All take the same figures for fuel and electricity, so tick classes that are alike.",
                    true,
                    List.of(new Link(
                            "Only " + equipment.name(),
                            address.without(Ticks.FOR_TICKED).href())),
                    ElectricForm.of(request, ticked, true),
                    ticks);
        }
        Kind chosen = Stream.of(Kind.values())
                .filter(kind -> kind.key().equals(address.get(KIND)))
                .findFirst()
                .orElse(Kind.ELECTRIC);
        Panel panel = switch (chosen) {
            case ELECTRIC -> ElectricForm.of(request, List.of(equipment), false);
            case CLASS -> ClassForms.another(request, equipment);
            case USED -> ClassForms.used(request, equipment);
        };
        return new Adding(
                "Add an alternative",
                address.get(Ticks.FOR_TICKED).isEmpty() ? "" : whyAlone(request.scenario(), ticks, equipment),
                !hasChoices(equipment) || !address.get(KIND).isEmpty() || panel.hasFault(),
                Stream.of(Kind.values())
                        .map(kind -> new Link(
                                kind.label, address.with(KIND, kind.key()).href(), kind == chosen))
                        .toList(),
                panel,
                ticks);
    }
}
