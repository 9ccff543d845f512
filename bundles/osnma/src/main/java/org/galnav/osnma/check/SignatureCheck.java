package org.galnav.osnma.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.galnav.api.Bits;
import org.galnav.api.Satellite;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.authentication.AuthenticationFailure.Kind;
import org.galnav.api.authentication.AuthenticationStatus;
import org.galnav.api.page.Channel;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.api.record.Origin;
import org.galnav.osnma.heard.DsmPool;
import org.galnav.osnma.heard.Round;
import org.galnav.osnma.heard.Subframe;
import org.galnav.osnma.message.Dsm;
import org.galnav.osnma.message.KeyRenewal;
import org.galnav.osnma.message.RootKey;
import org.galnav.osnma.message.Subframes;
import org.galnav.osnma.trust.KeyRing;
import org.jspecify.annotations.Nullable;

/** Collects root keys, public keys and alerts from all satellites, and offers each to the key ring once. */
public final class SignatureCheck {
    private static final int ROOT_KEY_LIFETIME = Subframes.PER_HOUR;
    private static final int RENEWAL_LIFETIME = 13 * Subframes.PER_HOUR;

    /** Signatures that may be checked in one sub-frame of a message that has failed. */
    private static final int MAX_RETRIES = Satellite.MAX_SVID;

    private static final int MESSAGES_KEPT = 64;

    // The places in a pool's times: the sub-frames of its first and last bytes, of its failure and of its retries; how
    // many those were; and whether it follows a verified message, and whether it has had a pause, as 0 or 1.
    private static final int BEGUN = 0;
    private static final int LAST = 1;
    private static final int FAILED = 2;
    private static final int RETRIED_IN = 3;
    private static final int RETRIES = 4;
    private static final int REPEAT = 5;
    private static final int PAUSED = 6;

    private final KeyRing ring;
    private final ServiceStatus status;
    private final Findings findings;
    private final Map<Integer, Map<Channel, int[]>> pools;
    private final Map<Integer, long[]> poolTimes;

    /** Messages of this run that need no second look. */
    private final Set<Bits> done;

    /** Root keys that no public key fits, in case one comes. */
    private final Set<Bits> unproved;

    private final Set<Bits> wrong = new LinkedHashSet<>();
    private boolean ringChanged;

    public SignatureCheck(ProcessorContext context, KeyRing ring, ServiceStatus status, Findings findings) {
        this.ring = ring;
        this.status = status;
        this.findings = findings;
        this.pools = context.memory("blocks", HashMap::new);
        this.poolTimes = context.memory("block times", HashMap::new);
        this.done = context.memory("messages", LinkedHashSet::new);
        this.unproved = context.memory("unproved root keys", LinkedHashSet::new);
    }

    /** The IDs of the public keys that root keys have asked for in vain. */
    public Set<Integer> missingKeys() {
        return unproved.stream().map(bits -> new RootKey(bits).keyId()).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Takes one page of a sub-frame, and says whether the ring has changed. */
    public boolean read(Round round, Subframe subframe, int page) {
        int id = DsmPool.idOf(subframe);
        if (id < 0) {
            return false;
        }
        long[] times = timesOf(id, subframe.number());
        DsmPool pool = new DsmPool(id, pools.computeIfAbsent(id, any -> new LinkedHashMap<>()));
        // The page that names the block may come after the others.
        pool.add(round, subframe, page, page == 1 ? Subframe.PAGES - 1 : page);
        ringChanged = false;
        if (times[FAILED] == 0) {
            attempt(pool, subframe, times);
        } else if (page == Subframe.PAGES - 1) {
            retry(pool, subframe, times);
        }
        return ringChanged;
    }

    /**
     * IDs are used again, so what has waited too long is let go, and after a pause the rest of a message that is verified
     * already. So is a message that keeps failing.
     */
    private long[] timesOf(int id, long subframe) {
        long[] times = poolTimes.get(id);
        boolean paused = times != null && Math.abs(subframe - times[LAST]) > Dsm.MAX_BLOCKS;
        if (times == null
                || Math.abs(subframe - times[BEGUN]) >= (Dsm.isRootKeyId(id) ? ROOT_KEY_LIFETIME : RENEWAL_LIFETIME)
                || (paused && times[REPEAT] != 0)
                || (times[FAILED] != 0 && Math.abs(subframe - times[FAILED]) > Dsm.MAX_BLOCKS)) {
            return begin(id, subframe, false);
        }
        times[LAST] = subframe;
        times[PAUSED] |= paused ? 1 : 0;
        return times;
    }

    private long[] begin(int id, long subframe, boolean repeat) {
        long[] times = {subframe, subframe, 0, 0, 0, repeat ? 1 : 0, 0};
        poolTimes.put(id, times);
        pools.remove(id);
        return times;
    }

    private void attempt(DsmPool pool, Subframe last, long[] times) {
        Bits message = pool.message();
        if (message == null) {
            return;
        }
        KeyRing.Verdict verdict = offer(message, last.number());
        if (times[PAUSED] != 0) {
            // Its bytes may be of two messages, so a misfit is nobody's fault.
            begin(pool.id(), last.number(), verdict == KeyRing.Verdict.VERIFIED);
            return;
        }
        if (verdict == KeyRing.Verdict.VERIFIED) {
            for (Channel sender : pool.dissenters(message)) {
                fail(
                        message,
                        sender.satellite(),
                        sender.source(),
                        last,
                        "its block differs from the verified " + name(message));
            }
            begin(pool.id(), last.number(), true);
            return;
        }
        times[FAILED] = last.number();
        explain(verdict, message, last);
        retry(pool, last, times);
    }

    /** One satellite must not keep the message from all: each is left out in turn. A signature is too long to hit by chance. */
    private void retry(DsmPool pool, Subframe last, long[] times) {
        times[RETRIES] = times[RETRIED_IN] == last.number() ? times[RETRIES] : 0;
        times[RETRIED_IN] = last.number();
        List<@Nullable Channel> doubted = new ArrayList<>(pool.bytes().keySet());
        doubted.add(0, null);
        for (Channel sender : doubted) {
            Bits message = pool.messageWithout(sender);
            if (message != null
                    && !wrong.contains(message)
                    && times[RETRIES]++ < MAX_RETRIES
                    && offer(message, last.number()) == KeyRing.Verdict.VERIFIED) {
                begin(pool.id(), last.number(), true);
                return;
            }
        }
    }

    private KeyRing.Verdict offer(Bits message, long subframe) {
        if (done.contains(message)) {
            return KeyRing.Verdict.VERIFIED;
        }
        KeyRing.Verdict verdict = Dsm.isRootKey(message)
                ? offer(new RootKey(message), subframe)
                : offer(new KeyRenewal(message), subframe);
        keep(verdict == KeyRing.Verdict.VERIFIED ? done : wrong, message);
        ringChanged |= verdict == KeyRing.Verdict.VERIFIED;
        return verdict;
    }

    private KeyRing.Verdict offer(RootKey root, long subframe) {
        KeyRing.Verdict verdict = ring.offer(root, findings.now());
        if (verdict == KeyRing.Verdict.VERIFIED) {
            unproved.remove(root.bits());
            status.signed(root, subframe);
            if (root.settings().isEmpty()) {
                findings.problem(
                        "chain " + root.chainId(),
                        "its settings are unknown to this version: " + root.settingsAsSent());
            }
        } else if (verdict == KeyRing.Verdict.NO_KEY || verdict == KeyRing.Verdict.WRONG) {
            keep(unproved, root.bits());
        }
        return verdict;
    }

    private KeyRing.Verdict offer(KeyRenewal renewal, long subframe) {
        boolean known = ring.has(renewal);
        KeyRing.Verdict verdict = ring.offer(renewal);
        if (verdict == KeyRing.Verdict.VERIFIED && !known) {
            wrong.clear();
            status.renewed(renewal, renewal.merkleRoot().orElseThrow());
            List.copyOf(unproved).forEach(root -> offer(root, subframe));
        }
        return verdict;
    }

    private void explain(KeyRing.Verdict verdict, Bits message, Subframe last) {
        boolean rootKey = Dsm.isRootKey(message);
        String key = "public key " + (rootKey ? new RootKey(message).keyId() : "");
        if (rootKey) {
            findings.count(Findings.Count.ROOT_KEYS_REFUSED);
        }
        if (verdict == KeyRing.Verdict.WITHDRAWN_KEY) {
            return;
        }
        if (verdict == KeyRing.Verdict.REPLACED_KEY) {
            fail(message, null, last.source(), last, "a root key is signed with " + key + ", which is out of use");
        } else if (status.current().transition() == AuthenticationStatus.Transition.NEW_MERKLE_TREE) {
            findings.problem("keys", "Galileo is changing its Merkle tree; get the new one from the Service Centre");
        } else if (verdict == KeyRing.Verdict.NO_KEY) {
            findings.problem("keys", "a root key is signed with " + key + ", which is not known yet");
        } else {
            String detail = rootKey
                    ? "a root key's signature does not fit the trusted " + key
                    : "a " + name(message) + " does not lead to a trusted Merkle root";
            fail(message, null, last.source(), last, detail);
        }
    }

    private void fail(Bits message, @Nullable Satellite satellite, String source, Subframe last, String detail) {
        Kind kind = Dsm.isRootKey(message) ? Kind.ROOT_KEY : Kind.PUBLIC_KEY;
        Origin origin = Findings.origin(satellite, Subframes.start(last.number()));
        findings.fail(new AuthenticationFailure(kind, satellite, source, message, detail, origin));
    }

    private static String name(Bits message) {
        return Dsm.isRootKey(message) ? "root key" : "public key or alert";
    }

    private static void keep(Set<Bits> messages, Bits message) {
        if (messages.add(message) && messages.size() > MESSAGES_KEPT) {
            messages.remove(messages.iterator().next());
        }
    }
}
