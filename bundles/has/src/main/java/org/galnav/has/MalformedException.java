package org.galnav.has;

/** A message cannot be what the service sent, or has been read with the wrong mask. */
final class MalformedException extends Exception {
    private static final long serialVersionUID = 1;

    MalformedException(String cause) {
        super(cause);
    }
}
