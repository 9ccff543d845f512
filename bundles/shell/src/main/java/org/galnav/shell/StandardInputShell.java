package org.galnav.shell;

import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.spi.ToolProvider;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The shell of {@code galnav serve}: a Gogo command a line, until {@code exit} or the end of the input. */
@Component(service = ToolProvider.class, property = "name=galnav-shell")
public final class StandardInputShell implements ToolProvider {
    /** The status for an input that was empty from the start, as a daemon's is, or that the host's end cut short. */
    private static final int NO_INPUT = -1;

    private static final int UNUSABLE = 2;
    private static final int MAX_LINE_BYTES = 1 << 20;

    private final CommandProcessor gogo;

    @Activate
    public StandardInputShell(@Reference CommandProcessor gogo) {
        this.gogo = gogo;
    }

    @Override
    public String name() {
        return "galnav-shell";
    }

    /** Returns the exit status of the last command. */
    @Override
    public int run(PrintWriter out, PrintWriter err, String... args) {
        boolean interactive = onTerminal();
        int status = interactive ? 0 : NO_INPUT;
        // Gogo redirects System.in and System.out to the session's streams, so these must not be the same.
        InputStream in = new FileInputStream(FileDescriptor.in);
        try (CommandSession session = gogo.createSession(
                in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err))) {
            session.put("SCOPE", ShellCommand.SCOPE + ":gogo:felix:*");
            while (true) {
                out.print(interactive ? "galnav> " : "");
                out.flush();
                String line = readLine(in);
                if (line == null) {
                    return status;
                }
                if (line.equals("exit")) {
                    return Math.max(0, status);
                }
                if (!line.isEmpty() && !line.startsWith("#")) {
                    status = execute(session, line, out, err);
                }
            }
        } catch (InterruptedException hostIsStopping) {
            return NO_INPUT;
        } catch (IOException e) {
            // As under nohup, which leaves a standard input that cannot be read.
            err.println("galnav: standard input: " + e.getMessage());
            return status == NO_INPUT ? NO_INPUT : UNUSABLE;
        }
    }

    @SuppressWarnings("SystemConsoleNull") // isTerminal exists only from Java 22 on
    private static boolean onTerminal() {
        try {
            return System.console() != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(System.console());
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    private static int execute(CommandSession session, String line, PrintWriter out, PrintWriter err)
            throws InterruptedException {
        try {
            session.put(GogoCommand.STATUS, 0);
            Object result = session.execute(line);
            if (result != null) {
                out.println(session.format(result, Converter.INSPECT));
            }
            return session.get(GogoCommand.STATUS) instanceof Integer status ? status : 0;
        } catch (InterruptedException e) {
            throw e;
        } catch (Exception e) {
            err.println("galnav: " + Objects.requireNonNullElse(e.getMessage(), e));
            return UNUSABLE;
        }
    }

    /** Unbuffered, so that what follows the line is left for a command that reads standard input. */
    private static @Nullable String readLine(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                return line.size() == 0 ? null : text(line);
            }
            if (line.size() == MAX_LINE_BYTES) {
                throw new IOException("a line is longer than 1 MiB");
            }
            line.write(next);
        }
        return text(line);
    }

    private static String text(ByteArrayOutputStream line) {
        return line.toString(StandardCharsets.UTF_8).replace("\uFEFF", "").strip();
    }
}
