package fleetplan.engine.bellman;

/**
 * Why a cell has its value. Every term is valued at the start of the cell's period. In a forced cell the keep sum is
 * only what keeping would give if it were allowed.
 */
public record CellSums(Decision decision, Keep keep, Replace replace) {
    /** total = operating + later */
    public record Keep(double operating, double later, double total) {}

    /** total = operating - price + resale + later */
    public record Replace(double operating, double price, double resale, double later, double total) {}
}
