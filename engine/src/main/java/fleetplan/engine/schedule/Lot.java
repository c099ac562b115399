package fleetplan.engine.schedule;

/** The places {@code from} up to but not including {@code to} in a {@link Roster}, all replaced equally often. */
record Lot(int from, int to, int generation) {
    int size() {
        return to - from;
    }
}
