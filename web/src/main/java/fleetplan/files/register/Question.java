package fleetplan.files.register;

/**
 * Something that must be settled before a register can be read.
 *
 * @param key the name of the command's option, and of the page's field, that settles it
 */
public record Question(String key, String message) {
    public static final String DATE_ORDER = "date-order";
    public static final String PRICE_PER = "price-per";
    public static final String LIFE_UNIT = "life-unit";
    public static final String HEADER_LINE = "header-line";
}
