package fleetplan.web.http;

/** A part of the application that has routes. */
@FunctionalInterface
public interface Feature {
    void addTo(Routes routes);
}
