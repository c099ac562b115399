package fleetplan.web.ui;

/** A labelled address; {@code current} marks the one being shown among its siblings. */
public record Link(String label, String href, boolean current) {
    public Link(String label, String href) {
        this(label, href, false);
    }
}
