package org.galnav.itests.osnma;

import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.interfaces.ECPublicKey;
import java.security.spec.ECGenParameterSpec;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.galnav.api.Bits;

/** A Service Centre of our own: a Merkle tree with two keys and an alert. Bits are text, so that it shares no code. */
public final class Authority {
    static final Authority GALILEO = new Authority(1);
    static final Authority FORGER = new Authority(2);

    /** The leaves: key 1 is P-256 and key 2 P-521. */
    static final int FIRST_KEY = 0;

    static final int SECOND_KEY = 1;
    static final int ALERT = 15;

    private final SecureRandom random;
    private final List<KeyPair> keys = new ArrayList<>();
    private final List<String> leaves = new ArrayList<>();

    private Authority(long seed) {
        try {
            random = SecureRandom.getInstance("SHA1PRNG");
            random.setSeed(seed);
            for (int size : List.of(256, 521)) {
                KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
                generator.initialize(new ECGenParameterSpec("secp" + size + "r1"), random);
                keys.add(generator.generateKeyPair());
                leaves.add(bits(size == 256 ? 1 : 3, 4) + bits(keys.size(), 4) + point(keys.size() - 1));
            }
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
        while (leaves.size() < 16) {
            leaves.add(bits(4, 4) + bits(0, 4) + noise(new Random(seed + leaves.size()), 312));
        }
    }

    static String bits(long value, int width) {
        return Long.toBinaryString((value & ((1L << width) - 1)) | 1L << width).substring(1);
    }

    static String bits(byte[] bytes) {
        return Bits.ofHex(HexFormat.of().formatHex(bytes)).toBinary();
    }

    static byte[] bytes(String bits) {
        byte[] bytes = new byte[(bits.length() + 7) / 8];
        for (int i = 0; i < bits.length(); i++) {
            bytes[i / 8] = (byte) (bytes[i / 8] | (bits.charAt(i) - '0') << (7 - i % 8));
        }
        return bytes;
    }

    static String hex(String bits) {
        return Bits.ofBinary(bits).toHex();
    }

    static String noise(Random random, int length) {
        byte[] bytes = new byte[length / 8 + 1];
        random.nextBytes(bytes);
        return bits(bytes).substring(0, length);
    }

    static String hash(String algorithm, String bits) {
        try {
            return bits(MessageDigest.getInstance(algorithm).digest(bytes(bits)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    String root() {
        return node(4, 0);
    }

    byte[] encodedKey(int leaf) {
        return keys.get(leaf).getPublic().getEncoded();
    }

    /** The Merkle tree's file, with the key of a leaf, or with none for -1. */
    String xml(int leaf) {
        StringBuilder xml = new StringBuilder("<signalData><body><MerkleTree>\n<HashFunction>SHA-256</HashFunction>\n");
        String node = "<TreeNode><j>%d</j><i>%d</i><x_ji>%s</x_ji></TreeNode>\n";
        if (leaf >= 0) {
            xml.append("<PublicKey><i>%d</i><PKID>%d</PKID><point>%s</point></PublicKey>\n"
                    .formatted(leaf, leaf + 1, hex(point(leaf))));
            for (int level = 0; level < 4; level++) {
                xml.append(node.formatted(level, leaf >> level ^ 1, hex(node(level, leaf >> level ^ 1))));
            }
        }
        return xml + node.formatted(4, 0, hex(root())) + "</MerkleTree></body></signalData>\n";
    }

    /** The DSM-PKR of a leaf. */
    String renewal(int leaf) {
        String path = IntStream.range(0, 4)
                .mapToObj(level -> node(level, leaf >> level ^ 1))
                .collect(Collectors.joining());
        return inBlocks(bits(leaf, 4) + path + leaves.get(leaf), root() + leaves.get(leaf));
    }

    /** A DSM-KROOT, given its fields from CIDKR to the root key. */
    synchronized String rootKey(int leaf, String header, String fields) {
        try {
            Signature signer = Signature.getInstance((leaf == 0 ? "SHA256" : "SHA512") + "withECDSAinP1363Format");
            SecureRandom nonces = SecureRandom.getInstance("SHA1PRNG");
            nonces.setSeed(bytes(header + fields));
            signer.initSign(keys.get(leaf).getPrivate(), nonces);
            signer.update(bytes(header + fields));
            return signed(leaf, header, fields, bits(signer.sign()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static String signed(int leaf, String header, String fields, String signature) {
        return inBlocks(bits(leaf + 1, 4) + fields + signature, header + fields + signature);
    }

    private static String inBlocks(String body, String paddedWith) {
        int blocks = (4 + body.length() + 103) / 104;
        return (bits(blocks - 6, 4) + body + hash("SHA-256", paddedWith)).substring(0, 104 * blocks);
    }

    private String node(int level, int index) {
        return hash(
                "SHA-256",
                level == 0 ? leaves.get(index) : node(level - 1, 2 * index) + node(level - 1, 2 * index + 1));
    }

    private String point(int leaf) {
        ECPublicKey key = (ECPublicKey) keys.get(leaf).getPublic();
        String x = key.getW().getAffineX().toString(2);
        return bits(key.getW().getAffineY().testBit(0) ? 3 : 2, 8)
                + "0".repeat((leaf == 0 ? 256 : 528) - x.length())
                + x;
    }
}
