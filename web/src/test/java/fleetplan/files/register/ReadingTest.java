package fleetplan.files.register;

import static fleetplan.files.register.Registers.START;
import static fleetplan.files.register.Registers.YEARLY;
import static fleetplan.files.register.Registers.read;
import static fleetplan.files.register.Registers.units;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.register.Grouping;
import fleetplan.engine.register.RegisterImport;
import fleetplan.engine.register.UnitRecord;
import fleetplan.engine.scenario.Step;
import fleetplan.files.register.LeftOut.Reason;
import fleetplan.files.sheet.Sheet;
import fleetplan.files.sheet.Spreadsheet;
import fleetplan.text.DateOrder;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest {
    private static final ReadOptions MONTHLY = ReadOptions.of(START, Step.MONTH, Locale.US);

    @Test
    void accountsForEveryRow() {
        Reading reading = read("""
                Our fleet
                Id,Class,Year,Qty,Status
                01,Van,2019,,In use
                1,Van,2028,2,To be sold
                01,Van,2019,1,In use
                2,Van,2012,1,SOLD
                2,Van,2013,1,In use

                ID,CLASS,YEAR,QTY,STATUS
                3,Van,2029,1,
                4,Van,1900,1,
                5,Van,0,1,
                6,Van,soon,1,
                7,,2019,1,
                8,Van,2019,1.5,
                9,Van,2019,0,
                10,Van, large,2019,1,In use
                n/a,Total station,2019,1,
                n/a,Total station,2019,1,
                ,Van total,,9,
                """, YEARLY);

        assertThat(reading.records()).extracting(UnitRecord::id).containsExactly("01", "1", "2", null, null);
        assertThat(reading.records()).extracting(UnitRecord::age).containsExactly(8, 0, 14, 8, 8);
        assertThat(reading.leftOut())
                .containsExactly(
                        new LeftOut(1, Reason.TITLE, "Our fleet"),
                        new LeftOut(5, Reason.REPEATED_ID, "01 (first on line 3)"),
                        new LeftOut(6, Reason.GONE, "SOLD"),
                        new LeftOut(9, Reason.REPEATED_HEADER, "ID"),
                        new LeftOut(10, Reason.IMPOSSIBLE_YEAR, "2029"),
                        new LeftOut(11, Reason.NO_YEAR, "1900"),
                        new LeftOut(12, Reason.NO_YEAR, "0"),
                        new LeftOut(13, Reason.UNREADABLE_YEAR, "soon"),
                        new LeftOut(14, Reason.NO_CLASS, "7"),
                        new LeftOut(15, Reason.UNREADABLE_COUNT, "1.5"),
                        new LeftOut(16, Reason.NO_UNITS, "0"),
                        new LeftOut(17, Reason.TOO_MANY_CELLS, "10 | Van | large | 2019 | 1 | In use"),
                        new LeftOut(20, Reason.TOTAL, "Van total"));
        assertThat(reading.emptyRows()).isEqualTo(1);
        assertThat(reading.notes()).containsExactly("An empty count was taken as 1 (line 3).");
    }

    @Test
    void aSeparatorInALastRemarkLosesNoUnitButOneInAnEarlierCellDoes() {
        Reading reading = read(
                "Type,Year,Price,Note\n" + "Van,2020,900,\n".repeat(9)
                        + "Bus,2021,700,new engine, new seats\nBus,2021,7,000,fine\nBus, long,2021,700,fine",
                YEARLY);

        assertThat(reading.units()).isEqualTo(10);
        assertThat(reading.leftOut()).extracting(LeftOut::line).containsExactly(12, 13);
    }

    @Test
    void readsGridsEitherWayRound() {
        Reading across =
                read("Buses\n,2026,2025,2040,Total\nShort,3,-,1,4\nLong,0,2,,2\nOld,,,,\nTotal,3,2,1,6", YEARLY);
        assertThat(units(across)).containsExactly("3 Short aged 1", "2 Long aged 2");
        assertThat(across.leftOut())
                .extracting(LeftOut::reason)
                .containsExactly(Reason.TITLE, Reason.IMPOSSIBLE_YEAR, Reason.NO_UNITS, Reason.TOTAL);
        assertThat(units(read("Year,Short,Long,Total\n2026,3,,3\n2025,0,2,2\nTotal,3,2,5", YEARLY)))
                .isEqualTo(units(across));
    }

    @Test
    void treatsAMissingPriceAsUnknownAndSaysSo() {
        Reading reading =
                read("Class;Year;Price\nVan;2019;0\nVan;2019;ask Pat\nVan;2019;12.450\nVan;2019;1.000,50 €", YEARLY);
        assertThat(reading.records()).extracting(UnitRecord::price).containsExactly(0.0, 0.0, 12_450.0, 1_000.5);
        assertThat(reading.notes())
                .containsExactly(
                        "A price of 0 was taken as unknown (line 2).",
                        "An unreadable or impossible price was taken as unknown (line 3: ask Pat).",
                        "A number in \"Price\" could be read in two ways (line 4: 12.450 was read as 12450).");
    }

    @Test
    void readsCountsAsWholeNumbers() {
        assertThat(read("Class;Year;Qty\nVan;2019;3\nVan;2019;1,000\nVan;2019;1.200", YEARLY)
                        .units())
                .isEqualTo(2_203);
        assertThat(read("Class,Year,Qty\nVan,2019,3.000\nVan,2019,2.000", YEARLY)
                        .units())
                .isEqualTo(5);
    }

    @Test
    void convertsAgesAndLivesToSteps() {
        String register = "Class,Age,Life (months)\nPC,2.5,48\nPC,18 months,3 years\nPC,-1,48\nPC,1,150000";
        assertThat(read(register, MONTHLY).records())
                .extracting(UnitRecord::age)
                .containsExactly(30, 18, 12);
        assertThat(read(register, YEARLY).records()).extracting(UnitRecord::age).containsExactly(2, 1, 1);
        assertThat(read(register, YEARLY).records())
                .extracting(UnitRecord::life)
                .containsExactly(4.0, 3.0, 0.0);
    }

    @Test
    void asksAboutDayAndMonthOnlyWhereAnAgeDependsOnIt() {
        String unclear = "Class,Purchased\nPC,01/03/2026";
        assertThat(read(unclear, YEARLY).questions()).isEmpty();
        assertThat(read(unclear, ReadOptions.of(START, Step.QUARTER, Locale.US)).questions())
                .isEmpty();
        assertThat(read(unclear + "\nPC,01/30/2026", MONTHLY).questions()).isEmpty();
        assertThat(read(unclear, MONTHLY).questions())
                .extracting(Question::message)
                .containsExactly("Is 01/03/2026, on line 2, in March (day first) or in January (month first)?");
        ReadOptions answered = new ReadOptions(
                START,
                Step.MONTH,
                Locale.US,
                null,
                DateOrder.MONTH_FIRST,
                null,
                null,
                null,
                UnknownAge.LEAVE_OUT,
                Map.of(),
                Set.of());
        assertThat(units(read(unclear, answered))).containsExactly("1 PC aged 12");
    }

    @ParameterizedTest
    @CsvSource({
        "Status,Written-off,0",
        "Status,Unsold,1",
        "Status,Pending disposal,1",
        "Status,Reserve,1",
        "Status,Sold for parts,0",
        "Status,Scrapped due to rust,0",
        "Status,Sold - awaiting collection,0",
        "Status,Not in service - sold,0",
        "Status,DE-COMMISSIONED,0",
        "Status,Ready for disposal,1",
        "Status,Disposal pending,1",
        "Status,Not yet sold,1",
        "Status,Stolen and recovered,1",
        "Status,Pendiente de baja,1",
        "Status,Dada de baja,0",
        "Status,Da rottamare,1",
        "Status,Zezłomowany,0",
        "Status,Підлягає списанню,1",
        "Status,Списаний,0",
        "Inactive,Yes,0",
        "Inactive,No,1",
        "Inaktiv,Ja,0",
        "Actif,Non,0",
        "Whereabouts,Sold,0",
        "Disposal date,1970-01-01,1",
        "Sold?,Yes,0",
        "Sold?,No,1",
        "Active,FALSE,0",
        "Disposal date,2024-05-01,0",
        "Disposal date,2030-05-01,1",
        "Planned disposal date,2024-05-01,1"
    })
    void knowsWhichUnitsHaveLeft(String header, String status, int units) {
        assertThat(read("Class,Year," + header + "\nVan,2019," + status, YEARLY).units())
                .isEqualTo(units);
    }

    @Test
    void followsTheUsersWordOnStatusesAndClasses() {
        ReadOptions options = new ReadOptions(
                START,
                Step.YEAR,
                Locale.US,
                null,
                null,
                null,
                null,
                null,
                UnknownAge.LEAVE_OUT,
                Map.of("retired", false, "spare", true),
                Set.of("BOAT"));
        Reading reading = read("Class,Year,Status\nVan,2019,Retired\nVan,2018,Spare\nBoat,2017,Retired", options);
        assertThat(units(reading)).containsExactly("1 Van aged 8");
        assertThat(reading.leftOut()).extracting(LeftOut::reason).containsExactly(Reason.GONE, Reason.CLASS_LEFT_OUT);
    }

    @Test
    void readsAsManyRowsAsTheLimitAndNoMore() {
        String full = "Class,Year\n" + "Van,2019\n".repeat(Sheet.ROW_LIMIT);
        assertThat(read(full + "Total", YEARLY).units()).isEqualTo(Sheet.ROW_LIMIT);
        assertThatThrownBy(() -> read(full + "Van,2019", YEARLY)).hasMessageContaining("200,000 rows");
    }

    @Test
    void accountsForEveryRowOfAnyRegisterOrAsks() {
        List<String> headers =
                List.of("Id", "Age", "Qty", "Price", "Life", "Status", "2025", "2026", "", "Year", "Type", "Date");
        List<String> cells = List.of(
                "",
                "",
                "0",
                "1",
                "7",
                "2019",
                "2019",
                "03/04/19",
                "9999",
                "1,200",
                "-5",
                "1e14",
                "1e-300",
                "Van",
                "van",
                "Total",
                "Class",
                "sold",
                "=1+1",
                "3 yrs",
                "0.01",
                "\u2003",
                "´");
        Random random = new Random(1);
        int imported = 0;
        for (int i = 0; i < 3_000; i++) {
            StringBuilder text =
                    new StringBuilder(random.nextBoolean() ? "Class\tYear\t" : "").append(line(random, headers));
            IntStream.range(0, random.nextInt(8)).forEach(row -> text.append(line(random, cells)));
            Layout layout = Layout.of(Spreadsheet.paste(text.toString()), null, Map.of());
            ReadOptions options =
                    List.of(YEARLY, MONTHLY, Registers.KEEPING_UNDATED).get(random.nextInt(3));
            Reading reading = Reading.of(layout, options);
            if (layout.questions().isEmpty()) {
                Set<Integer> accounted = new HashSet<>(reading.lines());
                reading.leftOut().forEach(row -> accounted.add(row.line()));
                assertThat(accounted)
                        .as("%s", text)
                        .hasSize(layout.table().above().size()
                                + layout.table().rows().size());
            }
            if (reading.units() > 0) {
                imported++;
                RegisterImport made = new RegisterImport(Grouping.NONE.classes(reading.records()), START, 1.0, 2);
                assertThat(made.create("Fleet", options.step()).units())
                        .as("%s", text)
                        .isEqualTo(reading.units());
            }
        }
        assertThat(imported).isGreaterThan(300);
    }

    private static String line(Random random, List<String> choices) {
        return random.ints(random.nextInt(7), 0, choices.size())
                .mapToObj(choices::get)
                .collect(Collectors.joining("\t", "", "\n"));
    }
}
