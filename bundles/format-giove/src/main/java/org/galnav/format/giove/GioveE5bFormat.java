package org.galnav.format.giove;

import org.galnav.api.Signal;
import org.galnav.api.format.FrameLayout;
import org.galnav.api.format.MessageFormat;
import org.osgi.service.component.annotations.Component;

/** The {@code giove-e5b} format: 25 sub-frames of 24 pages. */
@Component(service = MessageFormat.class)
public final class GioveE5bFormat extends GioveFormat {
    public GioveE5bFormat() {
        super(Signal.E5B, GiovePage.SHORT, new FrameLayout(24, 25, 0, true));
    }
}
