package org.galnav.api.pipeline;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.galnav.api.GalnavException;
import org.galnav.api.record.NavRecord;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One run: its sources complete one another's records, and a record is reported once. It starts no thread, unless it is
 * asked to {@link #readAhead}. Sources that several threads supply decode side by side, and take turns at the listener.
 * Records and summaries can still be read after it is closed.
 */
@ProviderType
public interface Session extends AutoCloseable {
    /**
     * Reads a file to its end. It may be packed, and text may be UTF-16 or have a byte-order mark. Each file in an
     * archive is a source of its own.
     *
     * @throws GalnavException if it cannot be read or is of no known kind; what was decoded until then is kept
     */
    void read(Path file, DecodeOptions options);

    /** As {@link #read(Path, DecodeOptions)}, for a stream, which is left open. */
    void read(String name, InputStream stream, DecodeOptions options);

    /**
     * Has so many threads decode files before {@link #read(Path, DecodeOptions)} is called for them, in this order and with
     * this very object of options. Nothing else changes: the listener gets the same calls in the same order, on the thread
     * that reads, but what it wants is asked only now. A file that is passed over is given up, and so is an earlier list.
     * Any other file or stream gets a thread while it is read. The threads end with their files or with the session. A live
     * session ignores this.
     */
    default void readAhead(List<Path> files, DecodeOptions options, int threads) {}

    /** Adds a source whose bytes, symbols or pages the caller pushes. */
    Feed feed(String name, DecodeOptions options);

    /**
     * Has the processor of a name work on this run. Call it before any data is added. Recorded data is processed when the
     * session is closed, since only then is its order known.
     *
     * @throws GalnavException if there is no such processor, or it cannot use the settings
     */
    default void process(String name, Map<String, String> settings) {
        throw new GalnavException("there is no processor '" + name + "'");
    }

    /** How the work of each processor stands, in order of name. */
    default List<ProcessorStatus> processors() {
        return List.of();
    }

    /** Decodes held data whose services have returned, and lets go of those that have left. Live data needs it regularly. */
    void catchUp();

    /** Publishes what waits for later pages, such as a set without its status, and leaves the sources open. */
    default void flush() {}

    /** The records so far, without repeats. */
    List<NavRecord> records();

    /** The counts so far, a summary for each source. A live session forgets a source when it is closed. */
    List<SourceSummary> summaries();

    /** Closes the feeds that are open, and publishes the sets that were still waiting for their status. */
    @Override
    void close();
}
