package org.galnav.api.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.galnav.api.GalnavException;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.input.Archive;
import org.galnav.api.input.Input;
import org.galnav.api.input.Unpacker;
import org.galnav.api.processor.Processor;
import org.galnav.api.record.NavRecord;
import org.osgi.annotation.versioning.ProviderType;

/** Joins the inputs, the symbol decoder and the message formats that are present. */
@ProviderType
public interface Pipeline {
    /** Starts a run over recorded data. The listener gets a page once later pages have settled its time and sender. */
    Session open(DecodeListener listener);

    /**
     * Starts a run over live data. The listener gets each page as soon as its time is known, or cannot be expected. Data whose
     * input, decoder, format or processor is away is held for its return. Every processor works on the run.
     */
    Session openLive(DecodeListener listener);

    /** The inputs in use: of each name the highest ranked, in order of name. */
    List<Input> inputs();

    /** The message formats in use: of each name the highest ranked, in order of name. */
    List<MessageFormat> formats();

    /** The processors in use: of each name the highest ranked, in order of name. */
    default List<Processor> processors() {
        return List.of();
    }

    /** The unpackers in use besides that for gzip: of each name the highest ranked, in order of name. */
    default List<Unpacker> unpackers() {
        return List.of();
    }

    /**
     * A stream as inputs see it: unpacked, and text as UTF-8 with no byte-order mark. Closing it closes the other. An
     * archive of several files fails at the end of the first.
     */
    InputStream unwrap(InputStream raw) throws IOException;

    /** Every file in a stream, as inputs see it. A part that cannot be unpacked is a member that cannot be read. */
    default Archive unpack(InputStream raw) throws IOException {
        return Archive.of(unwrap(raw));
    }

    /**
     * The records in one file.
     *
     * @throws GalnavException if it cannot be read or is of no known kind
     */
    default List<NavRecord> decode(Path file) {
        Session session = open(new DecodeListener() {});
        try (session) {
            session.read(file, DecodeOptions.DEFAULT);
        }
        return session.records();
    }
}
