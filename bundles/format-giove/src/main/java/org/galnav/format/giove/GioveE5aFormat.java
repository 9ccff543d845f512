package org.galnav.format.giove;

import org.galnav.api.Signal;
import org.galnav.api.format.FrameLayout;
import org.galnav.api.format.MessageFormat;
import org.osgi.service.component.annotations.Component;

/** The {@code giove-e5a} format: 12 sub-frames of 5 pages. */
@Component(service = MessageFormat.class)
public final class GioveE5aFormat extends GioveFormat {
    public GioveE5aFormat() {
        super(Signal.E5A, GiovePage.LONG, new FrameLayout(5, 12, 0, true));
    }
}
