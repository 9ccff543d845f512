package org.galnav.osnma.trust;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.osnma.message.Curve;
import org.galnav.osnma.message.KeyRenewal;
import org.galnav.osnma.message.SigningKey;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The Service Centre's XML: a public key, or a Merkle tree with its keys and the nodes that lead from them to its root. */
final class KeyXml {
    private static final int LAST_INDEX = 15;

    private KeyXml() {}

    /** @throws IllegalArgumentException with the place and the cause */
    static Anchors read(byte[] xml) {
        Element document = parse(xml);
        List<Element> keys = all(document, "PublicKey");
        List<Element> trees = all(document, "MerkleTree");
        if (keys.isEmpty() && trees.isEmpty()) {
            throw new IllegalArgumentException("it has no <MerkleTree> or <PublicKey>");
        }
        if (trees.isEmpty()) {
            SigningKey key = key(keys.get(0));
            return new Anchors(List.of(), List.of(key), expiry(keys.get(0), key.point()));
        }
        Element tree = trees.get(0);
        if (!text(tree, "HashFunction").equals("SHA-256")) {
            throw new IllegalArgumentException("<HashFunction> is not SHA-256");
        }
        Bits root = node(tree, KeyRenewal.LEVELS, 0);
        List<SigningKey> leaves =
                keys.stream().map(key -> leaf(key, tree, root)).toList();
        Map<Bits, GstTime> expiry = new HashMap<>();
        leaves.forEach(key -> expiry.putAll(expiry(tree, key.point())));
        return new Anchors(List.of(root), leaves, expiry);
    }

    /** A revoked key serves for data from before its end, if it has one. A tree's state is that of its key. */
    private static Map<Bits, GstTime> expiry(Element item, Bits value) {
        if (all(item, "State").stream().noneMatch(state -> text(state).equalsIgnoreCase("Revoked"))) {
            return Map.of();
        }
        if (all(item, "End").isEmpty()) {
            return Map.of(value, new GstTime(0));
        }
        try {
            LocalDateTime end = LocalDateTime.ofInstant(Instant.parse(text(item, "End")), ZoneOffset.UTC);
            return Map.of(value, LeapSeconds.BUILT_IN.toGst(end));
        } catch (DateTimeException | ArithmeticException e) {
            throw new IllegalArgumentException("<End> is not a time such as 2023-10-07T08:15:00Z", e);
        }
    }

    private static SigningKey leaf(Element element, Element tree, Bits root) {
        SigningKey key = key(element);
        int leaf = index(element, "i");
        List<Bits> siblings = IntStream.range(0, KeyRenewal.LEVELS)
                .mapToObj(level -> node(tree, level, leaf >> level ^ 1))
                .toList();
        if (!key.merkleRoot(leaf, siblings).equals(root)) {
            throw new IllegalArgumentException(
                    "public key " + index(element, "PKID") + " does not lead to the root: the file is damaged");
        }
        return key.in(root);
    }

    private static SigningKey key(Element key) {
        Bits point = hex(key, "point");
        Curve curve = Curve.of(point)
                .orElseThrow(() -> new IllegalArgumentException("<point> is no compressed point of P-256 or P-521"));
        return new SigningKey(OptionalInt.of(index(key, "PKID")), curve, point, null);
    }

    private static Bits node(Element tree, int level, int index) {
        return all(tree, "TreeNode").stream()
                .filter(node -> index(node, "j") == level && index(node, "i") == index)
                .map(node -> hex(node, "x_ji"))
                .filter(value -> value.length() == KeyRenewal.NODE_BITS)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no <TreeNode> of 256 bits with j " + level + " and i " + index));
    }

    private static int index(Element parent, String name) {
        String text = text(parent, name);
        if (!text.matches("[0-9]{1,2}") || Integer.parseInt(text) > LAST_INDEX) {
            throw new IllegalArgumentException("<" + name + "> is not a number from 0 to " + LAST_INDEX);
        }
        return Integer.parseInt(text);
    }

    private static Bits hex(Element parent, String name) {
        String text = text(parent, name);
        if (!text.matches("\\p{XDigit}+")) {
            throw new IllegalArgumentException("<" + name + "> is not hexadecimal");
        }
        return Bits.ofHex(text);
    }

    private static String text(Element parent, String name) {
        return all(parent, name).stream()
                .findFirst()
                .map(KeyXml::text)
                .orElseThrow(() -> new IllegalArgumentException("<" + parent.getTagName() + "> has no <" + name + ">"));
    }

    private static String text(Element element) {
        return element.getTextContent().strip();
    }

    private static List<Element> all(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static Element parse(byte[] xml) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "32");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new ByteArrayInputStream(xml)).getDocumentElement();
        } catch (SAXException | IOException | ParserConfigurationException e) {
            String place = e instanceof SAXParseException at ? "line " + at.getLineNumber() + ": " : "";
            throw new IllegalArgumentException(place + "neither XML nor a PEM public key: " + e.getMessage(), e);
        }
    }
}
