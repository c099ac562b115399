package fleetplan.web.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;

/** The route table. It takes no route without an {@link Access}. */
public final class Routes {
    private final RoutesConfig config;

    public Routes(RoutesConfig config) {
        this.config = config;
    }

    public void get(String path, Access access, Handler handler) {
        config.get(path, handler, access);
    }

    public void head(String path, Access access, Handler handler) {
        config.head(path, handler, access);
    }

    public void post(String path, Access access, Handler handler) {
        config.post(path, handler, access);
    }
}
