package org.galnav.cli;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.galnav.api.GalnavException;
import org.galnav.api.export.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * One output of a command while it is written: standard output, or a file, which is compressed if its name ends in
 * {@code .gz}. Closing it without {@link #commit()} leaves an old file as it was. Write either text or bytes.
 */
public final class Output implements AutoCloseable {
    /** The name of standard output. */
    public static final Path STANDARD = Path.of("-");

    private static final String GZIP = ".gz";
    private static final int BUFFER = 1 << 16;

    private final Path name;
    private final @Nullable AtomicFile file;
    private final @Nullable GZIPOutputStream gzip;
    private final OutputStream stream;
    private final Writer writer;

    Output(StandardOutput standard) {
        name = STANDARD;
        file = null;
        gzip = null;
        stream = new BufferedOutputStream(standard.bytes(), BUFFER);
        writer = standard.text();
    }

    Output(Path name) {
        this.name = name;
        file = AtomicFile.create(name);
        try {
            gzip = lowerCase(name).endsWith(GZIP) ? new GZIPOutputStream(file.stream(), BUFFER) : null;
        } catch (IOException e) {
            file.close();
            throw GalnavException.ofFile(name, "write", e);
        }
        stream = new BufferedOutputStream(gzip == null ? file.stream() : gzip, BUFFER);
        writer = gzip == null
                ? file.writer()
                : new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }

    /** What tells a file's kind, in lower case: {@code sp3} for {@code a.SP3.gz}. Empty if there is no such ending. */
    public static String ending(Path file) {
        String name = lowerCase(file).replaceFirst("\\.gz$", "");
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    /** The way in for text, buffered and in UTF-8. Do not close it. */
    public Writer writer() {
        return writer;
    }

    /** The way in for bytes, buffered. Do not close it. */
    public OutputStream stream() {
        return stream;
    }

    /**
     * Ends the output, and puts a file in its place.
     *
     * @throws GalnavException if that fails
     */
    public void commit() {
        try {
            writer.flush();
            stream.flush();
            if (gzip != null) {
                gzip.finish();
            }
        } catch (IOException e) {
            throw GalnavException.ofFile(name, "write", e);
        }
        if (file != null) {
            file.commit();
        }
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }

    private static String lowerCase(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
