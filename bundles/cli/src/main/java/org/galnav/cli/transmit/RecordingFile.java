package org.galnav.cli.transmit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.galnav.api.recording.RecordingWriter;
import org.galnav.api.simulation.SentUnit;
import org.galnav.api.simulation.Transmission;
import org.galnav.cli.Output;
import org.galnav.cli.Terminal;
import org.jspecify.annotations.Nullable;

/** The file that {@code transmit} writes. Its name tells its kind, unless an option does. */
final class RecordingFile {
    private final Path path;
    private final RecordingWriter writer;

    /** The installed writers come in rising rank. */
    RecordingFile(Path path, @Nullable String kind, List<RecordingWriter> installed) {
        this.path = path;
        Map<String, RecordingWriter> writers = new LinkedHashMap<>();
        Stream.concat(BareSymbols.ALL.stream(), installed.stream()).forEach(one -> writers.put(one.name(), one));
        String usual = isStandardOutput() ? BareSymbols.ALL.get(0).name() : Output.ending(path);
        RecordingWriter found = writers.get(kind == null ? usual : kind.toLowerCase(Locale.ROOT));
        if (found == null) {
            throw new GalnavException(
                    kind == null
                            ? path + ": the name must end in ." + String.join(", .", writers.keySet())
                                    + ", or --kind must tell what to write"
                            : "there is no kind '" + kind + "'; there are " + String.join(", ", writers.keySet()));
        }
        writer = found;
    }

    /** The file that belongs beside it, compressed if it is. A recording of another name has none. */
    @Nullable
    Path companion() {
        if (!Output.ending(path).equals(writer.name())) {
            return null;
        }
        String name = path.toString();
        int dot = name.toLowerCase(Locale.ROOT).lastIndexOf("." + writer.name());
        return writer.companion()
                .map(ending -> Path.of(name.substring(0, dot + 1)
                        + ending
                        + name.substring(dot + 1 + writer.name().length())))
                .orElse(null);
    }

    String name() {
        return isStandardOutput() ? "standard output" : path.toString();
    }

    int usualChannels() {
        return writer.usualChannels();
    }

    void write(List<Transmission> channels, Function<Transmission, Iterator<SentUnit>> units, Terminal terminal) {
        Path companion = companion();
        try (Output file = terminal.create(path);
                Output beside = companion == null ? null : terminal.create(companion)) {
            writer.write(channels, units, file.stream(), beside == null ? null : beside.stream());
            file.commit();
            if (beside != null) {
                beside.commit();
            }
        } catch (IOException e) {
            throw GalnavException.ofFile(path, "write", e);
        }
    }

    private boolean isStandardOutput() {
        return path.equals(Output.STANDARD);
    }
}
