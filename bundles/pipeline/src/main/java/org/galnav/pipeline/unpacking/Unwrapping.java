package org.galnav.pipeline.unpacking;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.galnav.api.input.Archive;
import org.galnav.api.input.Unpacker;
import org.jspecify.annotations.Nullable;

/**
 * The one way in which input is opened: every layer of packing is taken off, and text becomes UTF-8 without a byte-order
 * mark. A layer that breaks is given as a file that cannot be read, and the layers around it go on.
 */
public final class Unwrapping implements Archive {
    private static final int MAX_LAYERS = 5;
    /** What macOS and editors add to an archive. */
    private static final Pattern HIDDEN = Pattern.compile("(?:^|/)(?:\\.[^./]|__MACOSX/)");

    private final List<Unpacker> unpackers;
    private final Allowance allowance = new Allowance();
    private final Deque<Packing> open = new ArrayDeque<>();
    private @Nullable InputStream stored;

    /** Leaves the stored stream open. The first unpacker that recognises a layer takes it. */
    public Unwrapping(InputStream stored, List<Unpacker> unpackers) {
        this.stored = stored;
        this.unpackers = withGzip(unpackers);
    }

    /** What compression may add to a file's name. */
    public static List<String> suffixes(List<Unpacker> unpackers) {
        return withGzip(unpackers).stream()
                .flatMap(unpacker -> unpacker.suffix().stream())
                .toList();
    }

    /** How many stored bytes have been read. */
    public long storedBytes() {
        return allowance.stored();
    }

    @Override
    public @Nullable Member next() throws IOException {
        Member plain = null;
        if (stored != null) {
            plain = enter("", new Layer(stored, Fault::ofStorage, allowance::addStored));
            stored = null;
        }
        while (plain == null && !open.isEmpty()) {
            plain = advance(open.getFirst());
        }
        return plain;
    }

    @Override
    public void close() throws IOException {
        while (!open.isEmpty()) {
            open.pop().close();
        }
    }

    private @Nullable Member advance(Packing innermost) throws IOException {
        Packing.Unpacked member;
        try {
            member = innermost.next();
        } catch (IOException e) {
            open.pop().close();
            return unreadable(innermost.path(), e);
        }
        if (member == null) {
            open.pop().close();
            return null;
        }
        boolean named = !member.path().isEmpty();
        return named
                        && (member.content().isEmpty()
                                || HIDDEN.matcher(member.path()).find())
                ? null
                : enter(member.path(), member.content());
    }

    /** The plain file that these bytes are, or null if they are opened as a further layer. */
    private @Nullable Member enter(String path, Layer marked) {
        Layer bytes = TextEncoding.withoutMark(marked);
        // A zip can look like the UTF-16 that it stores, so unpackers are asked before and after.
        Unpacker unpacker = unpackerOf(bytes);
        Layer content = unpacker == null ? TextEncoding.asUtf8(bytes) : bytes;
        unpacker = unpacker == null ? unpackerOf(content) : unpacker;
        if (unpacker == null) {
            return new Member(path, content);
        }
        if (open.size() == MAX_LAYERS) {
            return unreadable(path, new Fault("it is packed more than " + MAX_LAYERS + " layers deep"));
        }
        open.push(new Packing(unpacker, content, path, allowance));
        return null;
    }

    private @Nullable Unpacker unpackerOf(Layer bytes) {
        byte[] head = bytes.head();
        for (Unpacker unpacker : unpackers) {
            if (unpacker.recognises(head)) {
                return unpacker;
            }
        }
        return null;
    }

    private static Member unreadable(String path, IOException fault) {
        return new Member(path, new InputStream() {
            @Override
            public int read() throws IOException {
                throw fault;
            }

            @Override
            public int read(byte[] bytes, int offset, int count) throws IOException {
                throw fault;
            }
        });
    }

    private static List<Unpacker> withGzip(List<Unpacker> others) {
        List<Unpacker> all = new ArrayList<>(List.of(new Gzip()));
        all.addAll(others);
        return all;
    }
}
