package org.galnav.format.giove;

import org.galnav.api.Signal;
import org.galnav.api.format.MessageFormat;
import org.osgi.service.component.annotations.Component;

/** The {@code giove-e1a} format: its frame is not known. */
@Component(service = MessageFormat.class)
public final class GioveE1aFormat extends GioveFormat {
    public GioveE1aFormat() {
        super(Signal.E1A, GiovePage.SHORT, null);
    }
}
