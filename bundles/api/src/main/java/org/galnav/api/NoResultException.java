package org.galnav.api;

/** The request was sound and the input readable, but it holds nothing that answers the request. */
public final class NoResultException extends GalnavException {
    private static final long serialVersionUID = 1;

    /** The message says what is missing and, where it can, how to get it. */
    public NoResultException(String message) {
        super(message);
    }
}
