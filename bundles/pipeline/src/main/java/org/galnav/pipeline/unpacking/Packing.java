package org.galnav.pipeline.unpacking;

import java.io.IOException;
import java.io.OutputStream;
import org.galnav.api.input.Archive;
import org.galnav.api.input.Unpacker;
import org.jspecify.annotations.Nullable;

/** An archive or compression that is open, and the member that is being read from it. */
final class Packing {
    private final Unpacker unpacker;
    private final Layer packed;
    private final String path;
    private final Allowance allowance;
    private @Nullable Archive archive;
    private @Nullable Layer named;

    Packing(Unpacker unpacker, Layer packed, String path, Allowance allowance) {
        this.unpacker = unpacker;
        this.packed = packed;
        this.path = path;
        this.allowance = allowance;
    }

    /** The next member under its whole path, or null after the last. */
    @Nullable
    Unpacked next() throws IOException {
        if (named != null) {
            // An archive would skip what is left of a member unmetered.
            named.transferTo(OutputStream.nullOutputStream());
        }
        Archive.Member member = nextMember();
        if (member == null) {
            return null;
        }
        Layer content = new Layer(member.content(), this::explain, allowance::addUnpacked);
        if (member.path().isEmpty()) {
            return new Unpacked(path, content);
        }
        allowance.addMember();
        named = content;
        return new Unpacked(path.isEmpty() ? member.path() : member.nameIn(path), content);
    }

    String path() {
        return path;
    }

    void close() throws IOException {
        if (archive != null) {
            archive.close();
        }
    }

    private Archive.@Nullable Member nextMember() throws IOException {
        try {
            if (archive == null) {
                archive = unpacker.open(packed);
            }
            return archive.next();
        } catch (IOException | RuntimeException e) {
            throw explain(e);
        }
    }

    private IOException explain(Exception cause) {
        return Fault.ofUnpacking(cause, unpacker.name(), packed.position());
    }

    record Unpacked(String path, Layer content) {}
}
