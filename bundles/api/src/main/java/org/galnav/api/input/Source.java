package org.galnav.api.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.OptionalInt;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.page.Channel;
import org.osgi.annotation.versioning.ProviderType;

/** The file or stream that a reader reads. */
@ProviderType
public interface Source {
    /** Its name as the user gave it, for {@link Channel#source()}. */
    String name();

    /** The file's name without its folder or a compression's suffix such as {@code .gz}; empty for a stream. */
    Optional<String> fileName();

    /** Opens a file in the same folder, decompressed and as UTF-8 like the source itself; empty if there is none. */
    Optional<InputStream> openCompanion(String fileName) throws IOException;

    /** A time near the data's, from the user, for data that holds truncated weeks only. */
    Optional<GstTime> referenceTime();

    /** The signal that the user gave for channels that name none, for a reader that must name a format by it. */
    default Optional<Signal> signal() {
        return Optional.empty();
    }

    /** The column that the user named, from 1, for a reader of tables. */
    default OptionalInt column() {
        return OptionalInt.empty();
    }
}
