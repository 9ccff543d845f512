package org.galnav.cli;

import java.io.IOException;
import org.galnav.api.GalnavException;
import org.galnav.api.NoResultException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A picocli command. Its options are its state, so it is a prototype-scoped component, and only the one that is asked
 * for is ever created. Options may have the types {@code Path}, {@code Satellite}, {@code Signal} and {@link
 * TimeArgument}.
 */
@ConsumerType
public interface Subcommand {
    /** The service property that holds the command's name. */
    String NAME = "galnav.command";

    /**
     * Does the work.
     *
     * @throws NoResultException for exit status 1
     * @throws GalnavException for exit status 2
     */
    void run(Terminal terminal) throws IOException;
}
