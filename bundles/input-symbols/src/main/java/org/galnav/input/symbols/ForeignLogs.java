package org.galnav.input.symbols;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.galnav.api.input.Recognition;

/** Receiver logs that would pass for symbols, a signed byte each, if nothing named them. */
final class ForeignLogs {
    private static final String CONVERT = ", which is not read here; convert it to a RINEX navigation file, with ";
    private static final String CONVBIN = CONVERT + "its maker's converter or RTKLIB's 'convbin -r ";

    /** A log may begin in mid-message, or with a receiver's replies to its commands. */
    private static final int SEARCHED_BYTES = 1 << 14;

    /** So many messages in a row are no coincidence, even among symbols of few values. */
    private static final int IN_A_ROW = 3;

    private static final Pattern GREIS_HEADER = Pattern.compile("[0-~]{2}[0-9A-F]{3}");

    private static final List<Kind> BINARY = List.of(
            new Kind(
                    "\u00D3",
                    ForeignLogs::rtcm,
                    "RTCM 3; install the feature galnav-rtcm, which reads its Galileo ephemerides"),
            new Kind("\u00AAD\u0012", ForeignLogs::novatel, "a NovAtel log" + CONVBIN + "nov'"),
            new Kind("\n", ForeignLogs::javad, "a Javad or Topcon log" + CONVBIN + "javad'"),
            new Kind("U", ForeignLogs::sbp, "a Swift SBP log" + CONVERT + "sbp2rinex or RTKLIB's 'convbin -r sbp'"),
            new Kind("\u0002", ForeignLogs::trimble, "a Trimble log" + CONVERT + "Trimble's converter"),
            new Kind("\u00A0\u00A1", ForeignLogs::skytraq, "a SkyTraq log" + CONVBIN + "stq'"));

    private static final String ANDROID = "a log of Android's GnssLogger, which is not read here; take the ephemerides"
            + " from a RINEX navigation file of that day, and let the app log its measurements as RINEX";

    private ForeignLogs() {}

    /** Never certain, so that an input which reads the kind wins, as does that of a log with RTCM mixed in. */
    static Optional<Recognition> recognise(byte[] head) {
        // A command recognises its input before anything is compiled, when only indexOf is fast.
        String bytes = new String(head, 0, Math.min(head.length, SEARCHED_BYTES), StandardCharsets.ISO_8859_1);
        if ((bytes.contains("# Raw,") && bytes.contains(",TimeNanos,")) || bytes.contains("# Nav,Svid,Type,")) {
            return Optional.of(new Recognition(Recognition.Confidence.LIKELY, "this is " + ANDROID));
        }
        return BINARY.stream()
                .filter(kind -> kind.isIn(bytes))
                .findFirst()
                .map(kind -> new Recognition(Recognition.Confidence.LIKELY, "this is " + kind.description()));
    }

    private static int rtcm(String bytes, int at) {
        int payload = bytes.charAt(at + 1) << Byte.SIZE | bytes.charAt(at + 2);
        return payload < 1 << 10 && dividesBy(0x1864CFB, bytes, at, at + payload + 6) ? payload + 6 : 0;
    }

    /** Three sync bytes and the header's usual length leave no need for the CRC. */
    private static int novatel(String bytes, int at) {
        int header = bytes.charAt(at + 3);
        return header == 28 ? header + (bytes.charAt(at + 8) | bytes.charAt(at + 9) << Byte.SIZE) + Integer.BYTES : 0;
    }

    /** From the line feed before a message, which has a name and a hexadecimal length, to the one after it. */
    private static int javad(String bytes, int at) {
        if (!GREIS_HEADER.matcher(bytes).region(at + 1, at + 6).matches()) {
            return 0;
        }
        int end = at + 6 + Integer.parseInt(bytes, at + 3, at + 6, 16);
        int sum = 0;
        for (int i = at + 1; i < Math.min(end - 1, bytes.length()); i++) {
            sum ^= bytes.charAt(i);
            sum = (sum << 2 | sum >> 6) & 0xFF;
        }
        boolean intact = end > at + 6 && end < bytes.length() && sum == bytes.charAt(end - 1);
        return intact ? end - at + (bytes.charAt(end) == '\r' ? 1 : 0) : 0;
    }

    private static int sbp(String bytes, int at) {
        int end = at + bytes.charAt(at + 5) + 8;
        if (end > bytes.length()) {
            return 0;
        }
        // Its CRC is sent with the low byte first.
        String checked = bytes.substring(at + 1, end - 2) + bytes.charAt(end - 1) + bytes.charAt(end - 2);
        return dividesBy(0x11021, checked, 0, checked.length()) ? end - at : 0;
    }

    /** Symbols of a small amplitude are full of 2 and 3, but not of the packet types, which start at 0x40. */
    private static int trimble(String bytes, int at) {
        int end = at + bytes.charAt(at + 3) + 6;
        boolean intact = bytes.charAt(at + 2) >= 0x40
                && bytes.charAt(at + 2) < 0x80
                && bytes.startsWith("\u0003", end - 1)
                && (bytes.substring(at + 1, end - 2).chars().sum() & 0xFF) == bytes.charAt(end - 2);
        return intact ? end - at : 0;
    }

    private static int skytraq(String bytes, int at) {
        int length = (bytes.charAt(at + 2) << Byte.SIZE | bytes.charAt(at + 3)) + 7;
        return bytes.startsWith("\r\n", at + length - 2) ? length : 0;
    }

    /** Whether bytes that end in their CRC pass it. */
    private static boolean dividesBy(int polynomial, String bytes, int from, int to) {
        if (to > bytes.length()) {
            return false;
        }
        int top = Integer.highestOneBit(polynomial);
        int rest = 0;
        for (int bit = from * Byte.SIZE; bit < to * Byte.SIZE; bit++) {
            rest = rest << 1 | (bytes.charAt(bit / Byte.SIZE) >> (Byte.SIZE - 1 - bit % Byte.SIZE) & 1);
            rest ^= rest >= top ? polynomial : 0;
        }
        return rest == 0;
    }

    @FunctionalInterface
    private interface Frame {
        /** How many bytes {@link #length} may read without looking. */
        int HEADER_BYTES = 10;

        /** The length of the message whose sync bytes are here, or 0 if there is none. */
        int length(String bytes, int at);
    }

    private record Kind(String sync, Frame frame, String description) {
        private static final int MAX_TRIES = 200;

        /** NMEA sentences and the like may stand between two messages. */
        private static final int MAX_BETWEEN = 2048;

        boolean isIn(String bytes) {
            int found = 0;
            int end = 0;
            int at = bytes.indexOf(sync);
            for (int tries = 0; at >= 0 && at + Frame.HEADER_BYTES <= bytes.length() && tries < MAX_TRIES; tries++) {
                int length = frame.length(bytes, at);
                if (length > 0) {
                    found = at - end <= MAX_BETWEEN ? found + 1 : 1;
                    end = at + length;
                }
                if (found == IN_A_ROW) {
                    return true;
                }
                at = bytes.indexOf(sync, at + Math.max(1, length));
            }
            return false;
        }
    }
}
