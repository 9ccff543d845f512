package org.galnav.osnma.message;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.coding.Field;
import org.galnav.coding.Layout;

/** A DSM-KROOT after the NMA header that its signature covers too: the key that a chain is checked against. */
public record RootKey(Bits bits) {
    private static final List<Integer> KEY_BITS = List.of(96, 104, 112, 120, 128, 160, 192, 224, 256);
    private static final Map<Integer, Integer> TAG_BITS = Map.of(5, 20, 6, 24, 7, 28, 8, 32, 9, 40);
    private static final Map<Integer, String> HASHES = Map.of(0, "SHA-256", 2, "SHA3-256");
    private static final Map<Integer, MacFunction> MACS = Map.of(0, MacFunction.HMAC_SHA_256, 1, MacFunction.CMAC_AES);

    private static final Field HEADER = Field.unsigned("NMA header", NmaHeader.BITS);
    private static final Field PKID = Field.unsigned("PKID", SigningKey.ID_BITS);
    private static final Field CHAIN = Field.unsigned("CIDKR", 2);
    private static final Field HF = Field.unsigned("HF", 2);
    private static final Field MF = Field.unsigned("MF", 2);
    private static final Field KS = Field.unsigned("KS", 4);
    private static final Field TS = Field.unsigned("TS", 4);
    private static final Field MACLT = Field.unsigned("MACLT", 8);
    private static final Field WEEK = Field.unsigned("WN_K", 12);
    private static final Field HOUR = Field.unsigned("TOWH_K", 8);
    private static final Field ALPHA = Field.unsigned("alpha", 48);
    private static final Layout HEAD = Layout.of(HEADER, Field.unsigned("NB_DK", 4), PKID, CHAIN)
            .spare(2)
            .then(HF, MF, KS, TS, MACLT)
            .spare(4)
            .then(WEEK, HOUR, ALPHA);

    public NmaHeader header() {
        return new NmaHeader(get(HEADER));
    }

    /** Which public key signed it. The signature does not cover this. */
    public int keyId() {
        return get(PKID);
    }

    public int chainId() {
        return get(CHAIN);
    }

    /** The sub-frame of the first key that it vouches for. The root key itself belongs to the one before. */
    public long start() {
        return Subframes.at(GstTime.ofWeek(get(WEEK), 3600.0 * get(HOUR)));
    }

    /** What all the root keys of one chain have in common. */
    public Bits chainIdentity() {
        return bits.slice(HEAD.offset(CHAIN), HEAD.offset(MACLT) + MACLT.width() - HEAD.offset(CHAIN))
                .concat(alpha());
    }

    public boolean isSignedBy(SigningKey key) {
        if (get(KS) >= KEY_BITS.size()) {
            return false;
        }
        int signatureAt = HEAD.length() + KEY_BITS.get(get(KS));
        int paddingAt = signatureAt + key.curve().signatureBits();
        if (paddingAt > bits.length()) {
            return false;
        }
        Bits message =
                bits.slice(0, NmaHeader.BITS).concat(bits.slice(HEAD.offset(CHAIN), signatureAt - HEAD.offset(CHAIN)));
        Bits signature = bits.slice(signatureAt, paddingAt - signatureAt);
        return Bytes.pads(bits.slice(paddingAt, bits.length() - paddingAt), message.concat(signature))
                && key.curve().verifies(key.point(), message, signature);
    }

    /** The key in a message whose signature is good. */
    public Bits key() {
        return bits.slice(HEAD.length(), KEY_BITS.get(get(KS)));
    }

    /** The settings in a message whose signature is good; empty if they are reserved or do not go together. */
    public Optional<ChainSettings> settings() {
        String hash = HASHES.get(get(HF));
        MacFunction mac = MACS.get(get(MF));
        Integer tagBits = TAG_BITS.get(get(TS));
        int keyBits = KEY_BITS.get(get(KS));
        if (hash == null || mac == null || tagBits == null || !mac.takes(keyBits)) {
            return Optional.empty();
        }
        return MackLayout.of(keyBits, tagBits, get(MACLT)).map(layout -> new ChainSettings(hash, alpha(), mac, layout));
    }

    /** The fields of {@link #settings()}, for a message about those that cannot be used. */
    public String settingsAsSent() {
        return Stream.of(HF, MF, KS, TS, MACLT)
                .map(field -> field + " " + get(field))
                .collect(Collectors.joining(", "));
    }

    private Bits alpha() {
        return bits.slice(HEAD.offset(ALPHA), ALPHA.width());
    }

    private int get(Field field) {
        return (int) HEAD.read(field, bits);
    }
}
