package org.galnav.osnma.trust;

import org.galnav.api.authentication.AuthenticationStatus;
import org.galnav.osnma.message.NmaHeader;
import org.galnav.osnma.message.RootKey;
import org.galnav.osnma.message.SigningKey;

/** A root key whose signature is verified. */
record Signed(RootKey root, SigningKey signer) {

    long start() {
        return root.start();
    }

    boolean isBy(SigningKey key) {
        return signer.point().equals(key.point());
    }

    /** Whether the two differ in nothing but their hour. */
    boolean repeats(Signed other) {
        return isBy(other.signer)
                && root.header().equals(other.root.header())
                && root.chainIdentity().equals(other.root.chainIdentity());
    }

    /** Under "don't use" the revoked chain is the one in force; afterwards, the one before it. */
    boolean revokesChainOf(RootKey other) {
        NmaHeader header = root.header();
        if (header.transition() != AuthenticationStatus.Transition.CHAIN_REVOKED && !revokesKeys()) {
            return false;
        }
        return header.service() == AuthenticationStatus.Service.DO_NOT_USE
                ? other.chainId() == header.chain() && other.start() <= start()
                : other.chainId() != header.chain() && other.start() < start();
    }

    /** Such a message is signed with the key that replaces them. */
    boolean revokesKeys() {
        return root.header().transition() == AuthenticationStatus.Transition.PUBLIC_KEY_REVOKED;
    }

    boolean isAlert() {
        return root.header().transition() == AuthenticationStatus.Transition.ALERT;
    }
}
