package fleetplan.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HeldTest {
    private final Held<String> held = new Held<>(10);

    @Test
    void whatWasLeftLongestMakesRoom() {
        held.put("a", "first", 5);
        held.put("b", "second", 5);
        held.put("b", "second again", 5);
        assertThat(held.find("a")).contains("first");

        held.put("c", "third", 5);

        assertThat(Stream.of("a", "b", "c").flatMap(key -> held.find(key).stream()))
                .containsExactly("first", "third");
    }

    @Test
    void theNewestStaysHoweverFullAndHoweverHeavy() {
        for (int weight = 1; weight < 100; weight++) {
            held.put("key " + weight, "value", weight);

            assertThat(held.find("key " + weight)).isPresent();
        }
        assertThat(held.find("key 98")).isEmpty();
    }
}
