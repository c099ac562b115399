package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.e2e.support.BrowserTest;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How soon an edit shows. Only bin/bench runs it, and it holds no time to a limit. */
class BrowserBench extends BrowserTest {
    private static final int WARM_UPS = 20;
    private static final int RUNS = 60;

    /** From the request to the frame after the swap, with the charts drawn. */
    private static final String TIME_AN_EDIT = """
            (field, price) => new Promise((done) => {
              let sent;
              document.addEventListener("htmx:beforeSend", () => (sent = performance.now()), { once: true });
              document.addEventListener("htmx:afterSettle", () => requestAnimationFrame(() => setTimeout(() => done(performance.now() - sent))), { once: true });
              field.value = price;
              field.dispatchEvent(new Event("input", { bubbles: true }));
            })""";

    @Test
    void anEditOfThePapersExample() {
        visitor.follow(PAPER);
        double[] millis = IntStream.range(0, WARM_UPS + RUNS)
                .mapToDouble(run ->
                        ((Number) visitor.field("Price of a new unit").evaluate(TIME_AN_EDIT, 15 + run)).doubleValue())
                .toArray();
        assertThat(visitor.text("#save-state")).isEqualTo("Unsaved changes");
        double[] warm = Arrays.stream(millis).skip(WARM_UPS).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "Edit shown in the browser, the paper's example: first %.0f ms, then median %.0f ms, p95 %.0f ms, %d runs%n",
                millis[0],
                warm[RUNS / 2],
                warm[RUNS * 95 / 100],
                RUNS);
    }
}
