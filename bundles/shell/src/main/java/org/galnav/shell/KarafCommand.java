package org.galnav.shell;

import java.util.List;
import java.util.Objects;
import org.apache.karaf.shell.api.console.Command;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Parser;
import org.apache.karaf.shell.api.console.Registry;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.jspecify.annotations.Nullable;

/** A command in Karaf's own registry, where its {@code help} looks. */
record KarafCommand(ShellCommand command) implements Command {
    /** Returns what takes the command away again. */
    static Runnable register(ShellCommand command, Object sessionFactory) {
        Registry registry = ((SessionFactory) sessionFactory).getRegistry();
        Command entry = new KarafCommand(command);
        registry.register(entry);
        return () -> registry.unregister(entry);
    }

    @Override
    public String getScope() {
        return ShellCommand.SCOPE;
    }

    @Override
    public String getName() {
        return command.name();
    }

    @Override
    public String getDescription() {
        return command.summary();
    }

    @Override
    public @Nullable Completer getCompleter(boolean scoped) {
        String word = scoped ? getName() : getScope() + ":" + getName();
        return (session, line, candidates) -> {
            String typed = Objects.requireNonNullElse(line.getCursorArgument(), "");
            if (line.getCursorArgumentIndex() > 0 || !word.startsWith(typed)) {
                return -1;
            }
            candidates.add(word + " ");
            return line.getBufferPosition() - line.getArgumentPosition();
        };
    }

    @Override
    public @Nullable Parser getParser() {
        return null;
    }

    @Override
    public @Nullable Object execute(Session session, List<Object> arguments) {
        command.run(session.currentDir(), arguments);
        return null;
    }
}
