package fleetplan.web.http;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Things that an address names, held in memory up to a total weight. Those left longest make room, but never the
 * newest: a cache may turn a newcomer away, and the address just handed out would then lead nowhere.
 */
public final class Held<T> {
    private final long mostWeight;
    private final Map<String, Weighed<T>> byKey = new LinkedHashMap<>(16, 0.75f, true);
    private long totalWeight;

    private record Weighed<T>(T value, long weight) {}

    public Held(long mostWeight) {
        this.mostWeight = mostWeight;
    }

    public synchronized void put(String key, T value, long weight) {
        Weighed<T> replaced = byKey.put(key, new Weighed<>(value, weight));
        totalWeight += weight - (replaced == null ? 0 : replaced.weight());
        var leftLongest = byKey.values().iterator();
        while (totalWeight > mostWeight && byKey.size() > 1) {
            totalWeight -= leftLongest.next().weight();
            leftLongest.remove();
        }
    }

    public synchronized Optional<T> find(String key) {
        return Optional.ofNullable(byKey.get(key)).map(Weighed::value);
    }
}
