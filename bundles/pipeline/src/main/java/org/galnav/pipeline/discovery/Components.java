package org.galnav.pipeline.discovery;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.jspecify.annotations.Nullable;

/**
 * The components on a class path. Each is made by the longest public constructor that takes only services, lists of
 * services and a map of its properties.
 */
public final class Components {
    private final ClassLoader loader;
    private final List<Description> byRisingRank;
    private final Set<Description> underWay = new HashSet<>();

    public Components(ClassLoader loader) {
        this.loader = loader;
        List<Description> found = new ArrayList<>(Descriptions.on(loader));
        Collections.reverse(found);
        found.sort(Comparator.comparingInt(Description::rank));
        byRisingRank = found;
    }

    public <T> T make(Class<T> type) {
        return make(type, Map.of());
    }

    private <T> T make(Class<T> type, Map<String, String> properties) {
        Constructor<?> constructor = Stream.of(type.getConstructors())
                .filter(candidate -> Stream.of(candidate.getParameters()).allMatch(Components::canGive))
                .max(Comparator.comparingInt(Constructor::getParameterCount))
                .orElseThrow(() ->
                        cannotMake(type.getName(), "it has no public constructor that takes only services", null));
        Object[] arguments = Stream.of(constructor.getParameters())
                .map(parameter -> parameter.getType().equals(Map.class) ? properties : services(type, parameter))
                .toArray();
        try {
            return type.cast(constructor.newInstance(arguments));
        } catch (ReflectiveOperationException e) {
            throw failed(type.getName(), e);
        }
    }

    private static boolean canGive(Parameter parameter) {
        Class<?> type = listedService(parameter).orElse(parameter.getType());
        return type.equals(Map.class)
                || (type.isInterface()
                        && !type.isAnnotation()
                        && !type.getName().startsWith("java."));
    }

    /** All for a list, and otherwise the one of the highest rank. */
    private Object services(Class<?> user, Parameter parameter) {
        Optional<Class<?>> listed = listedService(parameter);
        String service = listed.orElse(parameter.getType()).getName();
        Stream<Description> providers =
                byRisingRank.stream().filter(component -> component.services().contains(service));
        return listed.isPresent()
                ? providers.map(this::provider).toList()
                : provider(providers
                        .reduce((lower, higher) -> higher)
                        .orElseThrow(() ->
                                cannotMake(user.getName(), "nothing on the class path provides " + service, null)));
    }

    private Object provider(Description component) {
        if (component.needsFramework()) {
            throw cannotMake(
                    component.className(),
                    "it needs Declarative Services to configure it or to give it a service",
                    null);
        }
        if (!underWay.add(component)) {
            throw cannotMake(component.className(), "it needs a service that needs it", null);
        }
        try {
            Object provider = make(loader.loadClass(component.className()), component.properties());
            if (!component.activate().isEmpty()) {
                activate(provider, component);
            }
            return provider;
        } catch (ClassNotFoundException | LinkageError e) {
            throw cannotMake(component.className(), "a class is missing or does not fit: " + e.getMessage(), e);
        } finally {
            underWay.remove(component);
        }
    }

    /** As in a host that has no configuration for it. */
    private static void activate(Object provider, Description component) {
        Method method = Stream.of(provider.getClass().getDeclaredMethods())
                .filter(candidate -> candidate.getName().equals(component.activate())
                        && Stream.of(candidate.getParameterTypes()).allMatch(Map.class::equals))
                .findFirst()
                .orElseThrow(
                        () -> cannotMake(component.className(), "it needs Declarative Services to activate it", null));
        try {
            method.setAccessible(true);
            method.invoke(
                    provider,
                    Collections.nCopies(method.getParameterCount(), component.properties())
                            .toArray());
        } catch (ReflectiveOperationException e) {
            throw failed(component.className(), e);
        }
    }

    private static GalnavException failed(String className, ReflectiveOperationException e) {
        return cannotMake(className, String.valueOf(e instanceof InvocationTargetException ? e.getCause() : e), e);
    }

    private static Optional<Class<?>> listedService(Parameter parameter) {
        return parameter.getParameterizedType() instanceof ParameterizedType list
                        && list.getRawType().equals(List.class)
                        && list.getActualTypeArguments()[0] instanceof Class<?> service
                ? Optional.of(service)
                : Optional.empty();
    }

    private static GalnavException cannotMake(String className, String reason, @Nullable Throwable cause) {
        String message = "cannot make " + className + ": " + reason;
        return cause == null ? new GalnavException(message) : new GalnavException(message, cause);
    }
}
