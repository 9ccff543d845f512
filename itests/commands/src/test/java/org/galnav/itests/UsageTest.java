package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;

class UsageTest {
    @Test
    void everyBundleOfTheDistributionResolvesAndStarts() {
        assertThat(Galnav.DISTRIBUTION.context().getBundles()).allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            decodes                     | no command 'decodes'; did you mean 'decode'?
            deocde x                    | did you mean 'decode'?
            pos                         | did you mean 'positions'?
            help verfy                  | did you mean 'verify'?
            version                     | did you mean '--version'?
            coffee                      | no command 'coffee'; there are
            decode x --rinx y           | Unknown option: '--rinx'; did you mean '--rinex'?
            decode x -json              | did you mean '--json'?
            decode x --yumma=y          | did you mean '--yuma'?
            sky x --siet 1,2,3          | did you mean '--site'?
            decode x --coffee           | Unknown option: '--coffee'; see 'galnav decode --help'
            decode x --processor a:b    | takes NAME or NAME:KEY=VALUE
            decode x --processor coffee | no processor 'coffee'
            """)
    void aMistakeGetsOneLineWithTheNearestWordAndStatusTwo(String command, String message) {
        Galnav.Result result = Galnav.run((Object[]) command.split(" "));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains(message);
    }

    @ParameterizedTest
    @CsvSource({"tra, transmit", "decode --yu, --yuma", "sky x --si, --signal --site", "decode --rinex com, complete"})
    void bashCompletesCommandsOptionsAndFiles(String typed, String offered, @TempDir Path folder)
            throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("complete"), Galnav.succeed("completion").out());
        String script = """
                source ./complete
                COMP_WORDS=(galnav $1) COMP_LINE="galnav $1"
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                $(complete -p galnav | sed 's/.*-F \\([^ ]*\\).*/\\1/')
                echo "${COMPREPLY[@]}"
                """;
        Process bash = new ProcessBuilder("bash", "-c", script, "bash", typed)
                .directory(folder.toFile())
                .start();

        assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                        .strip()
                        .split(" "))
                .containsExactlyInAnyOrder(offered.split(" "));
        assertThat(bash.waitFor()).isZero();
    }
}
