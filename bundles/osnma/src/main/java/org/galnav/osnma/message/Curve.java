package org.galnav.osnma.message;

import java.math.BigInteger;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.spec.ECFieldFp;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPoint;
import java.security.spec.ECPublicKeySpec;
import java.security.spec.EllipticCurve;
import java.util.Optional;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.GalnavException;
import org.jspecify.annotations.Nullable;

/** The two kinds of ECDSA key. Points are compressed, as they are broadcast: a byte for y's parity, then x. */
public enum Curve {
    P256(1, 32, "secp256r1", "SHA256withECDSAinP1363Format"),
    P521(3, 66, "secp521r1", "SHA512withECDSAinP1363Format");

    private static final int EVEN_Y = 2;

    private final int type;
    private final int coordinateBytes;
    private final String standardName;
    private final String algorithm;

    Curve(int type, int coordinateBytes, String standardName, String algorithm) {
        this.type = type;
        this.coordinateBytes = coordinateBytes;
        this.standardName = standardName;
        this.algorithm = algorithm;
    }

    /** The curve of an NPKT. */
    static Optional<Curve> ofType(int type) {
        return Stream.of(values()).filter(curve -> curve.type == type).findFirst();
    }

    /** The curve that a compressed point lies on. */
    public static Optional<Curve> of(Bits point) {
        return Stream.of(values())
                .filter(curve -> curve.pointBits() == point.length() && curve.expand(point) != null)
                .findFirst();
    }

    /** NPKT. */
    public int type() {
        return type;
    }

    int pointBits() {
        return Byte.SIZE * (1 + coordinateBytes);
    }

    int signatureBits() {
        return 2 * Byte.SIZE * coordinateBytes;
    }

    public ECParameterSpec parameters() {
        try {
            AlgorithmParameters parameters = AlgorithmParameters.getInstance("EC");
            parameters.init(new ECGenParameterSpec(standardName));
            return parameters.getParameterSpec(ECParameterSpec.class);
        } catch (GeneralSecurityException e) {
            throw missing(e);
        }
    }

    public Bits compress(ECPoint point) {
        String x = point.getAffineX().toString(16);
        return Bytes.field(Byte.SIZE, point.getAffineY().testBit(0) ? EVEN_Y + 1 : EVEN_Y)
                .concat(Bits.ofHex("0".repeat(2 * coordinateBytes - x.length()) + x));
    }

    boolean verifies(Bits point, Bits message, Bits signature) {
        ECPoint expanded = expand(point);
        if (expanded == null || isDegenerate(signature)) {
            return false;
        }
        try {
            PublicKey key = KeyFactory.getInstance("EC").generatePublic(new ECPublicKeySpec(expanded, parameters()));
            Signature check = Signature.getInstance(algorithm);
            check.initVerify(key);
            check.update(Bytes.of(message));
            return check.verify(Bytes.of(signature));
        } catch (SignatureException malformed) {
            return false;
        } catch (GeneralSecurityException e) {
            throw missing(e);
        }
    }

    /** Java 17.0.2 and earlier take a signature of zeros for good (CVE-2022-21449). */
    private boolean isDegenerate(Bits signature) {
        BigInteger order = parameters().getOrder();
        int half = signature.length() / 2;
        return Stream.of(signature.slice(0, half), signature.slice(half, half))
                .map(Curve::number)
                .anyMatch(value -> value.signum() == 0 || value.compareTo(order) >= 0);
    }

    private @Nullable ECPoint expand(Bits point) {
        EllipticCurve curve = parameters().getCurve();
        BigInteger p = ((ECFieldFp) curve.getField()).getP();
        long yParity = point.unsigned(0, Byte.SIZE) - EVEN_Y;
        BigInteger x = number(point.slice(Byte.SIZE, point.length() - Byte.SIZE));
        BigInteger square =
                x.pow(3).add(curve.getA().multiply(x)).add(curve.getB()).mod(p);
        // Both primes are 3 modulo 4, so this power is a square root if there is one.
        BigInteger y = square.modPow(p.add(BigInteger.ONE).shiftRight(2), p);
        if (yParity >>> 1 != 0 || x.compareTo(p) >= 0 || !y.pow(2).mod(p).equals(square)) {
            return null;
        }
        return new ECPoint(x, y.testBit(0) == (yParity == 1) ? y : p.subtract(y));
    }

    private static BigInteger number(Bits bits) {
        return new BigInteger(1, Bytes.of(bits));
    }

    private GalnavException missing(GeneralSecurityException cause) {
        return new GalnavException("this Java cannot check signatures on " + standardName, cause);
    }
}
