package org.galnav.live.ntrip;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A caster's reply, read up to its body. */
record Reply(Kind kind, int status, InputStream body) {
    private static final Pattern STATUS = Pattern.compile("(ICY|SOURCETABLE|HTTP/1\\.[01]) +([0-9]{3})\\b");
    private static final int LONGEST_LINE = 4096;
    private static final int MOST_HEADERS = 100;

    static Reply read(InputStream raw) throws IOException {
        InputStream stream = new BufferedInputStream(raw);
        String first = line(stream);
        Matcher status = STATUS.matcher(first);
        if (!status.lookingAt()) {
            return new Reply(first.startsWith("ERROR - Bad Password") ? Kind.LOGIN : Kind.NOT_NTRIP, 0, stream);
        }
        int code = Integer.parseInt(status.group(2));
        if (code != 200) {
            Map<Integer, Kind> known = Map.of(401, Kind.LOGIN, 403, Kind.FORBIDDEN, 404, Kind.NOT_FOUND);
            return new Reply(known.getOrDefault(code, Kind.OTHER_STATUS), code, stream);
        }
        // In version 1 the data may follow at once; whatever else does is passed over by its reader.
        return switch (status.group(1)) {
            case "ICY" -> new Reply(Kind.DATA, code, stream);
            case "SOURCETABLE" -> new Reply(Kind.TABLE, code, stream);
            default -> afterHeaders(code, stream);
        };
    }

    private static Reply afterHeaders(int code, InputStream stream) throws IOException {
        Map<String, String> headers = new HashMap<>();
        int count = 0;
        for (String line = line(stream); !line.isEmpty(); line = line(stream)) {
            if (++count > MOST_HEADERS) {
                return new Reply(Kind.NOT_NTRIP, code, stream);
            }
            String[] parts = line.toLowerCase(Locale.ROOT).split(":", 2);
            headers.put(parts[0].strip(), parts[parts.length - 1].strip());
        }
        InputStream body = headers.getOrDefault("transfer-encoding", "").contains("chunked")
                ? new BufferedInputStream(new Chunks(stream))
                : stream;
        String type = headers.getOrDefault("content-type", "");
        if (type.startsWith("gnss/sourcetable") || (type.startsWith("text/plain") && SourceTable.begins(body))) {
            return new Reply(Kind.TABLE, code, body);
        }
        return new Reply(type.startsWith("text/html") ? Kind.NOT_NTRIP : Kind.DATA, code, body);
    }

    /** A line without its end; the first part of one that is too long. */
    static String line(InputStream stream) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = stream.read(); next != '\n' && line.length() < LONGEST_LINE; next = stream.read()) {
            if (next < 0 && line.isEmpty()) {
                throw new EOFException("the caster closed the connection");
            }
            if (next < 0) {
                break;
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }

    enum Kind {
        DATA,
        TABLE,
        NOT_FOUND,
        LOGIN,
        FORBIDDEN,
        OTHER_STATUS,
        NOT_NTRIP
    }
}
