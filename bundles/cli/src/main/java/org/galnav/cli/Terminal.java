package org.galnav.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.galnav.api.NoResultException;
import org.galnav.api.export.AtomicFile;
import org.galnav.api.pipeline.Problem;
import org.jspecify.annotations.Nullable;

/** Where one run of a command writes, and how it ends. */
public final class Terminal {
    /** The exit status when the input gave no usable result, or a check failed. */
    public static final int NO_RESULT = 1;

    /** The exit status for wrong usage, or a file that cannot be read or written. */
    public static final int UNUSABLE = 2;

    private static final int PROBLEMS_SHOWN_PER_SOURCE = 20;

    private final StandardOutput standard;
    private final PrintWriter err;
    private final ProgressBar progress;
    private final Map<String, Long> problems = new HashMap<>();
    private boolean standardTaken;
    private int status;

    Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this.standard = new StandardOutput(out);
        this.err = err;
        this.progress = new ProgressBar(err, interactive);
    }

    /**
     * Where the summary goes: standard output, or standard error if an output is named {@code -}. Once nobody reads
     * standard output, writing to it ends a command that has no file to finish.
     */
    public Writer out() {
        progress.clear();
        return standardTaken ? err : standard.text();
    }

    /** Writes a line to {@link #out()}, with numbers as in every locale. */
    @SuppressWarnings("AnnotateFormatMethod")
    public void println(String format, Object... values) throws IOException {
        out().write(String.format(Locale.ROOT, format, values) + "\n");
    }

    /**
     * Refuses, before any work is done, outputs that cannot be written or would destroy an input or one another. Null
     * stands for an output that was not asked for.
     */
    public void checkOutputs(List<Path> inputs, @Nullable Path... outputs) {
        OutputPaths.check(inputs, outputs);
        Stream.of(outputs).filter(Objects::nonNull).forEach(this::expect);
    }

    /** Refuses a name that cannot be a folder to write into. */
    public void checkFolder(Path folder) {
        OutputPaths.checkFolder(folder);
        expect(folder);
    }

    /**
     * Begins an output that is written bit by bit, or as bytes.
     *
     * @throws GalnavException if it cannot be written
     */
    public Output create(Path file) {
        expect(file);
        return file.equals(Output.STANDARD) ? new Output(standard) : new Output(file);
    }

    /** Writes a result as an {@link Output}, whole or not at all; or to {@link #out()} if no file is named. */
    public void write(@Nullable Path file, AtomicFile.Content content) throws IOException {
        if (file == null) {
            content.writeTo(out());
            return;
        }
        try (Output output = create(file)) {
            content.writeTo(output.writer());
            output.commit();
        } catch (IOException e) {
            throw GalnavException.ofFile(file, "write", e);
        }
    }

    /** One line on standard error. */
    public void warn(String message) {
        progress.clear();
        err.println("galnav: " + printable(message));
        err.flush();
    }

    /** A line on standard error for each of a source's first problems. */
    public void warn(Problem problem) {
        if (standard.hasEnded()) {
            // The run was cut short, so the pipeline tells of data that it still held.
            return;
        }
        long count = problems.merge(problem.source(), 1L, Long::sum);
        if (count <= PROBLEMS_SHOWN_PER_SOURCE) {
            warn(problem.toString());
        } else if (count == PROBLEMS_SHOWN_PER_SOURCE + 1) {
            warn(problem.source() + ": further problems are only counted");
        }
    }

    /** Text from a user's file, without the control characters that would steer a terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    /** Reports a failure and sets the exit status, while the rest of the work goes on. */
    public void fail(GalnavException failure) {
        warn(String.valueOf(failure.getMessage()));
        exitWith(failure instanceof NoResultException ? NO_RESULT : UNUSABLE);
    }

    /** Raises the exit status. */
    public void exitWith(int atLeast) {
        status = Math.max(status, atLeast);
    }

    /** Shows how far a long job has come, on an interactive terminal only. It is cheap enough to call often. */
    public void progress(String label, double fraction) {
        // A bar would be drawn among the rows of standard output.
        if (!standardTaken) {
            progress.show(label, fraction);
        }
    }

    /** Writes what is buffered, and gives the exit status. */
    int finish() {
        standard.outlastReader();
        progress.clear();
        err.flush();
        try {
            standard.text().flush();
        } catch (IOException e) {
            fail(GalnavException.ofFile("output", "write", e));
        }
        return status;
    }

    /** Whether nobody reads standard output any more. */
    boolean unread() {
        return standard.closed();
    }

    private void expect(Path output) {
        if (output.equals(Output.STANDARD)) {
            standardTaken = true;
        } else {
            standard.outlastReader();
        }
    }
}
