package fleetplan.bench;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Documents and registers at the limits, each of another shape. A new {@code variant} misses every cache. */
final class LargestInputs {
    private static final String RISK =
            ",\"risk\":{\"draws\":100000,\"stressTests\":[{\"moves\":\"price\",\"change\":0.2,\"fromPeriod\":2}]}";

    private LargestInputs() {}

    /** 20 MB: 2,000 classes of 330 units with ids. */
    static String units(int variant) {
        Random random = new Random(variant);
        String classes = join(
                2_000,
                index -> equipment(
                        index + variant,
                        index,
                        15,
                        join(
                                330,
                                unit -> "{\"age\":" + random.nextInt(15) + ",\"id\":\"U"
                                        + (1_000_000_000 + 330 * index + unit) + "\"}")));
        return scenario("Units " + variant, 10, classes, tabular(2, 10), "");
    }

    /** 19.8 million table cells in 2,000 classes, with a budget strategy of each kind and risk settings. */
    static String manyClasses(int variant) {
        return withBudgets("Many classes", variant, 2_000, 30, 25, 29);
    }

    /** 18.9 million table cells in 9 classes of 500 ages, with the same. */
    static String manyAges(int variant) {
        return withBudgets("Many ages", variant, 9, 500, 200, 300);
    }

    /** 19.8 million table cells and no search, so that the time goes into writing the tables. */
    static String tables(int variant) {
        return scenario("Tables", 25, classes(variant, 2_000, 30), tabular(5, 29), "");
    }

    /** 19.7 million table cells in 9.6 million periods of plans, whose result alone is larger than the heap. */
    static String beyondTheHeap(int variant) {
        return scenario("Long plans", 100, classes(variant, 2_000, 1), tabular(8, 600), "");
    }

    /** Units that all differ in use, meter and record, with the best plan and one within a budget that binds. */
    static String singleUnits(int variant, int classes, int units, int years) {
        Random random = new Random(variant);
        int each = units / classes;
        String fleet = join(
                classes,
                index -> "{\"pastLastAge\":\"trend\",\"use\":{\"unit\":\"miles\",\"perYear\":12000},"
                        + equipment(index, index, 15, join(each, unit -> singleUnit(each * index + unit, random)))
                                .substring(1));
        String strategies =
                tabular(1, years) + ",{\"name\":\"Within\",\"type\":\"budget\",\"budget\":" + 900L * units + "}";
        return scenario("Single units " + variant, years, fleet, strategies, "").replace("month", "year");
    }

    private static String singleUnit(int number, Random random) {
        int age = random.nextInt(15);
        long use = Math.round(11_000 * Math.exp(0.45 * random.nextGaussian()));
        return "{\"id\":\"U" + number + "\",\"group\":\"Department " + random.nextInt(8) + "\",\"age\":" + age
                + ",\"use\":" + use + ",\"meter\":" + Math.round(use * age * random.nextDouble(0.8, 1.2))
                + ",\"costFactor\":" + random.nextInt(60, 160) / 100.0 + "}";
    }

    /** 200,000 rows of CSV in nearly 20 MB. */
    static String register(int variant) {
        Random random = new Random(variant);
        return IntStream.range(0, 200_000 - 1)
                .mapToObj(row -> "A" + row + ",Type " + row % 500 + "," + (2010 + random.nextInt(15)) + ","
                        + (20_000 + random.nextInt(9_000)) + ",Kept at the depot and serviced there under work order "
                        + random.nextLong() + "\n")
                .collect(Collectors.joining("", "Asset ID,Class,Year,Price,Remarks\n", ""));
    }

    /** Classes that go by age, with a budget strategy of each kind. */
    static String withBudgets(String name, int variant, int classes, int lastAge, int periods, int horizon) {
        String terms = ",\"horizon\":" + horizon + ",\"budget\":" + 30_000L * classes + "}";
        return scenario(
                name,
                periods,
                classes(variant, classes, lastAge),
                tabular(3, horizon) + ",{\"name\":\"Oldest\",\"type\":\"oldestFirst\"" + terms
                        + ",{\"name\":\"Within\",\"type\":\"budget\"" + terms,
                RISK);
    }

    private static String classes(int variant, int count, int lastAge) {
        String fleet = join(lastAge, age -> "{\"age\":" + age + ",\"count\":3}");
        return join(count, index -> equipment(index + variant, index, lastAge, fleet));
    }

    private static String equipment(int dearer, int index, int lastAge, String fleet) {
        int price = 10_000 + dearer;
        return "{\"name\":\"Class " + index + "\",\"price\":" + price + ",\"resale\":["
                + join(lastAge + 1, age -> Long.toString(Math.round(0.9 * price * Math.exp(-2.0 * age / lastAge))))
                + "],\"cost\":[" + join(lastAge + 1, age -> Long.toString(4L * price * age / lastAge / lastAge))
                + "],\"fleet\":[" + fleet + "]}";
    }

    private static String tabular(int count, int horizon) {
        return join(
                count,
                index -> "{\"name\":\"Rule " + index + "\",\"type\":\"" + (index % 2 == 0 ? "optimal" : "threshold")
                        + "\",\"horizon\":" + horizon + "}");
    }

    private static String scenario(String name, int periods, String classes, String strategies, String more) {
        return "{\"format\":1,\"name\":\"" + name + "\",\"step\":\"month\",\"discountRate\":0.03,\"periods\":" + periods
                + ",\"classes\":[" + classes + "],\"strategies\":[" + strategies + "]" + more + "}";
    }

    private static String join(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(","));
    }
}
