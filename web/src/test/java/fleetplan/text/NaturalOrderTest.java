package fleetplan.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NaturalOrderTest {
    @Test
    void numbersWithinNamesGoByValueAndCaseIsIgnored() {
        List<String> inOrder =
                List.of("", "2", "10", "19", "100", "A", "b", "V-9", "v-9a", "V-10", "V-10-2", "V-10-11", "V-A");

        for (int first = 0; first < inOrder.size(); first++) {
            for (int second = 0; second < inOrder.size(); second++) {
                assertThat(Integer.signum(NaturalOrder.compare(inOrder.get(first), inOrder.get(second))))
                        .as("%s against %s", inOrder.get(first), inOrder.get(second))
                        .isEqualTo(Integer.signum(first - second));
            }
        }
    }
}
