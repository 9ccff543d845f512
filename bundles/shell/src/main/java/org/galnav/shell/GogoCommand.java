package org.galnav.shell;

import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;

/**
 * A command as a Gogo service. Gogo runs any {@link Function}, but its {@code help} knows a command only by an annotated
 * method of the same name. The names are not known beforehand, so each gets a subclass made with such a method.
 */
class GogoCommand implements Function {
    /** The session variable with the exit status of the last command. */
    static final String STATUS = "galnav_status";

    private final ShellCommand command;

    GogoCommand(ShellCommand command) {
        this.command = command;
    }

    /** Returns what takes the command away again. */
    static Runnable register(ShellCommand command, BundleContext context) {
        Map<String, String> properties = Map.of(
                CommandProcessor.COMMAND_SCOPE, ShellCommand.SCOPE, CommandProcessor.COMMAND_FUNCTION, command.name());
        return context.registerService(Function.class, new OnDemand(command), FrameworkUtil.asDictionary(properties))
                ::unregister;
    }

    @Override
    public @Nullable Object execute(CommandSession session, List<Object> arguments) {
        session.put(STATUS, command.run(session.currentDir(), arguments));
        return null;
    }

    private static byte[] subclass(String method, String help) {
        String parent = Type.getInternalName(GogoCommand.class);
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, parent + "WithHelp", null, parent, null);

        String signature = Type.getMethodDescriptor(Type.VOID_TYPE, Type.getType(ShellCommand.class));
        MethodVisitor constructor = type.visitMethod(0, "<init>", signature, null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitVarInsn(Opcodes.ALOAD, 1);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", signature, false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);

        // Native, since it is never called and so needs no body.
        var descriptor = type.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_NATIVE, method, "()V", null, null)
                .visitAnnotation(Type.getDescriptor(Descriptor.class), true);
        descriptor.visit("value", help);
        descriptor.visitEnd();
        return type.toByteArray();
    }

    /** Asks for the help only when the shell does, by when the command has surely reached the tool. */
    private record OnDemand(ShellCommand command) implements ServiceFactory<Function> {
        @Override
        public Function getService(Bundle user, ServiceRegistration<Function> registration) {
            try {
                return (Function) MethodHandles.lookup()
                        .defineHiddenClass(subclass(command.name(), command.usage()), true)
                        .lookupClass()
                        .getDeclaredConstructor(ShellCommand.class)
                        .newInstance(command);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        public void ungetService(Bundle user, ServiceRegistration<Function> registration, Function service) {}
    }
}
