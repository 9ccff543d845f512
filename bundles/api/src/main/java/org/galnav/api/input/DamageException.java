package org.galnav.api.input;

import org.galnav.api.GalnavException;

/** One line or message cannot be used. {@link LineReader} and {@link MessageReader} report it with its place and go on. */
public final class DamageException extends GalnavException {
    private static final long serialVersionUID = 1;

    /** The message is the cause, without the place. */
    public DamageException(String message) {
        super(message);
    }

    /** Nobody sees the stack, and a ruined file has millions of these. */
    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
