package fleetplan.engine.internal.upkeep;

import fleetplan.engine.curves.Slips;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.descriptive.Median;

/**
 * Sets aside the amounts that cannot be believed, before any mean is taken. It judges by medians and the usual shape,
 * which no slip can move.
 *
 * @param believed by class
 * @param levels by class, a first guess at a typical unit's yearly cost
 */
record Screening(List<List<Spell>> believed, List<Spell> tooLarge, List<Spell> tooSmall, List<Double> levels) {
    private static final int MIN_FOR_OWN_MEDIAN = 3;

    /** A class that is judged by the fleet's median may just be dear to run. */
    private static final double MARGIN_WITHOUT_OWN_MEDIAN = 3;

    /** Among units that are all new, or all alike, a few times the usual is still no slip. */
    private static final double MIN_LIMIT = 5;

    /** Several years that cost next to nothing were not recorded. One such year is common. */
    private static final double MIN_YEARS_TO_MISS = 2;

    /** Nor were a class's costs, if all its units together ran this long for nothing. */
    private static final double MIN_YEARS_UNTRACKED = 4;

    private static final double MIN_SHARE_OF_USUAL = 0.05;

    /** @param all by class, with at least one amount above 0 */
    static Screening of(List<List<Spell>> all, List<Double> priceRatios, CostShape shape) {
        ToDoubleFunction<Spell> byPrice =
                spell -> StrictMath.pow(priceRatios.get(spell.classIndex()), CostModel.USUAL_PRICE_POWER);
        double ofFleet = median(
                all.stream().flatMap(List::stream).filter(Screening::isPaid).toList(),
                spell -> spell.amount() / shape.over(spell) / byPrice.applyAsDouble(spell));
        List<List<Spell>> paid = all.stream()
                .map(spells -> spells.stream().filter(Screening::isPaid).toList())
                .toList();
        List<Double> levels = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            levels.add(
                    paid.get(i).size() >= MIN_FOR_OWN_MEDIAN
                            ? median(paid.get(i), spell -> spell.amount() / shape.over(spell))
                            : ofFleet * StrictMath.pow(priceRatios.get(i), CostModel.USUAL_PRICE_POWER));
        }
        // One bill in a unit's first weeks is no slip, so less than a year counts as a year.
        ToDoubleFunction<Spell> multiple =
                spell -> spell.amount() / (levels.get(spell.classIndex()) * Math.max(1, shape.over(spell)));
        double limit = Math.max(
                MIN_LIMIT,
                Slips.limit(paid.stream()
                        .flatMap(List::stream)
                        .mapToDouble(multiple)
                        .toArray()));
        List<List<Spell>> believed = new ArrayList<>();
        List<Spell> tooLarge = new ArrayList<>();
        List<Spell> tooSmall = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            double margin = paid.get(i).size() >= MIN_FOR_OWN_MEDIAN ? 1 : MARGIN_WITHOUT_OWN_MEDIAN;
            boolean isUntracked = paid.get(i).isEmpty()
                    && all.get(i).stream().mapToDouble(Spell::years).sum() >= MIN_YEARS_UNTRACKED;
            List<Spell> kept = new ArrayList<>();
            for (Spell spell : all.get(i)) {
                double times = multiple.applyAsDouble(spell);
                boolean isMissing = spell.years() >= MIN_YEARS_TO_MISS && times < MIN_SHARE_OF_USUAL / margin;
                (times > limit * margin ? tooLarge : isMissing || isUntracked ? tooSmall : kept).add(spell);
            }
            believed.add(kept);
        }
        return new Screening(believed, tooLarge, tooSmall, levels);
    }

    static boolean isPaid(Spell spell) {
        return spell.amount() > 0;
    }

    private static double median(List<Spell> spells, ToDoubleFunction<Spell> figure) {
        return Median.withDefaults()
                .evaluate(spells.stream().mapToDouble(figure).toArray());
    }
}
