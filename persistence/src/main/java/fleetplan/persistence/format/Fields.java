package fleetplan.persistence.format;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The fields of one object. It remembers which were asked for: those are the known ones. */
final class Fields {
    private final String path;
    private final Json.Members members;
    private final ShapeFaults faults;
    private final Set<String> known = new LinkedHashSet<>();

    Fields(String path, Json.Members members, ShapeFaults faults) {
        this.path = path;
        this.members = members;
        this.faults = faults;
    }

    Value get(String name) {
        known.add(name);
        int index = members.names().indexOf(name);
        return new Value(pathOf(name), index < 0 ? null : members.values().get(index), faults);
    }

    /** Lets fields pass whose meaning depends on another that could not be read. */
    void allow(List<String> names) {
        known.addAll(names);
    }

    void reportUnknownAndRepeated() {
        Set<String> seen = new HashSet<>();
        for (String name : members.names()) {
            if (!known.contains(name)) {
                faults.add(
                        pathOf(Json.shortened(name)),
                        "Unknown field \"%s\". The fields here are %s."
                                .formatted(Json.shortened(name), String.join(", ", known)));
            } else if (!seen.add(name)) {
                faults.add(pathOf(name), "Is given more than once. Keep one.");
            }
        }
    }

    private String pathOf(String name) {
        return path.isEmpty() ? name : path + "." + name;
    }
}
