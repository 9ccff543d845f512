package org.galnav.pipeline.pages;

import java.util.List;
import org.galnav.api.Signal;
import org.galnav.api.format.Framing;
import org.galnav.api.page.PageHeader;

/** What a format said of a page and of itself, so that it need not be there when that is used. */
record Inspection(PageHeader header, Framing framing, List<Signal> signals, boolean carriesTime) {}
