package fleetplan.engine.bellman;

import fleetplan.engine.cash.Tolerance;

/**
 * Why a cell has its value. Every term is valued at the start of the cell's period. In a forced cell the keep sum is
 * only what keeping would give if it were allowed.
 */
public record CellSums(Decision decision, Keep keep, Replace replace) {
    /** What replacing is worth over keeping; negative where keeping is better. */
    public double gain() {
        return replace.total() - keep.total();
    }

    /** Whether the two sums differ only by rounding, whatever the strategy's rule then decides. */
    public boolean isTie() {
        return Tolerance.equal(keep.total(), replace.total(), replace.price());
    }

    /** total = operating + later */
    public record Keep(double operating, double later, double total) {}

    /** total = operating - price + resale + later */
    public record Replace(double operating, double price, double resale, double later, double total) {}
}
