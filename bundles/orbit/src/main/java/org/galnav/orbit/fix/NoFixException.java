package org.galnav.orbit.fix;

/** Ends the work on an epoch, with the reason for the user. */
final class NoFixException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoFixException(String reason) {
        super(reason, null, false, false);
    }
}
