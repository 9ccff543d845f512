package org.galnav.cli.serve;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.galnav.cli.Subcommand;
import org.galnav.cli.Terminal;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code galnav serve}. It checks the options and leaves the rest to the launcher, so no other host has it. */
@Command(
        name = "serve",
        description = {
            "Stay up as a small host for live streams, with a shell on standard input.",
            "It ends at 'exit' or when the commands end; with no input at all it runs until it is stopped."
        })
@Component(name = "org.galnav.cli.ServeCommand", scope = ServiceScope.PROTOTYPE, property = Subcommand.NAME + "=serve")
public final class ServeCommand implements Subcommand {
    private static final Pattern ADDRESS = Pattern.compile("(?:(.+):)?([0-9]{1,5})");

    private final Consumer<Map<String, String>> launcher;

    @Option(names = "--deploy", paramLabel = "DIR", description = "Install, update and remove the bundles put here.")
    @Nullable
    Path deploy;

    @Option(
            names = "--config",
            paramLabel = "DIR",
            description = "Follow the .cfg files here, such as org.galnav.source-NAME.cfg.")
    @Nullable
    Path config;

    @Option(
            names = "--http",
            paramLabel = "[HOST:]PORT",
            description =
                    "Serve the operator's page and the Web Console, on 127.0.0.1 unless a host is named. The passwords of"
                            + " admin and of viewer, who only reads, are GALNAV_PASSWORD and GALNAV_VIEWER_PASSWORD, or else"
                            + " ones that are made and printed for this run.")
    @Nullable
    String http;

    @Activate
    public ServeCommand(@Reference(target = "(name=galnav-host)") Consumer<Map<String, String>> launcher) {
        this.launcher = launcher;
    }

    @Override
    public void run(Terminal terminal) {
        Map<String, String> order = new HashMap<>();
        if (http != null) {
            InetSocketAddress address = freeAddress(http);
            order.put("host", address.getAddress().getHostAddress());
            order.put("port", Integer.toString(address.getPort()));
        }
        order.put(
                "folders",
                Stream.of(deploy, config)
                        .filter(Objects::nonNull)
                        .map(ServeCommand::prepare)
                        .distinct()
                        .collect(Collectors.joining(",")));
        launcher.accept(order);
    }

    private static String prepare(Path folder) {
        String name = folder.toAbsolutePath().normalize().toString();
        if (name.contains(",")) {
            throw new GalnavException(name + ": File Install cannot watch a folder whose path has a comma");
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new GalnavException(folder + ": is not a folder");
        }
        try {
            Files.createDirectories(Files.exists(folder) ? folder.toRealPath() : folder);
        } catch (IOException e) {
            throw GalnavException.ofFile(folder, "create", e);
        }
        return name;
    }

    /** Tried here, since the web server would only log its failure. Port 0 becomes a free one. */
    private static InetSocketAddress freeAddress(String text) {
        Matcher parts = ADDRESS.matcher(text);
        if (!parts.matches()) {
            throw new GalnavException("--http takes PORT or HOST:PORT, not '" + text + "'");
        }
        try (ServerSocket trial = new ServerSocket()) {
            trial.bind(new InetSocketAddress(
                    Objects.requireNonNullElse(parts.group(1), "127.0.0.1"), Integer.parseInt(parts.group(2))));
            return new InetSocketAddress(trial.getInetAddress(), trial.getLocalPort());
        } catch (IOException | IllegalArgumentException e) {
            throw new GalnavException("--http " + text + ": cannot listen there: " + e.getMessage(), e);
        }
    }
}
