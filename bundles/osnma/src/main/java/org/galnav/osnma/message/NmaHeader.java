package org.galnav.osnma.message;

import java.util.List;
import org.galnav.api.authentication.AuthenticationStatus;

/** The first byte of each sub-frame's HKROOT. It is hearsay until a signature covers it, or a tag its NMAS. */
public record NmaHeader(int bits) {
    public static final int BITS = 8;

    private static final List<AuthenticationStatus.Service> SERVICES = List.of(AuthenticationStatus.Service.values());
    private static final List<AuthenticationStatus.Transition> TRANSITIONS =
            List.of(AuthenticationStatus.Transition.values());

    public int nmas() {
        return bits >> 6;
    }

    public AuthenticationStatus.Service service() {
        return SERVICES.get(nmas());
    }

    /** The ID of the chain in force. */
    public int chain() {
        return bits >> 4 & 0b11;
    }

    public AuthenticationStatus.Transition transition() {
        return TRANSITIONS.get(bits >> 1 & 0b111);
    }
}
