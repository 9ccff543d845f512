package org.galnav.api;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A request or an input that cannot be used. The message is one line for the user: what, where and why. */
public class GalnavException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A failure with no underlying exception. */
    public GalnavException(String message) {
        super(message);
    }

    /** A failure that another exception led to. */
    public GalnavException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A failed file operation in plain words, such as {@code out.rnx: cannot write: permission denied}. */
    public static GalnavException ofFile(Object file, String action, IOException cause) {
        return new GalnavException(file + ": cannot " + action + ": " + reason(cause), cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null ? cause.getClass().getSimpleName() : reason;
    }
}
