package org.galnav.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

    private final Writer out;
    private final PrintWriter err;
    private final ProgressBar progress;
    private final Map<String, Long> problems = new HashMap<>();
    private int status;

    Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this.out = new BufferedWriter(new CheckedWriter(out), 1 << 16);
        this.err = err;
        this.progress = new ProgressBar(err, interactive);
    }

    /** Standard output, buffered. Writing fails with an {@link IOException} once nobody reads it. */
    public Writer out() {
        progress.clear();
        return out;
    }

    /** Writes a line to standard output, with numbers as in every locale. */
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
    }

    /**
     * Begins an output that is written bit by bit, or as bytes.
     *
     * @throws GalnavException if it cannot be written
     */
    public Output create(Path file) {
        return new Output(AtomicFile.create(file));
    }

    /** Writes a result to a file, whole or not at all; or to standard output if no file is named. */
    public void write(@Nullable Path file, AtomicFile.Content content) throws IOException {
        if (file == null) {
            content.writeTo(out());
        } else {
            AtomicFile.write(file, content);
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
        progress.show(label, fraction);
    }

    int status() {
        return status;
    }

    /** Standard output takes no more, as after {@code | head}. */
    static final class OutputClosedException extends IOException {
        private static final long serialVersionUID = 1;
    }

    /** A PrintWriter swallows errors, so that a command would compute a day of rows for a closed pipe. */
    private static final class CheckedWriter extends Writer {
        private final PrintWriter target;

        CheckedWriter(PrintWriter target) {
            this.target = target;
        }

        @Override
        public void write(char[] text, int offset, int count) throws IOException {
            target.write(text, offset, count);
            flush();
        }

        @Override
        public void flush() throws IOException {
            if (target.checkError()) {
                throw new OutputClosedException();
            }
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
