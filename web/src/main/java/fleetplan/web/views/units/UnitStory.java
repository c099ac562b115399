package fleetplan.web.views.units;

import fleetplan.engine.internal.reasons.Condition;
import fleetplan.engine.internal.reasons.Reason;
import fleetplan.engine.internal.units.Timings;
import fleetplan.engine.internal.units.UnitOutlook;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Use;
import fleetplan.engine.schedule.Change;
import fleetplan.engine.schedule.Replacement;
import fleetplan.engine.schedule.ScheduleLine;
import fleetplan.reports.PinSentence;
import fleetplan.reports.UnitWords;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;

/** Says why a plan gives a unit its date, and what a year's delay would cost. For one thread. */
final class UnitStory {
    private final Wording words;
    private final Strategy strategy;
    private final Timings timings;

    UnitStory(Wording words, Strategy strategy, Projection projection) {
        this.words = words;
        this.strategy = strategy;
        timings = new Timings(words.scenario(), strategy, projection);
    }

    /** Such as "Overhaul in 2027, then replace in 2031 with Electric van", or "Replace 2 in 2028 and 3 in 2029". */
    String headline(UnitOutlook unit) {
        String change = change(unit);
        List<String> overhauls = unit.overhauls().stream()
                .map(ScheduleLine::replacement)
                .map(line -> (line.count() < unit.row().count() ? Figures.count(line.count()) + " " : "") + "in "
                        + words.inSentence(line.period()))
                .toList();
        return overhauls.isEmpty()
                ? change
                : "Overhaul " + Figures.names(overhauls) + ", then " + Character.toLowerCase(change.charAt(0))
                        + change.substring(1);
    }

    /** Whether the date says all that the headline would. */
    boolean isPlainReplacement(UnitOutlook unit) {
        return unit.changes().size() == 1
                && unit.kept() == 0
                && unit.overhauls().isEmpty()
                && unit.changes().get(0).replacement().change() == Change.REPLACE
                && unit.equipment().replaceWith().isEmpty();
    }

    private String successor(UnitOutlook unit, ScheduleLine line) {
        return line.option() == null || unit.equipment().replaceWith().isEmpty()
                ? ""
                : " with " + UnitWords.option(words, line.option());
    }

    private String change(UnitOutlook unit) {
        String keep = "through " + words.inSentence(words.scenario().periods());
        if (unit.changes().isEmpty()) {
            return unit.row().joinsLater()
                    ? "Add after " + words.inSentence(words.scenario().periods())
                    : "Keep " + keep;
        }
        Change action = unit.changes().get(0).replacement().change();
        boolean isSplit = unit.changes().size() > 1 || unit.kept() > 0;
        List<String> dates = unit.changes().stream()
                .map(line -> (line.replacement().change() == action
                                ? ""
                                : UnitWords.action(line.replacement().change()).toLowerCase(Locale.ROOT) + " ")
                        + (isSplit ? Figures.count(line.replacement().count()) + " " : "")
                        + "in " + words.inSentence(line.replacement().period()) + successor(unit, line))
                .toList();
        return UnitWords.action(action) + " " + Figures.names(dates)
                + (unit.kept() > 0 ? ", and keep " + Figures.count(unit.kept()) + " " + keep : "");
    }

    /** Whole sentences. */
    String why(UnitOutlook unit) {
        if (unit.row().joinsLater()) {
            return "You added it.";
        }
        List<String> sentences = new ArrayList<>();
        unit.firstChange()
                .ifPresentOrElse(line -> sentences.addAll(whyChanged(unit, line)), () -> sentences.add(whyKept(unit)));
        Integer keepThrough = unit.row().facts().pins().keepThrough();
        if (keepThrough != null && !unit.changes().isEmpty()) {
            sentences.add(0, "You pinned it to stay through " + words.inSentence(keepThrough) + ".");
        }
        return String.join(" ", sentences);
    }

    OptionalDouble costOfDelay(UnitOutlook unit) {
        return timings.costOfDelay(unit);
    }

    /** A sentence, or empty where no delay is possible. */
    String delay(UnitOutlook unit) {
        OptionalDouble cost = costOfDelay(unit);
        return cost.isEmpty() ? "" : "A year's delay would " + PinSentence.costs(words, cost.getAsDouble(), "") + ".";
    }

    private List<String> whyChanged(UnitOutlook unit, ScheduleLine line) {
        List<Reason> reasons = line.reasons(strategy.type());
        if (reasons.contains(Reason.PIN)) {
            return List.of("You pinned this date." + sale(line.replacement()));
        }
        List<String> sentences = new ArrayList<>(List.of(it(unit, reasons, line.condition())));
        List<Reason> lasting = line.condition().reasonsToKeep();
        if (strategy.type().looksAhead()
                && reasons.equals(List.of(Reason.SERVICE_LIFE))
                && line.condition().countedAge()
                        > Math.max(unit.now().life(), unit.now().countedAge())
                && !lasting.isEmpty()) {
            sentences.add("It lasts longer because it " + clauses(unit, lasting, line.condition()) + ".");
        }
        int period = line.replacement().period();
        if (strategy.asTabular().isEmpty()) {
            timings.bestPeriod(unit).stream()
                    .filter(best -> best != period)
                    .forEach(best -> sentences.add(withNoLimit(best)));
        }
        return sentences;
    }

    /** A pin is often set after a crash, which the plan knows nothing of. */
    private String sale(Replacement line) {
        return line.resale() <= 0
                ? ""
                : " The plan counts on selling it in working order, for " + words.money(line.resale() / line.count())
                        + ": a wreck may bring less.";
    }

    private String whyKept(UnitOutlook unit) {
        int periods = words.scenario().periods();
        int keptThrough = unit.row().facts().pins().keptThrough();
        if (keptThrough >= periods) {
            return "You pinned it to stay through " + words.inSentence(keptThrough) + ".";
        }
        int best = strategy.asTabular().isEmpty() ? timings.bestPeriod(unit).orElse(Listed.NOT_DUE) : Listed.NOT_DUE;
        boolean staysWithinLife =
                unit.now().countedAge() + periods <= unit.now().life();
        if (best <= periods && (strategy.needsSearch() || !staysWithinLife)) {
            return "It waits for money. " + withNoLimit(best);
        } else if (staysWithinLife) {
            return "It stays within its service life of "
                    + words.steps(unit.now().life()) + ".";
        } else if (!strategy.type().looksAhead()) {
            return "The strategy's rule does not reach it.";
        }
        List<Reason> lasting = unit.now().reasonsToKeep();
        return "Keeping it pays better than replacing it"
                + (lasting.isEmpty() ? "." : ": it " + clauses(unit, lasting, unit.now()) + ".");
    }

    private String withNoLimit(int best) {
        String limits = strategy.emissionLimit().isEmpty() ? "With no limit on money" : "With no limits";
        // A rule goes by age, so money is not why it differs.
        return (strategy.needsSearch() ? limits : "On " + words.outcome() + " alone") + ", its best date is "
                + words.inSentence(best) + ".";
    }

    private String it(UnitOutlook unit, List<Reason> reasons, Condition then) {
        return "It " + clauses(unit, reasons, then) + ".";
    }

    private String clauses(UnitOutlook unit, List<Reason> reasons, Condition then) {
        List<String> clauses =
                reasons.stream().map(reason -> clause(unit, reason, then)).toList();
        int last = clauses.size() - 1;
        return last == 0 ? clauses.get(0) : String.join(", ", clauses.subList(0, last)) + ", and " + clauses.get(last);
    }

    private String clause(UnitOutlook unit, Reason reason, Condition then) {
        EquipmentClass equipment = unit.equipment();
        return switch (reason) {
            case PIN -> "is pinned";
            case AGE_LIMIT -> "is at its age limit of " + words.steps(Objects.requireNonNull(equipment.maxAge()));
            case METER_LIMIT -> "is at its limit of " + UnitWords.reading(equipment, Use::max);
            case END_OF_DATA -> "is at the last age that its class has figures for";
            case OWN_COSTS -> "costs " + Figures.fixed(then.costFactor(), 1) + " times its class to run";
            case METER_LIFE -> passes(unit);
            case USE ->
                "does " + UnitWords.reading(equipment, use -> then.pace() * use.perYear())
                        + " a year where its class does "
                        + Figures.fixed(Objects.requireNonNull(equipment.use()).perYear(), 0);
            case SERVICE_LIFE ->
                then.countedAge() == unit.now().life()
                        ? "reaches its service life of "
                                + words.steps(unit.now().life())
                        : (then.age() == unit.now().age() ? "is " : "will be ") + words.steps(then.age())
                                + " old against a service life of " + unit.now().life();
            case CHEAPER ->
                strategy.needsSearch()
                        ? (strategy.emissionLimit().isEmpty()
                                        ? "makes the best use of the budget"
                                        : "best helps the plan meet its limits")
                                + " then, at " + words.steps(then.age()) + " old"
                        : "pays better to replace than to keep by then, at " + words.steps(then.age()) + " old";
            case RULE -> "is " + words.steps(then.age()) + " old by then, and so falls under the strategy's rule";
        };
    }

    private String passes(UnitOutlook unit) {
        String life = UnitWords.reading(unit.equipment(), Use::life);
        int period = unit.passesMeterLifeIn(words.scenario().step()).orElse(0);
        return period == 0 ? "has passed " + life : "passes " + life + " in " + words.inSentence(period);
    }
}
