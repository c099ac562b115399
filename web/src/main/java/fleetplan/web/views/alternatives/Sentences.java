package fleetplan.web.views.alternatives;

import fleetplan.engine.internal.Digits;
import fleetplan.engine.internal.alternatives.Alternatives;
import fleetplan.engine.internal.alternatives.BreakEven;
import fleetplan.engine.internal.alternatives.OptionCost;
import fleetplan.engine.internal.alternatives.Switches;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Overhaul;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.Use;
import fleetplan.reports.UnitWords;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** What an alternative or an overhaul is, who takes it and when it pays. */
record Sentences(Wording words, EquipmentClass equipment) {
    private static final int PERIODS_NAMED = 3;

    /** {@code switches} are those of all the class's alternatives and its overhaul. */
    String answer(Strategy strategy, List<Switches> switches) {
        List<String> taken = switches.stream()
                .filter(each -> each.units() > 0)
                .map(each -> count(each) + when(each))
                .toList();
        String under = "Under " + strategy.name() + ", ";
        if (!taken.isEmpty()) {
            return under + String.join(". ", taken) + ".";
        }
        return under + equipment.name() + " is replaced like for like through "
                + words.inSentence(words.scenario().periods()) + "."
                + (Alternatives.areWeighedBy(strategy) ? "" : whyRuleTakesNone());
    }

    private String whyRuleTakesNone() {
        if (Alternatives.of(equipment).isEmpty()) {
            return " A rule never overhauls.";
        }
        return Alternatives.isLikeForLike(equipment, equipment.options().get(0))
                ? " A rule buys an alternative only once you switch to it."
                : " No unit is replaced while the alternative is open to it.";
    }

    /** Such as "8 of 12 positions switch to Electric van". */
    private String count(Switches switches) {
        Successor option = switches.option();
        long units = switches.units();
        if (option == null) {
            return Figures.count(units, "overhaul is", "overhauls are") + " done";
        } else if (option.className().equals(equipment.name())) {
            return Figures.count(units, "purchase is", "purchases are") + " of " + UnitWords.option(words, option);
        }
        long positions = equipment.fleet().stream().mapToLong(FleetRow::count).sum();
        return (units < positions
                        ? Figures.count(units) + " of " + Figures.count(positions) + " positions"
                        : Figures.count(units, "position", "positions"))
                + (units == 1 ? " switches to " : " switch to ")
                + UnitWords.option(words, option);
    }

    private String when(Switches switches) {
        List<Switches.InPeriod> periods = switches.periods();
        if (periods.size() == 1) {
            return " in " + words.inSentence(periods.get(0).period());
        }
        int named = periods.size() > PERIODS_NAMED ? PERIODS_NAMED - 1 : periods.size();
        List<String> parts = periods.stream()
                .limit(named)
                .map(each -> Figures.count(each.units()) + " in " + words.inSentence(each.period()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (named < periods.size()) {
            long later = periods.stream()
                    .skip(named)
                    .mapToLong(Switches.InPeriod::units)
                    .sum();
            parts.add(Figures.count(later) + " more by "
                    + words.inSentence(periods.get(periods.size() - 1).period()));
        }
        return ": " + Figures.names(parts);
    }

    String terms(Successor option, EquipmentClass bought) {
        List<String> parts = new ArrayList<>();
        parts.add("Costs " + words.money(Objects.requireNonNullElse(option.price(), bought.price())));
        if (option.switchCost() != 0) {
            parts.add("with " + words.money(option.switchCost()) + " to switch");
        }
        if (option.isClosed()) {
            parts.add("only for units pinned to it");
        } else if (option.from() > 1) {
            parts.add("from " + words.inSentence(option.from()));
        }
        if (option.until() != null && !option.isClosed()) {
            parts.add("until " + words.inSentence(option.until()));
        }
        if (option.maxUse() != null) {
            parts.add("for up to " + yearly(option.maxUse()));
        }
        List<String> assumed = Wording.assumedFigures(bought);
        return String.join(", ", parts) + "." + (assumed.isEmpty() ? "" : " Assumed: " + Figures.names(assumed) + ".");
    }

    String terms(Overhaul overhaul) {
        DoubleSummaryStatistics cost =
                overhaul.cost().stream().mapToDouble(Double::doubleValue).summaryStatistics();
        return "Costs " + words.money(cost.getMin())
                + (cost.getMax() > cost.getMin() ? " to " + words.money(cost.getMax()) + " by age" : "")
                + ", takes off " + words.steps(overhaul.takesOff()) + ", "
                + (overhaul.times() == 1 ? "once" : "up to " + overhaul.times() + " times")
                + (overhaul.fromAge() == null ? "" : ", from age " + overhaul.fromAge()) + ".";
    }

    /** Empty where none takes it, or all have the same use. */
    Optional<String> uses(Switches switches) {
        return switches.mostUse() > switches.leastUse()
                ? Optional.of("The positions that take it do " + Figures.fixed(switches.leastUse(), 0) + " to "
                        + yearly(switches.mostUse()) + ".")
                : Optional.empty();
    }

    /** Empty where the class has no use, or the least use that pays counts on a life that nobody would plan for. */
    Optional<String> payingUse(BreakEven even, EquipmentClass bought) {
        boolean isFarFetched =
                even.pays() && Alternatives.isFarPastLife(bought, even.option().age() + even.kept());
        if (even.mostTried() == 0 || isFarFetched) {
            return Optional.empty();
        }
        String typical = " The typical position does " + UnitWords.reading(equipment, Use::perYear) + ".";
        if (even.paysAt().isEmpty()) {
            return Optional.of("It does not pay " + opening(even) + " at any use up to " + yearly(even.mostTried())
                    + "." + typical);
        }
        return Optional.of("It pays " + opening(even) + " "
                + even.paysAt().stream().map(range -> range(range, even)).collect(Collectors.joining(", and "))
                + "." + typical);
    }

    private String range(BreakEven.UseRange range, BreakEven even) {
        if (range.from() == 0) {
            return range.to() == even.mostTried()
                    ? "at any use up to " + yearly(range.to())
                    : "below about " + yearly(about(range.to()));
        }
        return range.to() == even.mostTried()
                ? "above about " + yearly(about(range.from()))
                : "from about " + Figures.fixed(about(range.from()), 0) + " to " + yearly(about(range.to()));
    }

    String payingPrice(BreakEven even) {
        String where = equipment.use() == null ? "For a typical unit" : "At " + yearly(even.use());
        if (even.evenPrice() == 0 || Double.isInfinite(even.evenPrice())) {
            return where + (even.pays() ? " it pays " : " it would not pay ") + opening(even) + " at any likely price.";
        }
        String price = words.money(about(even.evenPrice()));
        return even.pays()
                ? where + " it pays " + opening(even) + " at any price up to about " + price + "."
                : where + " it would pay " + opening(even) + " at a price of about " + price + ", which is "
                        + Figures.percent(1 - even.evenPrice() / even.price()) + " less.";
    }

    /** Against like for like. Empty unless it is cheapest to keep it for far longer than is usual. */
    Optional<String> atServiceLife(Successor option) {
        return farPastLife(option)
                .flatMap(any -> equipment.options().stream()
                        .filter(own -> Alternatives.isLikeForLike(equipment, own))
                        .findFirst())
                .map(own -> {
                    OptionCost other = OptionCost.toServiceLife(words.scenario(), equipment, option);
                    OptionCost usual = OptionCost.toServiceLife(words.scenario(), equipment, own);
                    return "Kept for " + words.steps(other.kept()) + ", to its service life, it "
                            + words.gain(usual.total() - other.total()) + " a year than " + equipment.name()
                            + " kept for " + words.steps(usual.kept())
                            + (option.switchCost() == 0 ? "." : ", before the cost of switching.");
                });
    }

    /** Empty unless the figures count on keeping it for far longer than is usual. */
    Optional<String> longKeeping(Successor option, EquipmentClass bought) {
        return farPastLife(option)
                .map(cost -> "That price counts on keeping it for " + words.steps(cost.kept())
                        + ", against a service life of " + Objects.requireNonNull(bought.life())
                        + ". If you would not, set an age limit for each class.");
    }

    private Optional<OptionCost> farPastLife(Successor option) {
        return Optional.of(OptionCost.cheapest(words.scenario(), equipment, option))
                .filter(cost -> cost.isFarPastLife(words.scenario()));
    }

    /** Empty unless an overhaul pays for itself on resale alone. */
    Optional<String> profitOnResale(Overhaul overhaul) {
        return Alternatives.lastAgeOfProfitOnResale(equipment, overhaul).stream()
                .mapToObj(age -> "As late as age " + age
                        + " it adds more to the resale value than it costs, so a plan may overhaul a unit just to sell it."
                        + " Check the cost, or allow it from a later age.")
                .findFirst();
    }

    private String opening(BreakEven even) {
        return even.option().from() == 1
                ? "now"
                : "in " + words.inSentence(even.option().from());
    }

    private String yearly(double use) {
        return Figures.fixed(use, 0) + " " + UnitWords.useUnit(equipment) + " a year";
    }

    private static double about(double figure) {
        return Digits.rounded(figure, 3);
    }
}
