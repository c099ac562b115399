package fleetplan.engine.internal.alternatives;

import fleetplan.engine.bellman.ValueTable;
import fleetplan.engine.budget.Progress;
import fleetplan.engine.internal.model.Carbon;
import fleetplan.engine.internal.model.Choice;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.Ownership;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Succession;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.TableLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * When an alternative is the best replacement for a unit that goes in the first period in which it is open. It comes from the
 * Bellman table of one position, so it counts inflation, the cost of switching and the chance to switch later.
 *
 * @param use the yearly use at which the prices hold: the typical one, or the option's limit if that is less
 * @param price in period 1, of the option or else of its class
 * @param evenPrice what that price would have to be, with resale values as they are, for it to tie with the best of the
 *     others; 0 where no price is low enough, and infinite where none is too high
 * @param paysAt the yearly uses at which it is the best, from the lowest; empty too where the class has no use
 * @param mostTried the highest of the uses tried
 * @param kept the steps for which it is cheapest to keep it, at {@code use} or at the lowest edge of {@code paysAt}
 */
public record BreakEven(
        Successor option,
        double use,
        double price,
        double evenPrice,
        List<UseRange> paysAt,
        double mostTried,
        int kept) {
    private static final int MAX_TIMES_TYPICAL = 5;
    private static final int USES_TRIED = 20;
    private static final int HALVINGS = 16;
    private static final int MAX_TIMES_PRICE = 16;

    /** It starts at 0 where the option pays at the lowest use tried. */
    public record UseRange(double from, double to) {}

    /** What the break-evens of a class depend on: it and its successors with no units, under a strategy's horizon and carbon price. */
    public static Scenario inputs(Scenario scenario, int classIndex, Strategy strategy) {
        int horizon = Alternatives.areWeighedBy(strategy) ? scenario.horizonOf(strategy) : scenario.longestHorizon();
        return Scenario.builder("Break-even", scenario.periods())
                .step(scenario.step())
                .discountRate(scenario.discountRate())
                .operatingAt(scenario.operatingAt())
                .endValue(scenario.endValue())
                .classes(Succession.of(scenario.classes()).get(classIndex).classes().stream()
                        .map(each -> each.toBuilder().fleet(List.of()).build())
                        .toList())
                .strategies(List.of(new Strategy.Optimal("Best", horizon, strategy.carbonPrice())))
                .build();
    }

    /** For the first class of some {@link #inputs}. An alternative that opens past the horizon, or has no rival, has none. */
    public static List<BreakEven> of(Scenario inputs, Progress progress) {
        List<Successor> options = Alternatives.of(inputs.classes().get(0));
        double count = options.size();
        return IntStream.range(0, options.size())
                .filter(i -> options.get(i).from() <= inputs.longestHorizon())
                .boxed()
                .flatMap(i -> of(inputs, options.get(i), progress.stage(i / count, (i + 1) / count)).stream())
                .toList();
    }

    public boolean pays() {
        return evenPrice > price;
    }

    private static Optional<BreakEven> of(Scenario inputs, Successor option, Progress progress) {
        double typical = TableLayout.Job.typicalOf(inputs.classes().get(0)).use();
        double limit = Objects.requireNonNullElse(option.maxUse(), Double.POSITIVE_INFINITY);
        double use = Math.min(typical, limit);
        if (!Double.isFinite(gain(inputs, option, use))) {
            return Optional.empty();
        }
        EquipmentClass bought = Alternatives.boughtBy(option, inputs);
        double price = Objects.requireNonNullElse(option.price(), bought.price());
        double evenPrice = highestPrice(reporting(tried -> gainAt(tried, inputs, option, use) > 0, progress, 0), price);
        double most = Math.min(MAX_TIMES_TYPICAL * typical, limit);
        List<UseRange> paysAt = most == 0
                ? List.of()
                : rangesWhere(reporting(tried -> gain(inputs, option, tried) > 0, progress, 0.5), most);
        double leastUse = paysAt.isEmpty() || paysAt.get(0).from() == 0
                ? use
                : Math.min(use, paysAt.get(0).from());
        int kept = new Ownership(inputs, bought, option, leastUse).cheapest().kept();
        return Optional.of(new BreakEven(option, use, price, evenPrice, paysAt, most, kept));
    }

    /** So that the work can be cancelled between two tables. */
    private static DoublePredicate reporting(DoublePredicate pays, Progress progress, double share) {
        return tried -> {
            progress.reached(share);
            return pays.test(tried);
        };
    }

    private static double highestPrice(DoublePredicate pays, double price) {
        if (!pays.test(price)) {
            double least = price / MAX_TIMES_PRICE;
            return pays.test(least) ? edge(pays, least, price) : 0;
        }
        for (int times = 2; times <= MAX_TIMES_PRICE && times * price <= Limits.AMOUNT; times *= 2) {
            if (!pays.test(times * price)) {
                return edge(pays, times * price / 2, times * price);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private static double gainAt(double price, Scenario inputs, Successor option, double use) {
        if (option.price() == null) {
            EquipmentClass repriced = Alternatives.boughtBy(option, inputs).toBuilder()
                    .price(price)
                    .build();
            return gain(Alternatives.put(inputs, List.of(repriced)), option, use);
        }
        Successor repriced = new Successor(
                option.className(),
                option.age(),
                price,
                option.switchCost(),
                option.from(),
                option.until(),
                option.maxUse());
        EquipmentClass equipment = inputs.classes().get(0);
        List<Successor> options = equipment.replaceWith().stream()
                .map(each -> each.equals(option) ? repriced : each)
                .toList();
        return gain(
                Alternatives.put(
                        inputs,
                        List.of(equipment.toBuilder().replaceWith(options).build())),
                repriced,
                use);
    }

    /** Wear and limits on the meter can have an option pay at middling uses only, so the whole span is tried. */
    private static List<UseRange> rangesWhere(DoublePredicate pays, double most) {
        List<UseRange> ranges = new ArrayList<>();
        double before = most / USES_TRIED / USES_TRIED;
        boolean paid = pays.test(before);
        double from = 0;
        for (int i = 1; i <= USES_TRIED; i++) {
            double use = i == USES_TRIED ? most : most * i / USES_TRIED;
            if (pays.test(use) != paid) {
                double edge = edge(paid ? pays : pays.negate(), before, use);
                if (paid) {
                    ranges.add(new UseRange(from, edge));
                }
                from = edge;
                paid = !paid;
            }
            before = use;
        }
        if (paid) {
            ranges.add(new UseRange(from, most));
        }
        return List.copyOf(ranges);
    }

    private static double edge(DoublePredicate holds, double whereTrue, double whereFalse) {
        double low = whereTrue;
        double high = whereFalse;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    /** What it gains over the best of the others. Infinite where no other option is open. */
    private static double gain(Scenario inputs, Successor option, double use) {
        int period = option.from();
        Strategy strategy = inputs.strategies().get(0);
        Horizon horizon = new Horizon(inputs.horizonOf(strategy), inputs.endValue());
        ClassModel model = ClassModel.of(withOnePosition(inputs, use, period), horizon.periods())
                .get(0)
                .counting(Carbon.of(strategy));
        ValueTable table = ValueTable.optimal(model, horizon);
        int state = model.stateOfRow(0);
        for (int before = 1; before < period; before++) {
            state = model.choice(before, state, Choices.KEEP, true).next();
        }
        double own = Double.NEGATIVE_INFINITY;
        double rival = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < model.choices(); index++) {
            Choice choice = model.choice(period, state, index, horizon.needsValueAfter(period));
            if (choice.isAllowed()) {
                double value = choice.cashFlow(model.operatingWeight())
                        + model.discount() * table.value(period + 1, choice.next());
                if (model.option(period, state, index).equals(Optional.of(option))) {
                    own = value;
                } else {
                    rival = Math.max(rival, value);
                }
            }
        }
        return own - rival;
    }

    private static Scenario withOnePosition(Scenario inputs, double use, int replacedIn) {
        EquipmentClass equipment = inputs.classes().get(0);
        RowFacts facts = new RowFacts(
                null, null, equipment.use() == null ? null : use, null, 1, new Pins(null, replacedIn, null, null));
        return Alternatives.put(
                inputs,
                List.of(equipment.toBuilder()
                        .fleet(List.of(new FleetRow(0, 1, null, facts)))
                        .build()));
    }
}
