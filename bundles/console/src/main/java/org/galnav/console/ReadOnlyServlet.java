package org.galnav.console;

import java.io.IOException;
import java.util.Set;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The documents under one path, for those who have a login. The Web Console knows nothing of these logins. */
final class ReadOnlyServlet extends HttpServlet {
    private static final long serialVersionUID = 1;

    private final String folder;
    private final transient Documents documents;
    private final transient Logins logins;

    /** The folder is a path that ends in a slash. */
    ReadOnlyServlet(String folder, Documents documents, Logins logins) {
        this.folder = folder;
        this.documents = documents;
        this.logins = logins;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = request.getRequestURI().substring(request.getContextPath().length());
        if (!logins.admit(request.getHeader("Authorization"))) {
            response.setHeader("WWW-Authenticate", "Basic realm=\"galnav\", charset=\"UTF-8\"");
            response.setStatus(HttpServletResponse.SC_UNAUTHORIZED);
        } else if (!Set.of("GET", "HEAD").contains(request.getMethod())) {
            response.setHeader("Allow", "GET, HEAD");
            response.setStatus(HttpServletResponse.SC_METHOD_NOT_ALLOWED);
        } else if (path.startsWith(folder)) {
            documents.serve(path.equals(folder) ? Documents.PAGE : path.substring(folder.length()), response);
        } else {
            // Relative, so that it holds behind a proxy.
            response.setHeader("Location", folder.substring(1));
            response.setStatus(HttpServletResponse.SC_FOUND);
        }
    }
}
