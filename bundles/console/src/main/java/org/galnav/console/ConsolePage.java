package org.galnav.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.servlet.Servlet;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.galnav.api.live.LiveDecoder;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.record.NavRecord;
import org.galnav.api.report.Reporter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The plug-in. The console frames only paths without an extension, and puts every path behind its login. */
@Component(
        service = Servlet.class,
        property = {"felix.webconsole.label=galnav", "felix.webconsole.title=galnav", "felix.webconsole.category=Main"})
public final class ConsolePage extends HttpServlet {
    private static final long serialVersionUID = 1;

    private final transient LiveDecoder decoder;
    private final transient NavigationStore store;

    @Reference
    private transient volatile List<Reporter> reporters = List.of();

    @Activate
    public ConsolePage(@Reference LiveDecoder decoder, @Reference NavigationStore store) {
        this.decoder = decoder;
        this.store = store;
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = request.getRequestURI();
        if (path.endsWith("/channels.part")) {
            send(response, LiveTables.html(decoder.status(), store));
        } else if (path.endsWith("/satellites.part")) {
            send(response, satellites());
        } else {
            try (InputStream page = ConsolePage.class.getResourceAsStream("page.html")) {
                response.getWriter().write(new String(page.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
    }

    private String satellites() throws IOException {
        List<Reporter> present = reporters;
        if (present.isEmpty()) {
            return "<p>Satellites and ground tracks need the report bundle.</p>";
        }
        StringWriter page = new StringWriter();
        present.get(present.size() - 1)
                .constellation(store.records(NavRecord.class))
                .write(page);
        return page.toString();
    }

    /** As bytes, since the console replaces variables in what goes through the writer. */
    private static void send(HttpServletResponse response, String html) throws IOException {
        response.setContentType("text/html;charset=UTF-8");
        response.setHeader("Cache-Control", "no-store");
        response.getOutputStream().write(html.getBytes(StandardCharsets.UTF_8));
    }
}
