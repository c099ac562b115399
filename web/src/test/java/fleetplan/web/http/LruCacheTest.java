package fleetplan.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LruCacheTest {
    private final LruCache<String> cache = new LruCache<>(10);

    @Test
    void evictsTheLeastRecentlyUsed() {
        cache.put("a", "first", 5);
        cache.put("b", "second", 5);
        cache.put("b", "second again", 5);
        assertThat(cache.find("a")).contains("first");

        cache.put("c", "third", 5);

        assertThat(Stream.of("a", "b", "c").flatMap(key -> cache.find(key).stream()))
                .containsExactly("first", "third");
    }

    @Test
    void theNewestStaysHoweverFullAndHoweverHeavy() {
        for (int weight = 1; weight < 100; weight++) {
            cache.put("key " + weight, "value", weight);

            assertThat(cache.find("key " + weight)).isPresent();
        }
        assertThat(cache.find("key 98")).isEmpty();
    }
}
