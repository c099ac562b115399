package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.e2e.support.BrowserTest;
import fleetplan.e2e.support.Registers;
import java.time.Year;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

/** From a register with running costs to curves that were learned from them. */
class LearnedCostsIT extends BrowserTest {
    private static String register() {
        StringBuilder text = new StringBuilder("Unit,Type,Year,Price,Odometer,Annual miles,Lifetime maintenance\n");
        for (int unit = 0; unit < 60; unit++) {
            int age = 2 + unit % 10;
            int miles = 6_000 + 2_000 * (unit % 7);
            long cost = Math.round(miles * age * (0.04 + 0.006 * age) * (0.8 + 0.2 * (unit % 3)));
            text.append("U" + unit + (unit < 45 ? ",Van," : ",Pickup,")
                    + (Year.now(ZoneOffset.UTC).getValue() - age) + ",30000," + miles * age + "," + miles + ","
                    + (unit == 8 ? 100 * cost : cost) + "\n");
        }
        return text.toString();
    }

    @Test
    void showsTheFitAndTakesAShareForDowntimeThereAndLater() {
        visitor.follow("Import");
        Registers.upload(visitor, "depot.csv", register());
        visitor.press("Continue");
        visitor.unfold("Show the fit against the records");

        assertThat(visitor.text("#cost-fit"))
                .contains("learned from 59 units", "too large to believe: U8 (", "far past their service life");
        assertThat(visitor.rows("learned-classes"))
                .hasSize(2)
                .first()
                .asString()
                .startsWith("Van | 44 | ");
        visitor.inspect("import-cost-fit");

        visitor.field("Downtime, % on top of running costs").fill("300");
        visitor.press("Fit again with the inflation and downtime below");
        assertThat(visitor.text("#cost-fit")).doesNotContain("far past their service life");
        visitor.press("Make the plan");
        visitor.awaitWork();
        visitor.follow("Curves");
        assertThat(visitor.text("#cost-account")).contains("the records of 44 units", "includes 300% for downtime");

        visitor.field("Downtime, % on top of running costs").fill("2000");
        visitor.press("Set for this class");
        assertThat(visitor.text("#fault-summary")).contains("Must be from 0 to 1,000%.");
        visitor.field("Downtime, % on top of running costs").fill("0");
        visitor.press("Set for all 2 learned classes");
        assertThat(visitor.text("#cost-account"))
                .contains("they give a long life")
                .doesNotContain("includes");
        visitor.inspect("curves-learned");
    }
}
