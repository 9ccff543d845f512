package org.galnav.report.html;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** One thing to show on a page. */
public interface Block {
    void write(Writer out) throws IOException;

    /** The scripts among the resources that must be on the page. */
    default List<String> scripts() {
        return List.of();
    }
}
