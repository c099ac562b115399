package fleetplan.web.http;

import io.javalin.security.RouteRole;

/** Who may call a route when sign-in is on. Every route names one. */
public enum Access implements RouteRole {
    /** Anyone: static files, health and signing in. */
    OPEN,
    /** Anyone who holds a share link, which the route itself checks. */
    LINK,
    MEMBER,
    ADMINISTRATOR
}
