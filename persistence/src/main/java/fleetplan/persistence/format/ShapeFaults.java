package fleetplan.persistence.format;

import fleetplan.engine.scenario.Fault;
import fleetplan.engine.scenario.InvalidScenarioException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The faults in a document's shape, which are reported together with the engine's own. */
final class ShapeFaults {
    /** Past this many, reading on would only cost time and memory. */
    private static final int MAX_FAULTS = 1_000;

    private final List<Fault> faults = new ArrayList<>();

    void add(String path, String message) {
        faults.add(new Fault(path, message));
        if (faults.size() >= MAX_FAULTS) {
            throwIfAny();
        }
    }

    private void throwIfAny() {
        if (!faults.isEmpty()) {
            throw new InvalidScenarioException(faults);
        }
    }

    /** Builds a value that checks itself. What it says of the stand-ins for unreadable fields is left out. */
    <T> T finish(Supplier<T> build) {
        T built;
        try {
            built = build.get();
        } catch (InvalidScenarioException refusal) {
            Stream<Fault> further = refusal.faults().stream().filter(fault -> !isReported(fault.field()));
            throw new InvalidScenarioException(
                    Stream.concat(faults.stream(), further).toList());
        }
        throwIfAny();
        return built;
    }

    private boolean isReported(String path) {
        return faults.stream()
                .map(Fault::field)
                .anyMatch(known -> path.startsWith(known)
                        && (path.length() == known.length() || ".[".indexOf(path.charAt(known.length())) >= 0));
    }
}
