package org.galnav.input.symbols;

import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.galnav.api.input.Recognition;

/** Files that begin with a signature or are a receiver's log, and so are not bare symbols. */
final class ForeignFiles {
    private static final String UNPACK = "; unpack it first";
    private static final String ARCHIVE =
            "; such a file needs the feature galnav-archive, and a live stream is not unpacked";
    private static final String NOT_DATA = ", not a receiver log, symbols or navigation data";
    private static final String SAVE_AS_TABLE = "; save the prompt values as text, as writematrix does,"
            + " or give the .dat file that GNSS-SDR writes beside its .mat file";
    private static final String NUMPY = "934e554d5059";

    /** The first bytes in hexadecimal, and what they mean. */
    private static final Map<String, String> SIGNATURES = Map.ofEntries(
            Map.entry("1f9d90", "compressed with Unix compress (.Z)" + ARCHIVE),
            Map.entry("504b0304", "an office document, or a zip archive" + ARCHIVE),
            Map.entry("425a683.314159", "compressed with bzip2" + ARCHIVE),
            Map.entry("fd377a585a", "compressed with xz" + UNPACK),
            Map.entry("28b52ffd", "compressed with Zstandard" + UNPACK),
            Map.entry("377abcaf", "a 7z archive" + UNPACK),
            Map.entry("52617221", "a RAR archive" + UNPACK),
            Map.entry(".{514}7573746172", "a tar archive" + UNPACK),
            Map.entry("25504446", "a PDF document" + NOT_DATA),
            Map.entry("d0cf11e0", "an office document" + NOT_DATA),
            Map.entry("89504e47|ffd8ff[de]|47494638|49492a00|4d4d002a", "a picture" + NOT_DATA),
            Map.entry("7f454c46|cafebabe|cffaedfe|4d5a9000", "a program" + NOT_DATA),
            Map.entry("53514c697465", "an SQLite database" + NOT_DATA),
            Map.entry(
                    "d4c3b2a1|a1b2c3d4|0a0d0d0a.{8}4d3c2b1a", "a packet capture; extract the receiver's stream first"),
            Map.entry("4d41544c414220372e33", "a MATLAB 7.3 file" + SAVE_AS_TABLE),
            Map.entry("4d41544c414220352e30", "a MATLAB file" + SAVE_AS_TABLE),
            Map.entry("89484446", "an HDF5 file" + SAVE_AS_TABLE),
            Map.entry("(52494646|52463634).{8}57415645", "a WAV file of samples; " + BareSymbols.TRACK_FIRST));

    private static final int SIGNATURE_BYTES = 262;

    private ForeignFiles() {}

    static Optional<Recognition> recognise(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, SIGNATURE_BYTES));
        if (start.startsWith(NUMPY)) {
            // Short of certain, so that the input that reads it wins.
            return Optional.of(new Recognition(
                    Recognition.Confidence.LIKELY,
                    "this is a NumPy array; install the feature galnav-input-tables, which reads it"));
        }
        return SIGNATURES.entrySet().stream()
                .filter(signature ->
                        Pattern.compile(signature.getKey()).matcher(start).lookingAt())
                .map(signature -> Recognition.refused("this is " + signature.getValue()))
                .findAny()
                .or(() -> ForeignLogs.recognise(head));
    }
}
