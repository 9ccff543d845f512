package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.testing.logs.Log;
import org.galnav.testing.logs.Nominal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of waiting records when {@code serve} ends. */
class ExitTest {
    @TempDir
    Path folder;

    @Test
    void whatCannotBeWrittenIsNamedAndTheExitIsAFailure() throws Exception {
        Files.writeString(folder.resolve("out"), "a file where the folder should be");

        try (Shell shell = serve("file = " + Log.SHORT.path())) {
            Await.until(() -> assertThat(shell.run("status")).contains(Log.SHORT.sets() + " Ephemeris", "TROUBLE"));
            shell.type("exit");

            assertThat(shell.exitStatus()).isEqualTo(2);
            assertThat(shell.transcript()).contains("export nav: ends with " + Log.SHORT.sets() + " ephemerides");
        }
    }

    @Test
    void aSetThatWaitsForItsStatusIsWritten() throws Exception {
        // The second set begins after ten minutes, and the stream stops just short of its word 5.
        Path symbols = Files.write(
                folder.resolve("cut.i8"), new Nominal(new Satellite(19), Signal.E1B, "2026-01-01T12:09", 85).symbols());

        try (Shell shell = serve("file = " + symbols + "\nsignal = e1b\nprn = E19\ninput = i8")) {
            Await.until(() -> assertThat(shell.run("status")).containsPattern("inav +4[0-9] "));
            shell.type("exit");

            assertThat(shell.exitStatus()).isZero();
            assertThat(Files.readAllLines(folder.resolve("out/galnav-2026-01-01.rnx")))
                    .filteredOn(line -> line.startsWith("E19"))
                    .hasSize(2);
        }
    }

    private Shell serve(String source) throws IOException {
        Path config = Files.createDirectory(folder.resolve("etc"));
        Files.writeString(config.resolve("org.galnav.export-nav.cfg"), "folder = out\ninterval = 0.01\n");
        Files.writeString(config.resolve("org.galnav.source-rx.cfg"), source);
        return new Shell(Shell.serve(Built.HOME, "--config", "etc"), folder);
    }
}
