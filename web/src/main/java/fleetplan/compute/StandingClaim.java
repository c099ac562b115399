package fleetplan.compute;

/** The memory of something that lasts as long as the server, and that grows and shrinks. */
public final class StandingClaim {
    private final MemoryClaim claim;

    public StandingClaim(MemoryBudget budget) {
        this.claim = new MemoryClaim(budget);
    }

    public synchronized void resize(long bytes) {
        if (bytes < claim.bytes()) {
            claim.close();
        }
        claim.hold(this, bytes);
    }
}
