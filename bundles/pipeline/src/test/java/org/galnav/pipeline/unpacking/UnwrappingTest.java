package org.galnav.pipeline.unpacking;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnwrappingTest {
    private static final String TEXT = "2353\t579600 Größe 𝛺\r\n".repeat(5000);

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void textBecomesPlainUtf8WithOrWithoutAMarkAndGzip(Charset charset) throws IOException {
        String text = "a line of plain text at the start\n".repeat(9) + TEXT;
        for (String mark : List.of("", "\uFEFF")) {
            byte[] bytes = (mark + text).getBytes(charset);

            assertThat(unwrap(bytes)).isEqualTo(text.getBytes(StandardCharsets.UTF_8));
            assertThat(unwrap(gzip(bytes))).isEqualTo(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void joinedGzipFilesAreReadWholeFromAPipe() throws IOException {
        InputStream pipe = new SequenceInputStream(
                new ByteArrayInputStream(gzip(new byte[] {1, 2})), new ByteArrayInputStream(gzip(new byte[] {3})));

        assertThat(new OnlyFile(pipe, List.of()).readAllBytes()).containsExactly(1, 2, 3);
    }

    @Test
    void softSymbolsThatBeginLikeAByteOrderMarkAreLeftAlone() throws IOException {
        byte[] symbols = {-1, -2, 30, -28, 35, 41, -33, -25, 29, 31, -40, 22, 27, -30, 33, 36};

        assertThat(unwrap(symbols)).isEqualTo(symbols);
    }

    private static byte[] unwrap(byte[] bytes) throws IOException {
        return new OnlyFile(new ByteArrayInputStream(bytes), List.of()).readAllBytes();
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
