package org.galnav.coding;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.galnav.api.Bits;
import org.galnav.api.format.PageCheck;

class CrcTest {
    @Property(seed = "2")
    void equalsLongDivisionForAnyLengthAndDegree(
            @ForAll @IntRange(min = 1, max = 300) int length,
            @ForAll @IntRange(min = 8, max = 32) int degree,
            @ForAll Random random) {
        BigInteger polynomial = new BigInteger(degree, random).setBit(degree);
        Bits page = Bits.ofWords(length + degree, random.longs(6).toArray());
        BigInteger remainder = new BigInteger(page.slice(0, length).toBinary(), 2).shiftLeft(degree);
        while (remainder.bitLength() > degree) {
            remainder = remainder.xor(polynomial.shiftLeft(remainder.bitLength() - degree - 1));
        }
        Crc crc = new Crc(PageCheck.after(length, polynomial.longValue()));

        assertThat(crc.compute(page)).isEqualTo(remainder.longValue());
        assertThat(crc.passes(crc.sealed(page))).isTrue();
    }
}
