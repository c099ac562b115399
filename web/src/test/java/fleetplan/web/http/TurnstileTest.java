package fleetplan.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class TurnstileTest {
    @Test
    void refusesWhileFullAndFreesAPlaceEvenWhenTheWorkFails() {
        Turnstile turnstile = new Turnstile(1, Duration.ZERO);

        assertThatThrownBy(() -> turnstile.pass(() -> turnstile.pass(() -> "inner")))
                .isInstanceOfSatisfying(
                        Refusal.class, busy -> assertThat(busy.status()).isEqualTo(HttpStatus.SERVICE_UNAVAILABLE));
        assertThat(turnstile.pass(() -> "next")).isEqualTo("next");
    }
}
