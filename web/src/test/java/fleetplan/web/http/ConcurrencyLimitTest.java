package fleetplan.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ConcurrencyLimitTest {
    @Test
    void refusesWhileFullAndFreesAPlaceEvenWhenTheWorkFails() {
        ConcurrencyLimit limit = new ConcurrencyLimit(1, Duration.ZERO);

        assertThatThrownBy(() -> limit.call(() -> limit.call(() -> "inner")))
                .isInstanceOfSatisfying(
                        Refusal.class, busy -> assertThat(busy.status()).isEqualTo(HttpStatus.SERVICE_UNAVAILABLE));
        assertThat(limit.call(() -> "next")).isEqualTo("next");
    }
}
