package org.galnav.osnma.message;

import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.galnav.api.Bits;
import org.galnav.api.GalnavException;

/** The two functions that tags are cut from. */
public enum MacFunction {
    HMAC_SHA_256,
    /** RFC 4493, which the JDK lacks, on the JDK's AES. */
    CMAC_AES;

    private static final int BLOCK = 16;
    private static final int BLOCK_POLYNOMIAL = 0x87;

    boolean takes(int keyBits) {
        return this == HMAC_SHA_256 || keyBits == 128 || keyBits == 192 || keyBits == 256;
    }

    /** The function under one key, for one thread. */
    public UnaryOperator<byte[]> keyed(Bits key) {
        try {
            if (this == HMAC_SHA_256) {
                Mac mac = Mac.getInstance("HmacSHA256");
                mac.init(new SecretKeySpec(Bytes.of(key), mac.getAlgorithm()));
                return mac::doFinal;
            }
            Cipher aes = Cipher.getInstance("AES/ECB/NoPadding");
            aes.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(Bytes.of(key), "AES"));
            return message -> cmac(aes, message);
        } catch (GeneralSecurityException e) {
            throw new GalnavException("this Java cannot compute " + this, e);
        }
    }

    private static byte[] cmac(Cipher aes, byte[] message) {
        int blocks = Math.max(1, (message.length + BLOCK - 1) / BLOCK);
        byte[] padded = Arrays.copyOf(message, blocks * BLOCK);
        byte[] subkey = doubled(aes.update(new byte[BLOCK]));
        if (padded.length > message.length) {
            padded[message.length] = (byte) 0x80;
            subkey = doubled(subkey);
        }
        byte[] state = new byte[BLOCK];
        for (int block = 0; block < blocks; block++) {
            for (int i = 0; i < BLOCK; i++) {
                state[i] = (byte) (state[i] ^ padded[block * BLOCK + i] ^ (block == blocks - 1 ? subkey[i] : 0));
            }
            state = aes.update(state);
        }
        return state;
    }

    private static byte[] doubled(byte[] block) {
        byte[] result = new byte[BLOCK];
        for (int i = 0; i < BLOCK; i++) {
            int carry = i + 1 < BLOCK ? block[i + 1] >> 7 & 1 : block[0] >> 7 & BLOCK_POLYNOMIAL;
            result[i] = (byte) (block[i] << 1 ^ carry);
        }
        return result;
    }
}
