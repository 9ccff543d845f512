package org.galnav.osnma.trust;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.interfaces.ECPublicKey;
import java.security.spec.X509EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.osnma.message.Bytes;
import org.galnav.osnma.message.Curve;
import org.galnav.osnma.message.SigningKey;

/** Reads the Service Centre's Merkle trees and public keys, from files and folders. Whoever names one trusts it. */
public final class KeyFiles {
    private static final int MAX_BYTES = 1 << 20;

    /** A tree's certificate is for the signature of its file, and signs no root keys. */
    private static final Pattern KEY_FILE = Pattern.compile("(?i).*\\.xml|(?!.*merkle).*\\.(pem|crt)");

    private static final Pattern PEM = Pattern.compile("-----BEGIN (PUBLIC KEY|CERTIFICATE)-----([^-]*)-----END");
    private static final Pattern ID_IN_NAME = Pattern.compile("PKID_(1[0-5]|[0-9])(?![0-9])");

    /** The JDK reads no compressed point. By the length of a key that has one, where the point begins, in bytes. */
    private static final Map<Integer, Integer> COMPRESSED = Map.of(59, 26, 90, 23);

    private KeyFiles() {}

    /** What the files hold. A file that cannot be used is refused, and so is a path that gives no key. */
    public static Anchors read(List<Path> paths) {
        Set<Bits> roots = new LinkedHashSet<>();
        Map<Bits, SigningKey> keys = new LinkedHashMap<>();
        Map<Bits, GstTime> expiry = new HashMap<>();
        for (Path path : paths) {
            List<Anchors> found = files(path).stream().map(KeyFiles::readFile).toList();
            if (found.stream()
                    .allMatch(
                            file -> file.merkleRoots().isEmpty() && file.keys().isEmpty())) {
                throw new GalnavException(path + ": no Merkle tree or public key; the Service Centre's"
                        + " XML and PEM files are needed");
            }
            for (Anchors file : found) {
                expiry.putAll(file.expiry());
                roots.addAll(file.merkleRoots());
                file.keys().forEach(key -> keys.merge(key.point(), key, KeyFiles::betterKnown));
            }
        }
        return new Anchors(List.copyOf(roots), List.copyOf(keys.values()), expiry);
    }

    static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new GalnavException(file + ": too large for a file of keys");
            }
            return bytes;
        } catch (IOException e) {
            throw GalnavException.ofFile(file, "read", e);
        }
    }

    private static SigningKey betterKnown(SigningKey one, SigningKey same) {
        return same.tree() != null || one.id().isEmpty() ? same : one;
    }

    private static List<Path> files(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file -> KEY_FILE.matcher(name(file)).matches() && Files.isRegularFile(file))
                    .filter(file -> !name(file).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw GalnavException.ofFile(path, "read", e);
        }
    }

    private static Anchors readFile(Path file) {
        byte[] bytes = bytes(file);
        Matcher pem = PEM.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
        try {
            return pem.find() ? readPem(file, pem) : KeyXml.read(bytes);
        } catch (IllegalArgumentException e) {
            throw new GalnavException(file + ": " + e.getMessage(), e);
        } catch (GeneralSecurityException e) {
            throw new GalnavException(file + ": its PEM block is no ECDSA public key or certificate", e);
        }
    }

    private static Anchors readPem(Path file, Matcher block) throws GeneralSecurityException {
        Matcher named = ID_IN_NAME.matcher(name(file));
        OptionalInt id = named.find() ? OptionalInt.of(Integer.parseInt(named.group(1))) : OptionalInt.empty();
        List<SigningKey> keys = new ArrayList<>();
        do {
            byte[] der = Base64.getMimeDecoder().decode(block.group(2));
            if (block.group(1).equals("PUBLIC KEY") && COMPRESSED.containsKey(der.length)) {
                Bits point = Bytes.toBits(Arrays.copyOfRange(der, COMPRESSED.get(der.length), der.length));
                keys.add(new SigningKey(id, Curve.of(point).orElseThrow(GeneralSecurityException::new), point, null));
            } else if (block.group(1).equals("PUBLIC KEY")) {
                keys.add(signingKey(id, KeyFactory.getInstance("EC").generatePublic(new X509EncodedKeySpec(der))));
            } else if (CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(der))
                            instanceof X509Certificate certificate
                    && certificate.getBasicConstraints() < 0) {
                // An authority's certificate comes with the key's own, and is left out.
                keys.add(signingKey(id, certificate.getPublicKey()));
            }
        } while (block.find());
        return new Anchors(List.of(), keys, Map.of());
    }

    private static SigningKey signingKey(OptionalInt id, PublicKey key) {
        for (Curve curve : Curve.values()) {
            if (key instanceof ECPublicKey ec
                    && ec.getParams().getCurve().equals(curve.parameters().getCurve())) {
                return new SigningKey(id, curve, curve.compress(ec.getW()), null);
            }
        }
        throw new IllegalArgumentException("its key is neither P-256 nor P-521");
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
