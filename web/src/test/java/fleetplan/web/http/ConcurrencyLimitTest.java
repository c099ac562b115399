package fleetplan.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ConcurrencyLimitTest {
    @Test
    void refusesUntilAPlaceIsFreed() {
        ConcurrencyLimit limit = new ConcurrencyLimit(1, Duration.ZERO);

        Runnable release = limit.acquire();

        assertThatThrownBy(limit::acquire)
                .isInstanceOfSatisfying(
                        Refusal.class, busy -> assertThat(busy.status()).isEqualTo(HttpStatus.SERVICE_UNAVAILABLE));
        release.run();
        assertThat(limit.acquire()).isNotNull();
    }
}
