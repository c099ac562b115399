package fleetplan.text;

/** Which part leads in a date of three numbers, such as 03/04/19. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
}
