package org.galnav.itests.osnma;

import static org.galnav.itests.osnma.Authority.bits;

import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.galnav.api.Bits;
import org.galnav.osnma.message.MacFunction;
import org.galnav.osnma.message.MackLayout;

/** A chain of keys as Galileo would make it, from two hours before {@link Sky#HOUR} to some after. */
public final class TestChain {
    private static final List<Integer> KEY_BITS = List.of(96, 104, 112, 120, 128, 160, 192, 224, 256);
    private static final List<Integer> TAG_BITS = List.of(20, 24, 28, 32, 40);

    final int id;
    final MackLayout layout;

    private final boolean sha3;
    private final boolean cmac;
    private final int table;
    private final String alpha;
    private final Map<Long, String> keys = new HashMap<>();

    public TestChain(int id) {
        this(id, 3);
    }

    /** With the settings that Galileo uses today. */
    public TestChain(int id, int hours) {
        this(id, hours, false, false, 128, 40, 34);
    }

    TestChain(int id, int hours, boolean sha3, boolean cmac, int keyBits, int tagBits, int table) {
        Random random = new Random(id);
        this.id = id;
        this.sha3 = sha3;
        this.cmac = cmac;
        this.table = table;
        this.layout = MackLayout.of(keyBits, tagBits, table).orElseThrow();
        this.alpha = Authority.noise(random, 48);
        String key = Authority.noise(random, keyBits);
        for (long subframe = Sky.HOUR + 120L * hours; subframe >= Sky.HOUR - 241; subframe--) {
            key = Authority.hash(sha3 ? "SHA3-256" : "SHA-256", key + stamp(subframe) + alpha)
                    .substring(0, keyBits);
            keys.put(subframe, key);
        }
    }

    static String stamp(long subframe) {
        return bits(subframe * 30 / 604_800, 12) + bits(subframe * 30 % 604_800, 20);
    }

    String key(long subframe) {
        return Objects.requireNonNull(keys.get(subframe));
    }

    /** What a DSM-KROOT holds from CIDKR to the root key, for a chain that starts in a sub-frame. */
    String fields(long start) {
        return bits(id, 2) + "00" + bits(sha3 ? 2 : 0, 2) + bits(cmac ? 1 : 0, 2)
                + bits(KEY_BITS.indexOf(layout.keyBits()), 4) + bits(5 + TAG_BITS.indexOf(layout.tagBits()), 4)
                + bits(table, 8) + "0000" + bits(start * 30 / 604_800, 12) + bits(start * 30 % 604_800 / 3600, 8)
                + alpha + key(start - 1);
    }

    String mac(long keySubframe, String message) {
        if (cmac) {
            return bits(
                    MacFunction.CMAC_AES.keyed(Bits.ofBinary(key(keySubframe))).apply(Authority.bytes(message)));
        }
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(Authority.bytes(key(keySubframe)), "HmacSHA256"));
            return bits(mac.doFinal(Authority.bytes(message)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
