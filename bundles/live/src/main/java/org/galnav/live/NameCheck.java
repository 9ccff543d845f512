package org.galnav.live;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.live.task.Misnamed;
import org.galnav.live.task.TaskState;
import org.galnav.live.task.Worker;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** Shows a misspelt configuration file in the status. No component is made for one, so none could complain of it. */
@Component(service = {})
public final class NameCheck {
    private static final Duration PERIOD = Duration.ofSeconds(2);

    private final ConfigurationAdmin configurations;
    private final ServiceComponentRuntime components;
    private final BundleContext context;
    private final Journal journal;
    private final Map<String, TaskState> shown = new ConcurrentHashMap<>();
    private final Worker worker;

    @Activate
    public NameCheck(
            @Reference ConfigurationAdmin configurations,
            @Reference ServiceComponentRuntime components,
            @Reference Journal journal,
            BundleContext context) {
        this.configurations = configurations;
        this.components = components;
        this.context = context;
        this.journal = journal;
        // A look fails if a configuration is deleted meanwhile, and the next one does not.
        worker = new Worker("name check", this::look, failure -> {});
    }

    @Deactivate
    void close() {
        worker.close();
        show(Set.of());
    }

    private Duration look() {
        // A component without a PID of its own has its name for one.
        Misnamed misnamed = new Misnamed(components.getComponentDescriptionDTOs().stream()
                .flatMap(component -> Stream.of(component.configurationPid).filter(pid -> !pid.equals(component.name)))
                .filter(pid -> pid.startsWith("org.galnav."))
                .collect(Collectors.toSet()));
        show(Stream.concat(
                        configured().map(one -> check(one, misnamed)),
                        watchedFiles().map(misnamed::ofFile))
                .flatMap(Optional::stream)
                .collect(Collectors.toSet()));
        return PERIOD;
    }

    private static Optional<String> check(Configuration configuration, Misnamed misnamed) {
        String[] parts = configuration.getPid().split("~", 2);
        return misnamed.ofPid(
                Objects.requireNonNullElse(configuration.getFactoryPid(), parts[0]),
                parts.length > 1 ? "-" + parts[1] : "");
    }

    private Stream<Configuration> configured() {
        try {
            return Stream.ofNullable(configurations.listConfigurations(null)).flatMap(Stream::of);
        } catch (IOException | InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private Stream<String> watchedFiles() {
        return Stream.ofNullable(context.getProperty("felix.fileinstall.dir"))
                .flatMap(folders -> Stream.of(folders.split(",", -1)))
                .flatMap(folder -> Stream.ofNullable(new File(folder.strip()).list()))
                .flatMap(Stream::of);
    }

    private void show(Set<String> warnings) {
        for (String old : List.copyOf(shown.keySet())) {
            if (!warnings.contains(old)) {
                Optional.ofNullable(shown.remove(old)).ifPresent(TaskState::close);
            }
        }
        warnings.forEach(warning -> shown.computeIfAbsent(warning, first -> journal.open("configuration"))
                .trouble(warning));
    }
}
