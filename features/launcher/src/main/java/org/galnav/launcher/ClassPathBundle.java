package org.galnav.launcher;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.Constants;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;

/** A bundle whose classes are on the class path. It holds at most the description of its components. */
final class ClassPathBundle implements ConnectModule, ConnectContent {
    static final String COMPONENTS = "Service-Component";

    private static final String DESCRIPTION = "OSGI-INF/components.xml";

    private final Map<String, String> headers;
    private final Map<String, ConnectEntry> entries;

    private ClassPathBundle(String name, String header, String value, Map<String, ConnectEntry> entries) {
        this.headers =
                Map.of(Constants.BUNDLE_MANIFESTVERSION, "2", Constants.BUNDLE_SYMBOLICNAME, name, header, value);
        this.entries = entries;
    }

    static ClassPathBundle withActivator(String name, String activator) {
        return new ClassPathBundle(name, Constants.BUNDLE_ACTIVATOR, activator, Map.of());
    }

    static ClassPathBundle withComponents(String name, String xml) {
        return new ClassPathBundle(name, COMPONENTS, DESCRIPTION, Map.of(DESCRIPTION, new Description(xml)));
    }

    @Override
    public ConnectContent getContent() {
        return this;
    }

    @Override
    public Optional<Map<String, String>> getHeaders() {
        return Optional.of(headers);
    }

    @Override
    public Iterable<String> getEntries() {
        return entries.keySet();
    }

    @Override
    public Optional<ConnectEntry> getEntry(String path) {
        return Optional.ofNullable(entries.get(path));
    }

    @Override
    public Optional<ClassLoader> getClassLoader() {
        return Optional.of(ClassLoader.getSystemClassLoader());
    }

    @Override
    public void open() {}

    @Override
    public void close() {}

    private static final class Description implements ConnectEntry {
        private final byte[] bytes;

        Description(String xml) {
            bytes = xml.getBytes(StandardCharsets.UTF_8);
        }

        @Override
        public String getName() {
            return DESCRIPTION;
        }

        @Override
        public long getContentLength() {
            return bytes.length;
        }

        @Override
        public long getLastModified() {
            return 0;
        }

        @Override
        public InputStream getInputStream() {
            return new ByteArrayInputStream(bytes);
        }
    }
}
