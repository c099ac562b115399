package fleetplan.engine.internal.fund;

import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.internal.Digits;
import fleetplan.engine.scenario.Fund;
import fleetplan.engine.scenario.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A fund's account under a plan. With r the interest of a step and g the contribution's growth in one:
 *
 * <pre>balance(k) = (1 + r) balance(k - 1) + c (1 + g)^(k - 1) - investment(k)</pre>
 *
 * The opening balance stands in for the first term in period 1.
 *
 * @param leastContribution the smallest c, 0 or more, that keeps every balance at or above the floor
 * @param entries one a period
 */
public record FundLedger(Fund fund, double leastContribution, List<Entry> entries) {
    /** Pages round large amounts to whole money, so a contribution copied from one may be this much under the least. */
    private static final double ROUNDING = 0.5;

    private static final double ROUNDED_FROM = 1_000;

    /** An opening balance that is suggested must be enough as it is spoken. */
    private static final int OPENING_DIGITS = 2;

    /** One period. Its interest was earned on the balance of the period before. */
    public record Entry(double interest, double contribution, double investment, double balance) {}

    public FundLedger {
        entries = List.copyOf(entries);
    }

    /** {@code investment} has one amount for each period that is to be accounted for. */
    public static FundLedger of(Fund fund, Step step, List<Double> investment) {
        double least = leastContribution(fund, step, investment);
        return new FundLedger(
                fund, least, entries(fund, step, investment, Objects.requireNonNullElse(fund.contribution(), least)));
    }

    /**
     * The account with the opening balance that pays for an early peak, so that the contribution need only meet the
     * spending after it. Empty unless the least contribution is paid, such a peak sets it, and more than a year of it
     * is left idle at the end.
     */
    public Optional<FundLedger> withPeakPrepaid(Step step) {
        int peak = lowestPeriod();
        int last = entries.size();
        double idle = in(last).balance() - fund.floor();
        if (fund.contribution() != null
                || leastContribution == 0
                || 2 * peak > last
                || idle <= step.perYear() * leastContribution) {
            return Optional.empty();
        }
        List<Double> investment = entries.stream().map(Entry::investment).toList();
        double afterPeak = contributionAfter(peak, step);
        List<Entry> unaided = entries(fund, step, investment, afterPeak);
        double lacking = IntStream.range(0, last)
                .mapToDouble(
                        index -> (fund.floor() - unaided.get(index).balance()) / step.compound(fund.interest(), index))
                .max()
                .orElseThrow();
        double opening = Digits.roundedUp(fund.opening() + lacking, OPENING_DIGITS);
        return Optional.of(of(fund.withOpening(opening), step, investment))
                .filter(eased -> eased.leastContribution < leastContribution);
    }

    /** The c at which what comes in after a period equals what goes out, both discounted by the fund's interest. */
    private double contributionAfter(int period, Step step) {
        double spent = 0;
        double perUnit = 0;
        for (int index = period; index < entries.size(); index++) {
            double interest = step.compound(fund.interest(), index);
            spent += entries.get(index).investment() / interest;
            perUnit += step.compound(fund.growth(), index) / interest;
        }
        return Math.max(0, spent / perUnit);
    }

    /** Each balance is linear in c, so each period gives a lower bound on it. */
    private static double leastContribution(Fund fund, Step step, List<Double> investment) {
        List<Entry> withNone = entries(fund, step, investment, 0);
        double least = 0;
        double perUnit = 0;
        for (int index = 0; index < investment.size(); index++) {
            perUnit = perUnit * step.compound(fund.interest(), 1) + step.compound(fund.growth(), index);
            least = Math.max(least, (fund.floor() - withNone.get(index).balance()) / perUnit);
        }
        return least;
    }

    private static List<Entry> entries(Fund fund, Step step, List<Double> investment, double first) {
        List<Entry> entries = new ArrayList<>();
        double balance = fund.opening();
        for (int index = 0; index < investment.size(); index++) {
            double interest = index == 0 ? 0 : balance * (step.compound(fund.interest(), 1) - 1);
            double contribution = first * step.compound(fund.growth(), index);
            balance += interest + contribution - investment.get(index);
            entries.add(new Entry(interest, contribution, investment.get(index), balance));
        }
        return entries;
    }

    /** Counted from 1. */
    public Entry in(int period) {
        return entries.get(period - 1);
    }

    /** c: the user's own, or else the least. */
    public double contribution() {
        return in(1).contribution();
    }

    public List<Double> balances() {
        return entries.stream().map(Entry::balance).toList();
    }

    /** The first of the periods with the lowest balance. */
    public int lowestPeriod() {
        int lowest = 1;
        for (int period = 2; period <= entries.size(); period++) {
            if (Tolerance.exceeds(in(lowest).balance(), in(period).balance(), contribution())) {
                lowest = period;
            }
        }
        return lowest;
    }

    public OptionalInt firstUnderFloor() {
        return firstUnder(fund.floor());
    }

    /** The first period in which it cannot pay. A floor under 0 is an overdraft that it may use. */
    public OptionalInt runsDryIn() {
        return firstUnder(Math.min(0, fund.floor()));
    }

    private OptionalInt firstUnder(double level) {
        if (leastContribution - contribution() <= (leastContribution >= ROUNDED_FROM ? ROUNDING : 0)) {
            return OptionalInt.empty();
        }
        return IntStream.rangeClosed(1, entries.size())
                .filter(period -> Tolerance.exceeds(level, in(period).balance(), contribution()))
                .findFirst();
    }
}
