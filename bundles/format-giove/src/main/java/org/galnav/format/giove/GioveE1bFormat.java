package org.galnav.format.giove;

import org.galnav.api.Signal;
import org.galnav.api.format.FrameLayout;
import org.galnav.api.format.MessageFormat;
import org.osgi.service.component.annotations.Component;

/** The {@code giove-e1b} format: 24 sub-frames of 25 pages. */
@Component(service = MessageFormat.class)
public final class GioveE1bFormat extends GioveFormat {
    public GioveE1bFormat() {
        super(Signal.E1B, GiovePage.SHORT, new FrameLayout(25, 24, 0, true));
    }
}
