package org.galnav.osnma.trust;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.osnma.message.Dsm;
import org.galnav.osnma.message.KeyRenewal;
import org.galnav.osnma.message.RootKey;
import org.galnav.osnma.message.SigningKey;
import org.galnav.osnma.message.Subframes;
import org.jspecify.annotations.Nullable;

/**
 * The keys that may be used. All of it follows from the anchors and the signed messages, so those messages are all that
 * needs keeping, and nothing that is kept is believed without being verified again.
 */
public final class KeyRing {
    private final Anchors anchors;
    private final Map<Bits, NavigableMap<Long, Bits>> chainKeys;
    private final HashBudget budget = new HashBudget();
    private final Map<Bits, SigningKey> publicKeys = new LinkedHashMap<>();
    private final Set<Bits> renewals = new LinkedHashSet<>();
    private final Set<Bits> alertedTrees = new HashSet<>();
    private final SignedHistory history = new SignedHistory();
    private List<Chain> chains = List.of();

    /** {@code chainKeys} is where the chains keep their verified keys, by their identity. */
    public KeyRing(Anchors anchors, Map<Bits, NavigableMap<Long, Bits>> chainKeys) {
        this.anchors = anchors;
        this.chainKeys = chainKeys;
        anchors.keys().forEach(key -> publicKeys.put(key.point(), key));
    }

    /** The signed messages that the ring rests on, in an order in which they can be restored. */
    public List<Bits> proofs() {
        return Stream.concat(
                        renewals.stream(),
                        history.all().stream().map(signed -> signed.root().bits()))
                .toList();
    }

    /** Verifies some {@link #proofs()} again, and returns those that fail. */
    public List<Bits> restore(List<Bits> proofs) {
        List<Bits> failed = new ArrayList<>();
        for (Bits proof : proofs) {
            if (!(Dsm.isRootKey(proof) ? restore(new RootKey(proof)) : take(new KeyRenewal(proof)))) {
                failed.add(proof);
            }
        }
        workOutChains();
        return failed;
    }

    private boolean restore(RootKey root) {
        Optional<SigningKey> signer = signer(root);
        signer.ifPresent(key -> keep(new Signed(root, key)));
        return signer.isPresent();
    }

    public Verdict offer(KeyRenewal renewal) {
        if (!take(renewal)) {
            return Verdict.WRONG;
        }
        workOutChains();
        return Verdict.VERIFIED;
    }

    /** Whether a message holds a key that is known already, with its tree. */
    public boolean has(KeyRenewal renewal) {
        return renewal.merkleRoot()
                .flatMap(renewal::key)
                .filter(publicKeys::containsValue)
                .isPresent();
    }

    private boolean take(KeyRenewal renewal) {
        Bits root = renewal.merkleRoot().filter(anchors.merkleRoots()::contains).orElse(null);
        if (root == null) {
            return false;
        }
        renewals.add(renewal.bits());
        renewal.key(root).ifPresent(key -> publicKeys.put(key.point(), key));
        if (renewal.isAlert()) {
            alertedTrees.add(root);
        }
        return true;
    }

    public Verdict offer(RootKey root, GstTime now) {
        SigningKey signer = signer(root).orElse(null);
        if (signer == null) {
            return publicKeys.values().stream().anyMatch(key -> key.mayBe(root.keyId()))
                    ? Verdict.WRONG
                    : Verdict.NO_KEY;
        }
        if (anchors.hasExpired(signer, now) || history.isReplaced(signer, Subframes.at(now))) {
            return Verdict.REPLACED_KEY;
        }
        if (isWithdrawn(signer)) {
            return Verdict.WITHDRAWN_KEY;
        }
        keep(new Signed(root, signer));
        workOutChains();
        return Verdict.VERIFIED;
    }

    /** The chain of an ID that a sub-frame belongs to; null if there is none that may be used. */
    public @Nullable Chain chain(int id, long subframe) {
        for (Chain chain : chains) {
            if (chain.id() == id && chain.spans(subframe)) {
                return chain;
            }
        }
        return null;
    }

    /** The chain that has a sub-frame's key; null if none has it yet. */
    public @Nullable Chain chainWithKey(long subframe) {
        for (Chain chain : chains) {
            if (chain.spans(subframe) && chain.knows(subframe)) {
                return chain;
            }
        }
        return null;
    }

    /** A time that has surely passed: the hour of the newest root key of a chain in force. */
    public GstTime latestPast() {
        return Subframes.start(history.all().stream()
                .filter(signed ->
                        signed.root().chainId() == signed.root().header().chain())
                .mapToLong(signed -> signed.start() - 1)
                .max()
                .orElse(0));
    }

    public boolean hasChain() {
        return !chains.isEmpty();
    }

    public boolean isAlerted() {
        return !alertedTrees.isEmpty() || history.all().stream().anyMatch(Signed::isAlert);
    }

    /** Whether an alert or a revocation has taken away the last chain. */
    public boolean isEmptied() {
        return chains.isEmpty() && (isAlerted() || history.all().stream().anyMatch(this::isRevoked));
    }

    /** The roots of the trees whose keys have signed something. */
    public List<Bits> treesInUse() {
        return history.all().stream()
                .map(signed -> publicKeys
                        .getOrDefault(signed.signer().point(), signed.signer())
                        .tree())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private Optional<SigningKey> signer(RootKey root) {
        return history.all().stream()
                .filter(signed -> signed.root().equals(root))
                .map(Signed::signer)
                .findFirst()
                .or(() -> publicKeys.values().stream()
                        .filter(key -> key.mayBe(root.keyId()) && root.isSignedBy(key))
                        .findFirst());
    }

    private void keep(Signed signed) {
        if (!history.all().contains(signed)) {
            history.add(signed);
        }
        Bits tree = signed.signer().tree();
        if (signed.isAlert()) {
            alertedTrees.addAll(tree == null ? anchors.merkleRoots() : List.of(tree));
        }
    }

    /** A key that came without a tree falls with any alert. */
    private boolean isWithdrawn(SigningKey key) {
        boolean alerted = key.tree() == null ? isAlerted() : alertedTrees.contains(key.tree());
        return alerted || history.isRevoked(key);
    }

    private boolean isRevoked(Signed signed) {
        return isWithdrawn(signed.signer()) || history.revokesChainOf(signed.root());
    }

    /** Newest first. Each chain ends where a later one starts. */
    private void workOutChains() {
        Map<Bits, List<Signed>> byChain = history.all().stream()
                .sorted(Comparator.comparingLong(Signed::start))
                .collect(Collectors.groupingBy(
                        signed -> signed.root().chainIdentity(), LinkedHashMap::new, Collectors.toList()));
        byChain.values().removeIf(roots -> roots.stream().anyMatch(this::isRevoked));
        chainKeys.keySet().retainAll(byChain.keySet());
        List<Chain> found = new ArrayList<>();
        byChain.forEach((identity, roots) -> {
            NavigableMap<Long, Bits> keys = chainKeys.computeIfAbsent(identity, any -> new TreeMap<>());
            roots.forEach(signed -> keys.put(signed.start() - 1, signed.root().key()));
            long last = roots.get(roots.size() - 1).start();
            long end = byChain.values().stream()
                    .mapToLong(other -> other.get(0).start())
                    .filter(start -> start > last)
                    .min()
                    .orElse(Long.MAX_VALUE);
            RootKey first = roots.get(0).root();
            first.settings().ifPresent(settings -> found.add(new Chain(first, settings, end, keys, budget)));
        });
        found.sort(Comparator.comparingLong(Chain::start).reversed());
        chains = found;
    }

    /** What became of a signed message. */
    public enum Verdict {
        VERIFIED,
        /** Its signature or its Merkle path fails. */
        WRONG,
        /** No public key has its ID yet. */
        NO_KEY,
        /** Its key had a successor by then, so Galileo would not have sent it. */
        REPLACED_KEY,
        /** Its key is revoked, or fell with an alert. */
        WITHDRAWN_KEY
    }
}
