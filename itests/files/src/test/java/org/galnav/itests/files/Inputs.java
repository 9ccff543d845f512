package org.galnav.itests.files;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.galnav.api.input.Input;
import org.galnav.api.input.Recognition;
import org.galnav.input.getr.GetrInput;
import org.galnav.input.gnsssdr.MonitorInput;
import org.galnav.input.gnsssdr.TelemetryDumpInput;
import org.galnav.input.gnsssdr.TrackingDumpInput;
import org.galnav.input.gsc.GscInput;
import org.galnav.input.pages.CssrlibInput;
import org.galnav.input.pages.OsnmaInput;
import org.galnav.input.sbf.SbfInput;
import org.galnav.input.symbols.ByteSymbolsInput;
import org.galnav.input.symbols.FloatSymbolsInput;
import org.galnav.input.symbols.TextSymbolsInput;
import org.galnav.input.tables.Complex64Input;
import org.galnav.input.tables.Float64Input;
import org.galnav.input.tables.Int16Input;
import org.galnav.input.tables.NumpyInput;
import org.galnav.input.tables.TableInput;
import org.galnav.input.ubx.UbxInput;
import org.galnav.rinex.RinexInput;
import org.galnav.rtcm.RtcmInput;
import org.galnav.yuma.YumaInput;

/** Every input. */
final class Inputs {
    static final Input UBX = new UbxInput();
    static final Input SBF = new SbfInput();
    static final Input CSSRLIB = new CssrlibInput();
    static final Input OSNMA = new OsnmaInput();
    static final Input I8 = new ByteSymbolsInput();
    static final Input F32 = new FloatSymbolsInput();
    static final Input BITS = new TextSymbolsInput();
    static final Input RINEX = new RinexInput();
    static final Input YUMA = new YumaInput();
    static final Input GETR = new GetrInput();
    static final Input RTCM = new RtcmInput();
    static final Input GSC = new GscInput();
    static final List<Input> ALL = List.of(
            UBX,
            SBF,
            CSSRLIB,
            OSNMA,
            I8,
            F32,
            BITS,
            RINEX,
            YUMA,
            GETR,
            RTCM,
            GSC,
            new TableInput(),
            new Int16Input(),
            new Float64Input(),
            new Complex64Input(),
            new NumpyInput(),
            new TrackingDumpInput(),
            new TelemetryDumpInput(),
            new MonitorInput());

    private static final String REFUSED = "refused: ";

    private Inputs() {}

    static Input named(String name) {
        return ALL.stream().filter(input -> input.name().equals(name)).findAny().orElseThrow();
    }

    /** The name of the most confident input, or its refusal, or "unknown". Short of certainty a reader beats a refusal; other ties are all named. */
    static String verdict(byte[] file) {
        byte[] head = Arrays.copyOf(file, Math.min(file.length, 1 << 16));
        TreeMap<Recognition.Confidence, String> verdicts = new TreeMap<>();
        for (Input input : ALL) {
            Recognition opinion = input.recognise(head);
            String verdict = opinion.refusal() == null ? input.name() : REFUSED + opinion.refusal();
            verdicts.merge(
                    opinion.confidence(),
                    verdict,
                    (one, other) -> opinion.confidence() != Recognition.Confidence.CERTAIN
                                    && one.startsWith(REFUSED) != other.startsWith(REFUSED)
                            ? (one.startsWith(REFUSED) ? other : one)
                            : "tie: " + one + ", " + other);
        }
        verdicts.put(Recognition.Confidence.NONE, "unknown");
        return verdicts.lastEntry().getValue();
    }
}
