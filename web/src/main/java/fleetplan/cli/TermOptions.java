package fleetplan.cli;

import fleetplan.engine.register.ClassNames;
import fleetplan.engine.register.ImportTerms;
import fleetplan.engine.register.RegisterClass;
import fleetplan.text.Figures;
import fleetplan.text.NumberParser;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code import} that give what a register does not say. */
final class TermOptions {
    private static final NumberParser NUMBERS = NumberParser.forLocale(Locale.ROOT);

    @Option(names = "--default-price", paramLabel = "N", description = "The price of a class that has none.")
    private @Nullable String defaultPrice;

    @Option(
            names = "--default-life",
            paramLabel = "N",
            description = "The life, in years, of a class that has none (default: that of its kind, or else 10).")
    private @Nullable String defaultLife;

    @Option(
            names = "--inflation",
            paramLabel = "RATE",
            description =
                    "A yearly rate, as 0.03 or 3%. It brings old prices up to the start, and is every class's growth.")
    private @Nullable String inflation;

    @Option(
            names = "--budget",
            paramLabel = "N",
            description = "A yearly budget. The best plan within it is the choice.")
    private @Nullable String budget;

    @Option(
            names = "--downtime",
            paramLabel = "SHARE",
            description = "What downtime adds to the running costs that are learned, as 0.5 or 50%.")
    private @Nullable String downtime;

    @Option(
            names = "--confirm-price",
            paramLabel = "CLASS",
            description = "Use this class's doubted prices after all. May be repeated.")
    private List<String> confirmed = new ArrayList<>();

    /** Without the confirmed prices, which need the classes. */
    ImportTerms startingIn(YearMonth start) {
        return ImportTerms.startingIn(start)
                .withDefaultPrice(positive("--default-price", defaultPrice))
                .withDefaultLife(positive("--default-life", defaultLife))
                .withInflation(share("--inflation", inflation, -0.2, 0.99, "0.03 or 3%"))
                .withBudget(positive("--budget", budget))
                .withDowntime(share("--downtime", downtime, 0, 10, "0.5 or 50%"));
    }

    boolean hasInflation() {
        return inflation != null;
    }

    Set<String> confirmedAmong(List<RegisterClass> classes) {
        return confirmed.stream()
                .map(given -> classes.stream()
                        .map(RegisterClass::name)
                        .filter(name -> ClassNames.key(name).equals(ClassNames.key(given)))
                        .findFirst()
                        .orElseThrow(
                                () -> new BadInputException("--confirm-price: There is no class \"" + given + "\".")))
                .collect(Collectors.toSet());
    }

    private static @Nullable Double positive(String option, @Nullable String text) {
        if (text == null) {
            return null;
        }
        double value = NUMBERS.parseAmount(text).orElse(0);
        if (value <= 0) {
            throw new BadInputException(option + ": \"" + text + "\" is not a number above 0.");
        }
        return value;
    }

    private static @Nullable Double share(
            String option, @Nullable String text, double least, double most, String example) {
        if (text == null) {
            return null;
        }
        boolean percent = text.endsWith("%");
        return NUMBERS.parse(percent ? text.substring(0, text.length() - 1) : text).stream()
                .mapToObj(number -> BigDecimal.valueOf(number)
                        .movePointLeft(percent ? 2 : 0)
                        .doubleValue())
                .filter(share -> share >= least && share <= most)
                .findFirst()
                .orElseThrow(() -> new BadInputException(option + ": \"" + text + "\" is not from "
                        + Figures.exact(least) + " to " + Figures.exact(most) + ". Write it as " + example + "."));
    }
}
