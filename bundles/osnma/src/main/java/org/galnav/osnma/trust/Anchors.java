package org.galnav.osnma.trust;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.osnma.message.Curve;
import org.galnav.osnma.message.SigningKey;

/**
 * What is trusted without proof.
 *
 * @param expiry by Merkle root or public key's point: from when on it is refused
 */
public record Anchors(List<Bits> merkleRoots, List<SigningKey> keys, Map<Bits, GstTime> expiry) {

    /** The operational keys that the European GNSS Service Centre has published; docs/osnma.md says how to check them. */
    public static Anchors builtIn() {
        Bits tree2023 = Bits.ofHex("0E63F552C8021709043C239032EFFE941BF22C8389032F5F2701E0FBC80148B8");
        Bits tree2024 = Bits.ofHex("832E15EDE55655EAC6E399A539477B7C034CCE24C3C93FFC904ACD9BF842F04E");
        SigningKey key2023 = key(1, "0374A925CFA0FF1805E5C5A58FDBA31BF0145D5B5BE2F062D3F8BB2EE98F0F6DB0", tree2023);
        SigningKey key2024 = key(1, "0397EB43789AA0F6D052A638468ECF5278E6F6DF8465ECB8D8B84B8C7A3501F73B", tree2024);
        SigningKey key2025 = key(2, "02219204B5CA6C46B623EEED6CDD2CDDB1F7D6A7532767E5B8DA0DE1EBD695FC99", tree2024);
        return new Anchors(
                List.of(tree2023, tree2024),
                List.of(key2023, key2024, key2025),
                Map.of(tree2023, replacedOn(2024, 1, 15), key2024.point(), replacedOn(2025, 12, 10)));
    }

    boolean hasExpired(SigningKey key, GstTime now) {
        return Stream.of(key.point(), key.tree())
                .filter(Objects::nonNull)
                .map(expiry::get)
                .anyMatch(end -> end != null && now.isAfter(end));
    }

    private static SigningKey key(int id, String point, Bits tree) {
        return new SigningKey(OptionalInt.of(id), Curve.P256, Bits.ofHex(point), tree);
    }

    /** The files say when a successor begins, not when its predecessor signs for the last time: a month is allowed. */
    private static GstTime replacedOn(int year, int month, int day) {
        return GstTime.ofCalendar(LocalDate.of(year, month, day).plusMonths(1).atStartOfDay());
    }
}
