package org.galnav.osnma.trust;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.galnav.api.Bits;
import org.galnav.api.GalnavException;
import org.galnav.api.export.AtomicFile;
import org.galnav.osnma.message.Dsm;

/** The signed messages of earlier runs, for a hot start: a line with the version, then a message on each line. */
public final class StateFile {
    private static final String KIND = "galnav osnma state";
    private static final String HEAD = KIND + " 1";
    private static final String ROOT_KEY = "kroot ";
    private static final String RENEWAL = "pkr ";

    private StateFile() {}

    /**
     * The messages, unverified; none if the file is not there yet.
     *
     * @throws GalnavException if it is something else, which must not be overwritten
     */
    public static List<Bits> read(Path file) {
        if (Files.notExists(file)) {
            return List.of();
        }
        List<String> lines = new String(KeyFiles.bytes(file), StandardCharsets.UTF_8)
                .replaceFirst("^\uFEFF", "")
                .lines()
                .map(String::strip)
                .toList();
        if (!lines.isEmpty() && !lines.get(0).equals(HEAD)) {
            throw new GalnavException(file + ": line 1: "
                    + (lines.get(0).startsWith(KIND) ? "a state of another version" : "not an OSNMA state")
                    + "; it should begin with '" + HEAD + "'");
        }
        List<Bits> messages = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            String line = lines.get(i);
            if (!line.isEmpty()) {
                String place = file + ": line " + (i + 1);
                messages.add(message(line)
                        .orElseThrow(() -> new GalnavException(
                                place + ": not a whole message; delete the line, or the file for a warm start")));
            }
        }
        return messages;
    }

    /** Replaces the file whole. */
    public static void write(Path file, List<Bits> messages) {
        AtomicFile.write(file, out -> {
            out.write(HEAD + "\n");
            for (Bits message : messages) {
                out.write((Dsm.isRootKey(message) ? ROOT_KEY : RENEWAL) + message.toHex() + "\n");
            }
        });
    }

    private static Optional<Bits> message(String line) {
        return Optional.of(line.substring(line.indexOf(' ') + 1))
                .filter(digits -> digits.matches("\\p{XDigit}+"))
                .map(Bits::ofHex)
                .filter(bits -> line.startsWith(ROOT_KEY)
                        ? Dsm.isRootKey(bits)
                        : line.startsWith(RENEWAL) && Dsm.isRenewal(bits));
    }
}
