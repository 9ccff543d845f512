package org.galnav.itests.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.galnav.api.GalnavException;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.Session;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.archive.Bzip2Unpacker;
import org.galnav.archive.CompressUnpacker;
import org.galnav.archive.ZipUnpacker;
import org.galnav.orbit.hatanaka.HatanakaUnpacker;
import org.galnav.pipeline.DefaultPipeline;
import org.junit.jupiter.api.Test;

class ArchiveTest {
    private static final String TEXT = "E07 E07 E07 E07 E07 E07\n";
    private static final byte[] TEXT_Z = HexFormat.of().parseHex("1f9d904560dc00117060418202111a14a800");
    private static final byte[] README = bytes("Almanacs of the week.\n");

    private final Pipeline pipeline = new DefaultPipeline(
            List.of(Inputs.YUMA),
            List.of(),
            List.of(),
            List.of(),
            List.of(new ZipUnpacker(), new Bzip2Unpacker(), new CompressUnpacker(), new HatanakaUnpacker()));
    private final List<String> problems = new ArrayList<>();
    private final Session session = pipeline.open(new DecodeListener() {
        @Override
        public void problem(Problem problem) {
            problems.add(problem.toString());
        }
    });

    @Test
    void realFilesExpandToWhatTheReferenceProgramsGive() throws IOException, NoSuchAlgorithmException {
        String folder = "../samples/inputs/compressed/";
        List<String> rows =
                Reading.sharedText(folder + "expanded.csv").lines().skip(1).toList();

        assertThat(rows).hasSize(6);
        for (String row : rows) {
            String name = row.split(",", -1)[0];
            byte[] text = unwrap(Reading.shared(folder + name));
            assertThat(String.join(
                            ",",
                            name,
                            "" + text(text).lines().count(),
                            "" + text.length,
                            HexFormat.of()
                                    .formatHex(
                                            MessageDigest.getInstance("SHA-256").digest(text))))
                    .isEqualTo(row);
        }
    }

    @Test
    void fiveLayersOfAnyKindComeOffAndASixthIsRefused() throws IOException {
        byte[] five = zip("a", gzip(bzip2(zip("b", TEXT_Z))));

        assertThat(text(unwrap(five))).isEqualTo(TEXT);
        assertThatThrownBy(() -> unwrap(gzip(five))).hasMessage("it is packed more than 5 layers deep");
    }

    @Test
    void joinedStreamsAndUtf16AreReadWithinBzip2() throws IOException {
        assertThat(text(unwrap(Messages.join(
                        bzip2(TEXT.getBytes(StandardCharsets.UTF_16)),
                        bzip2(TEXT.getBytes(StandardCharsets.UTF_16BE))))))
                .isEqualTo(TEXT + TEXT);
    }

    @Test
    void aCompactFileThatAnEditorSavedIsStillExpanded() throws IOException {
        String header = "%-60sRINEX VERSION / TYPE\n%-60sEND OF HEADER\n".formatted("     3.04           O", "");
        String compact = "\uFEFF%-60sCRINEX VERS   / TYPE\n%-60sCRINEX PROG / DATE\n".formatted("3.0", "") + header;

        assertThat(text(unwrap(bytes(compact)))).isEqualTo(header);
        assertThat(text(unwrap(compact.getBytes(StandardCharsets.UTF_16LE)))).isEqualTo(header);
    }

    @Test
    void eachMemberIsASourceAndThoseOfNoKnownKindArePassedOver() throws IOException {
        read(zip(
                "readme",
                README,
                "d/",
                new byte[0],
                "d/1.gz",
                gzip(almanac(1)),
                "__MACOSX/d/1",
                README,
                "d/.x",
                README,
                "in.zip",
                zip("2", almanac(2))));

        assertThat(session.records()).hasSize(2);
        assertThat(session.summaries())
                .filteredOn(source -> source.input() != null)
                .map(SourceSummary::name)
                .containsExactly("a.zip/d/1.gz", "a.zip/in.zip/2");
        assertThat(problems).singleElement().asString().startsWith("a.zip: readme: passed over: not a kind of file");
    }

    @Test
    void anArchiveWithNothingToReadFails() {
        assertThatThrownBy(() -> read(zip("readme", README)))
                .hasMessageStartingWith("a.zip/readme: not a kind of file");
        assertThatThrownBy(() -> read(zip("d/", new byte[0]))).hasMessage("a.zip: the archive holds no file");
        assertThatThrownBy(() -> read(zip())).hasMessage("a.zip: the archive holds no file");
        assertThatThrownBy(() -> read(zip("[Content_Types].xml", almanac(1)))).hasMessageStartingWith("a.zip: ");
    }

    @Test
    void aBrokenMemberFailsTheFileButCostsNoOther() throws IOException {
        byte[] archive = zip(
                "1",
                almanac(1),
                "2.gz",
                Arrays.copyOf(gzip(almanac(2)), 5),
                "3.bz2",
                Arrays.copyOf(bzip2(almanac(3)), 50),
                "4",
                almanac(4));

        assertThatThrownBy(() -> read(archive))
                .hasMessage("a.zip/2.gz: cannot read: the gzip data is cut short after 5 bytes");
        assertThat(problems)
                .containsExactly("a.zip: 3.bz2: cannot be read: the bzip2 data is cut short after 50 bytes");
        assertThat(session.records()).hasSize(2);
    }

    @Test
    void whereOneFileIsNeededASecondIsNotLeftOutInSilence() {
        assertThatThrownBy(() -> unwrap(zip("a", README, "b", README)))
                .hasMessage("the archive holds a and b, where one file is needed");
    }

    @Test
    void aZipThatIsCutAnywhereBeforeItsDirectorySaysSo() throws IOException {
        byte[] archive = zip("1", almanac(1), "2", almanac(2));
        int directory = new String(archive, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");

        for (int length = 30; length < directory + 4; length++) {
            byte[] cut = Arrays.copyOf(archive, length);
            assertThatThrownBy(() -> read(cut))
                    .hasMessageEndingWith("the zip data is cut short after " + length + " bytes");
        }
    }

    @Test
    void everyWholeBlockOfACutBzip2FileIsKept() throws IOException {
        byte[] first = bzip2(almanac(1));

        assertThatThrownBy(() -> read(Messages.join(first, Arrays.copyOf(first, 60))))
                .hasMessageContaining("cut short");
        assertThat(session.records()).hasSize(1);
    }

    @Test
    void bombsMeetALimit() throws IOException {
        byte[] block = gzip(new byte[1 << 20]);
        byte[] nested = gzip(Messages.join(Collections.nCopies(5000, block).toArray(byte[][]::new)));
        Object[] many = IntStream.range(0, 10_001)
                .boxed()
                .flatMap(index -> Stream.of("." + index, README))
                .toArray();

        assertThatThrownBy(() ->
                        pipeline.unwrap(new ByteArrayInputStream(nested)).transferTo(OutputStream.nullOutputStream()))
                .hasMessageContaining("over 2000 times its size");
        assertThatThrownBy(() -> read(zip(many))).hasMessageContaining("limit of 10000 files");
    }

    @Test
    void fuzzedArchivesGiveTheirContentOrOurOwnError() throws IOException {
        List<byte[]> samples = List.of(
                zip("1", almanac(1), "2.gz", gzip(almanac(2))),
                bzip2(almanac(1)),
                TEXT_Z,
                gzip(zip("1", bzip2(almanac(1)))));
        SplittableRandom random = new SplittableRandom(13);
        int broken = 0;
        for (int round = 0; round < 600 * Integer.getInteger("galnav.fuzz.rounds", 1); round++) {
            byte[] file = samples.get(round % samples.size()).clone();
            random.ints(random.nextInt(1, 4), 0, file.length).forEach(at -> file[at] = (byte) random.nextInt());
            try {
                read(file);
            } catch (GalnavException e) {
                assertThat(e.getMessage()).startsWith("a.zip").doesNotContain("Exception", "null");
                broken++;
            }
        }
        assertThat(broken).isGreaterThan(300);
    }

    private void read(byte[] file) {
        session.read("a.zip", new ByteArrayInputStream(file), DecodeOptions.DEFAULT);
    }

    private byte[] unwrap(byte[] file) throws IOException {
        try (InputStream text = pipeline.unwrap(new ByteArrayInputStream(file))) {
            return text.readAllBytes();
        }
    }

    private static byte[] almanac(int svid) {
        return bytes("""
                ID: %d
                Health: 0
                Eccentricity: 0
                Time of Applicability(s): 0
                Orbital Inclination(rad): 0.98
                Rate of Right Ascen(r/s): 0
                SQRT(A)  (m 1/2): 5440.6
                Right Ascen at Week(rad): 0
                Argument of Perigee(rad): 0
                Mean Anom(rad): 0
                Af0(s): 0
                Af1(s/s): 0
                week: 2353
                """.formatted(svid));
    }

    /** Names and contents in turn. */
    private static byte[] zip(Object... members) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (int index = 0; index < members.length; index += 2) {
                ZipEntry entry = new ZipEntry((String) members[index]);
                entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
                out.putNextEntry(entry);
                out.write((byte[]) members[index + 1]);
            }
        }
        return packed.toByteArray();
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    private static byte[] bzip2(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new BZip2CompressorOutputStream(packed, 1)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
