package org.galnav.pipeline.unpacking;

import java.io.EOFException;
import java.io.IOException;
import java.util.Objects;

/** A fault in the user's words. The layers that it passes through on its way out leave it as it is. */
final class Fault extends IOException {
    private static final long serialVersionUID = 1;

    Fault(String message) {
        super(message);
    }

    /** The stored bytes cannot be read. */
    static IOException ofStorage(Exception cause) {
        return cause instanceof Fault fault ? fault : because(cause, reason(cause));
    }

    /** An unpacker failed, having taken so many bytes. */
    static IOException ofUnpacking(Exception cause, String packing, long bytes) {
        if (cause instanceof Fault fault) {
            return fault;
        }
        return because(
                cause,
                "the " + packing + " data "
                        + (cause instanceof EOFException
                                ? "is cut short after " + bytes + " bytes"
                                : "cannot be unpacked within its first " + bytes + " bytes: "
                                        + (cause instanceof IOException ? reason(cause) : "it is damaged")));
    }

    private static String reason(Exception cause) {
        return Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
    }

    private static Fault because(Exception cause, String message) {
        Fault fault = new Fault(message);
        fault.initCause(cause);
        return fault;
    }
}
