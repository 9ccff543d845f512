package org.galnav.pipeline.discovery;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.jspecify.annotations.Nullable;

/** The components on a class path. Each is made by the public constructor that takes the most lists of services. */
public final class Components {
    private final ClassLoader loader;
    private final List<Description> byRisingRank;

    public Components(ClassLoader loader) {
        this.loader = loader;
        List<Description> found = new ArrayList<>(Descriptions.on(loader));
        Collections.reverse(found);
        found.sort(Comparator.comparingInt(Description::rank));
        byRisingRank = found;
    }

    public <T> T make(Class<T> type) {
        Constructor<?> constructor = Stream.of(type.getConstructors())
                .filter(candidate -> Stream.of(candidate.getGenericParameterTypes())
                        .allMatch(parameter -> listedService(parameter).isPresent()))
                .max(Comparator.comparingInt(Constructor::getParameterCount))
                .orElseThrow(() -> cannotMake(type.getName(), "it has no public constructor without arguments", null));
        Object[] lists = Stream.of(constructor.getGenericParameterTypes())
                .map(parameter -> providers(listedService(parameter).orElseThrow()))
                .toArray();
        try {
            return type.cast(constructor.newInstance(lists));
        } catch (ReflectiveOperationException e) {
            throw cannotMake(
                    type.getName(), String.valueOf(e instanceof InvocationTargetException ? e.getCause() : e), e);
        }
    }

    private List<Object> providers(Class<?> service) {
        return byRisingRank.stream()
                .filter(component -> component.services().contains(service.getName()))
                .map(this::provider)
                .toList();
    }

    private Object provider(Description component) {
        if (component.needsFramework()) {
            throw cannotMake(component.className(), "it needs Declarative Services to activate or configure it", null);
        }
        try {
            return make(loader.loadClass(component.className()));
        } catch (ClassNotFoundException | LinkageError e) {
            throw cannotMake(component.className(), "a class is missing or does not fit: " + e.getMessage(), e);
        }
    }

    private static Optional<Class<?>> listedService(Type parameter) {
        return parameter instanceof ParameterizedType list
                        && list.getRawType().equals(List.class)
                        && list.getActualTypeArguments()[0] instanceof Class<?> service
                        && service.isInterface()
                ? Optional.of(service)
                : Optional.empty();
    }

    private static GalnavException cannotMake(String className, String reason, @Nullable Throwable cause) {
        String message = "cannot make " + className + ": " + reason;
        return cause == null ? new GalnavException(message) : new GalnavException(message, cause);
    }
}
