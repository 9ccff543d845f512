package org.galnav.pipeline.pages;

import java.util.List;
import org.galnav.api.format.MessageFormat;
import org.galnav.pipeline.run.Services;
import org.jspecify.annotations.Nullable;

/** Whichever service has a format's name at the moment. For one thread at a time. */
final class CurrentFormat {
    private final String name;
    private final Services services;
    private List<MessageFormat> lookedUpIn = List.of();
    private @Nullable MessageFormat service;

    CurrentFormat(String name, Services services) {
        this.name = name;
        this.services = services;
    }

    String name() {
        return name;
    }

    /** The highest-ranked service of this name, if there is one. */
    @SuppressWarnings("ReferenceEquality") // the list is replaced whenever a service comes or goes
    @Nullable
    MessageFormat service() {
        List<MessageFormat> present = services.allFormats().get();
        if (present != lookedUpIn) {
            lookedUpIn = present;
            service = services.format(name);
        }
        return service;
    }

    /** Whether a service has gone, which explains what it threw: the classes of a replaced bundle stop loading. */
    @SuppressWarnings("ReferenceEquality")
    boolean hasLeft(MessageFormat earlier) {
        return service() != earlier;
    }
}
