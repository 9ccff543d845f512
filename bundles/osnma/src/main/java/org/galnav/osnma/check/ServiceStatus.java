package org.galnav.osnma.check;

import java.util.OptionalInt;
import org.galnav.api.Bits;
import org.galnav.api.authentication.AuthenticationStatus;
import org.galnav.api.authentication.AuthenticationStatus.Service;
import org.galnav.api.authentication.AuthenticationStatus.Transition;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.osnma.message.KeyRenewal;
import org.galnav.osnma.message.NmaHeader;
import org.galnav.osnma.message.RootKey;
import org.galnav.osnma.message.Subframes;
import org.galnav.osnma.trust.Chain;

/** The status of the service, which only a signature, a Merkle path or a tag can change. */
public final class ServiceStatus {
    private static final AuthenticationStatus UNKNOWN = new AuthenticationStatus(
            Service.UNKNOWN,
            OptionalInt.empty(),
            Transition.UNKNOWN,
            OptionalInt.empty(),
            "",
            Findings.origin(null, null));

    private final Findings findings;
    private final AuthenticationStatus[] current;

    /** The hour of the newest root key: an older one is an echo, and its header is no news. */
    private final long[] signedHour;

    /** The newest sub-frame whose status is proved. */
    private final long[] provedSubframe;

    public ServiceStatus(ProcessorContext context, Findings findings) {
        this.findings = findings;
        this.current = context.memory("status", () -> new AuthenticationStatus[] {UNKNOWN});
        this.signedHour = context.memory("signed hour", () -> new long[1]);
        this.provedSubframe = context.memory("proved sub-frame", () -> new long[1]);
    }

    public AuthenticationStatus current() {
        return current[0];
    }

    /** Whether a chain is under "don't use". Its own tags cannot lift that, since its keys may have leaked. */
    boolean forbids(Chain chain) {
        return current().service() == Service.DO_NOT_USE && current().chain().equals(OptionalInt.of(chain.id()));
    }

    void signed(RootKey root, long subframe) {
        long hour = Math.min(root.start(), subframe) / Subframes.PER_HOUR;
        if (hour < signedHour[0]) {
            return;
        }
        signedHour[0] = hour;
        provedSubframe[0] = Math.max(provedSubframe[0], subframe);
        NmaHeader header = root.header();
        AuthenticationStatus status = new AuthenticationStatus(
                header.service(),
                OptionalInt.of(header.chain()),
                header.transition(),
                OptionalInt.of(root.keyId()),
                "signed with the root key of chain " + root.chainId() + " for " + Subframes.start(root.start()),
                Findings.origin(null, findings.now()));
        if (!status.describe().equals(current().describe())) {
            change(status);
        }
    }

    /** A verified tag covers NMAS and shows which chain is in use, but says nothing of the rest of the header. */
    void tagged(Service service, Chain chain, long subframe) {
        if (subframe < provedSubframe[0] || forbids(chain)) {
            return;
        }
        provedSubframe[0] = subframe;
        if (service != current().service()) {
            change(new AuthenticationStatus(
                    service,
                    OptionalInt.of(chain.id()),
                    Transition.UNKNOWN,
                    current().publicKey(),
                    "covered by a tag",
                    Findings.origin(null, findings.now())));
        }
    }

    void renewed(KeyRenewal renewal, Bits root) {
        String tree = "the Merkle root " + root.slice(0, Integer.SIZE) + "...";
        AuthenticationStatus before = current();
        change(new AuthenticationStatus(
                renewal.isAlert() ? Service.DO_NOT_USE : before.service(),
                before.chain(),
                renewal.isAlert() ? Transition.ALERT : before.transition(),
                before.publicKey(),
                (renewal.isAlert() ? "an alert" : "public key " + renewal.keyId()) + " leads to " + tree,
                Findings.origin(null, findings.now())));
    }

    private void change(AuthenticationStatus status) {
        if (status.service() == Service.DO_NOT_USE && current().service() != Service.DO_NOT_USE) {
            findings.problem("status", "at " + findings.now() + ", Galileo says that OSNMA must not be used");
        }
        current[0] = status;
        findings.publish(status);
    }
}
