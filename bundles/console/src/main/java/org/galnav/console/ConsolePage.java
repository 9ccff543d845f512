package org.galnav.console;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import javax.servlet.Servlet;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The plug-in. The console frames only paths without an extension, and puts every path behind its login. */
@Component(
        service = Servlet.class,
        property = {"felix.webconsole.label=galnav", "felix.webconsole.title=galnav", "felix.webconsole.category=Main"})
public final class ConsolePage extends HttpServlet {
    private static final long serialVersionUID = 1;

    private final transient Documents documents;

    @Activate
    public ConsolePage(@Reference Documents documents) {
        this.documents = documents;
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = request.getRequestURI();
        String name = path.substring(path.lastIndexOf('/') + 1);
        if (name.contains(".") && !name.endsWith(".html")) {
            documents.serve(name, response);
        } else {
            response.getWriter().write(new String(Documents.resource("frame.html"), StandardCharsets.UTF_8));
        }
    }
}
