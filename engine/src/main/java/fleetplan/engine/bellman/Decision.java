package fleetplan.engine.bellman;

/** What a Bellman table does with a unit of some age in some period. */
public enum Decision {
    KEEP('K'),
    /** Keeping and replacing are worth the same, and the unit is kept. */
    TIE('T'),
    /** Replaced by choice or by the strategy's rule. */
    REPLACE('R'),
    /** Keeping is not allowed. */
    FORCED('F'),
    /** Kept, and made to count as younger. */
    OVERHAUL('O');

    private final char letter;

    Decision(char letter) {
        this.letter = letter;
    }

    public char letter() {
        return letter;
    }

    public boolean replaces() {
        return this == REPLACE || this == FORCED;
    }
}
