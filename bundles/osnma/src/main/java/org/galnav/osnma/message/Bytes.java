package org.galnav.osnma.message;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.galnav.api.Bits;
import org.galnav.api.GalnavException;

/** Between bits and the whole bytes that the JDK's cryptography takes. */
public final class Bytes {
    private Bytes() {}

    /** The bits, filled up with zeros. */
    public static byte[] of(Bits bits) {
        byte[] bytes = new byte[(bits.length() + Byte.SIZE - 1) / Byte.SIZE];
        for (int i = 0; i < bytes.length; i++) {
            int width = Math.min(Byte.SIZE, bits.length() - Byte.SIZE * i);
            bytes[i] = (byte) (bits.unsigned(Byte.SIZE * i, width) << (Byte.SIZE - width));
        }
        return bytes;
    }

    public static Bits toBits(byte[] bytes) {
        Bits.Builder bits = Bits.builder(Byte.SIZE * bytes.length);
        for (int i = 0; i < bytes.length; i++) {
            bits.put(Byte.SIZE * i, Byte.SIZE, bytes[i]);
        }
        return bits.build();
    }

    /** A number as a field of some bits. */
    public static Bits field(int width, long value) {
        return Bits.ofWords(width, value << -width);
    }

    public static Bits sha256(Bits message) {
        return toBits(digest("SHA-256").digest(of(message)));
    }

    /** Whether some padding is the start of a message's hash, as both kinds of signed message have it. */
    static boolean pads(Bits padding, Bits message) {
        Bits hash = sha256(message);
        return padding.length() <= hash.length()
                && hash.slice(0, padding.length()).equals(padding);
    }

    static MessageDigest digest(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException e) {
            throw new GalnavException("this Java has no " + algorithm, e);
        }
    }
}
