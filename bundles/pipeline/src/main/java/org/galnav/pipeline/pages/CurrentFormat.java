package org.galnav.pipeline.pages;

import java.lang.ref.WeakReference;
import java.util.List;
import org.galnav.api.format.MessageFormat;
import org.galnav.pipeline.run.Services;
import org.jspecify.annotations.Nullable;

/**
 * Whichever service has a format's name at the moment. It keeps no service, since a silent source would then keep a
 * replaced bundle alive. For one thread at a time.
 */
final class CurrentFormat {
    private final String name;
    private final Services services;
    private WeakReference<List<MessageFormat>> lookedUpIn = new WeakReference<>(null);
    private int place;

    CurrentFormat(String name, Services services) {
        this.name = name;
        this.services = services;
    }

    String name() {
        return name;
    }

    /** The highest-ranked service of this name, if there is one. */
    @Nullable
    MessageFormat service() {
        List<MessageFormat> present = services.allFormats().get();
        // The list is replaced whenever a service comes or goes.
        if (!lookedUpIn.refersTo(present)) {
            lookedUpIn = new WeakReference<>(present);
            place = present.stream().map(MessageFormat::name).toList().lastIndexOf(name);
        }
        return place < 0 ? null : present.get(place);
    }

    /** Whether a service has gone, which explains what it threw: the classes of a replaced bundle stop loading. */
    @SuppressWarnings("ReferenceEquality")
    boolean hasLeft(MessageFormat earlier) {
        return service() != earlier;
    }
}
