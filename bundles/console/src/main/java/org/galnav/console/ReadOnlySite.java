package org.galnav.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.servlet.ServletException;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.http.HttpService;
import org.osgi.service.http.NamespaceException;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Serves the page at {@code /galnav/}, beside the Web Console. Until there is a password, nobody is let in. */
@Component(
        service = {},
        configurationPid = "org.galnav.console")
@Designate(ocd = ReadOnlySite.Config.class)
public final class ReadOnlySite implements AutoCloseable {
    /** The launcher's logins, as {@code USER:HASH} with commas. They show that the whole server is galnav's, {@code /} too. */
    private static final String SERVE_LOGINS = "org.galnav.console.logins";

    private static final String USUAL_USER = "viewer";

    private final HttpService http;
    private final List<String> aliases = new ArrayList<>();

    @Activate
    public ReadOnlySite(
            @Reference HttpService http,
            @Reference Documents documents,
            BundleContext context,
            Map<String, Object> config)
            throws ServletException, NamespaceException {
        this.http = http;
        Logins logins = new Logins();
        String served = context.getProperty(SERVE_LOGINS);
        if (served != null) {
            Stream.of(served.split(","))
                    .map(login -> login.split(":", 2))
                    .forEach(login -> logins.add(login[0], login[1]));
        }
        logins.add(
                config.getOrDefault("user", USUAL_USER).toString().strip(),
                config.getOrDefault("password", "").toString().strip());
        register("/galnav", new ReadOnlyServlet("/galnav/", documents, logins));
        if (served != null) {
            register("/", new ReadOnlyServlet("/", documents, logins));
        }
    }

    @Deactivate
    @Override
    public void close() {
        aliases.forEach(http::unregister);
    }

    private void register(String alias, ReadOnlyServlet servlet) throws ServletException, NamespaceException {
        http.registerServlet(alias, servlet, null, null);
        aliases.add(alias);
    }

    @ObjectClassDefinition(
            name = "galnav page",
            description = "The read-only login of the page, the JSON and the metrics.")
    @interface Config {
        @AttributeDefinition(name = "User")
        String user() default USUAL_USER;

        @AttributeDefinition(name = "Password", type = AttributeType.PASSWORD)
        String password() default "";
    }
}
