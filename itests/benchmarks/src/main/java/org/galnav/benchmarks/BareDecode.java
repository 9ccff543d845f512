package org.galnav.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.galnav.api.export.AtomicFile;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.record.NavRecord;
import org.galnav.format.inav.InavFormat;
import org.galnav.input.ubx.UbxInput;
import org.galnav.pipeline.DefaultPipeline;
import org.galnav.rinex.Rinex3Exporter;

/** Turns a UBX log into RINEX with no framework and no command line: the floor for a command's start-up. */
public final class BareDecode {
    private BareDecode() {}

    /** Takes the log and the file to write. */
    public static void main(String[] files) {
        Pipeline pipeline = new DefaultPipeline(List.of(new UbxInput()), List.of(new InavFormat()), List.of());
        List<NavRecord> records = pipeline.decode(Path.of(files[0]));
        AtomicFile.write(Path.of(files[1]), out -> new Rinex3Exporter().write(records, out));
    }
}
