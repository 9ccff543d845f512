package org.galnav.shell;

import java.util.spi.ToolProvider;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.util.tracker.ServiceTracker;

/** Gives the shell a command for each command service, for as long as that service is there. */
@Component(service = {})
public final class ShellCommands {
    private static final String NAME = "galnav.command";

    private final ServiceTracker<Object, Runnable> tracker;

    /** The session factory is not of its own type, since only Karaf has the package. */
    @Activate
    public ShellCommands(
            BundleContext context,
            @Reference(target = "(name=galnav)") ToolProvider galnav,
            @Reference(
                            service = SessionFactory.class,
                            cardinality = ReferenceCardinality.OPTIONAL,
                            policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    Object karaf)
            throws InvalidSyntaxException {
        tracker = new ServiceTracker<>(context, context.createFilter("(" + NAME + "=*)"), null) {
            @Override
            public Runnable addingService(ServiceReference<Object> service) {
                ShellCommand command = new ShellCommand(String.valueOf(service.getProperty(NAME)), galnav);
                return karaf == null ? GogoCommand.register(command, context) : KarafCommand.register(command, karaf);
            }

            @Override
            public void removedService(ServiceReference<Object> service, Runnable unregister) {
                unregister.run();
            }
        };
        tracker.open(true);
    }

    @Deactivate
    void close() {
        tracker.close();
    }
}
