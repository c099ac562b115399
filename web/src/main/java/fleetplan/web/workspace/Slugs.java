package fleetplan.web.workspace;

/** The slugs of the views that other packages link to. */
public final class Slugs {
    public static final String PLAN = "plan";
    public static final String SCHEDULE = "schedule";
    public static final String BRIEF = "brief";
    public static final String COMPARE = "compare";
    public static final String CLASSES = "classes";
    public static final String CURVES = "curves";
    public static final String ALTERNATIVES = "alternatives";
    public static final String EMISSIONS = "emissions";

    private Slugs() {}
}
