package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What matters to the user, and what they decided.
 *
 * @param strategy the name of the chosen strategy; null until one is chosen
 * @param priorities each at most once
 */
public record Choice(@Nullable String strategy, String note, List<Priority> priorities) {
    public static final Choice NONE = new Choice(null, "", List.of());

    public Choice {
        priorities = List.copyOf(priorities);
    }

    @Internal
    public Choice withStrategy(@Nullable String name) {
        return new Choice(name, note, priorities);
    }
}
