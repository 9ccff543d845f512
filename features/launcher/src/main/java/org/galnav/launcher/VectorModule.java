package org.galnav.launcher;

/**
 * Loads the Vector API for the SIMD kernel. The JVM's own way, {@code --add-modules}, prints a warning on every run and
 * turns off part of class-data sharing, so the launcher asks the module system directly.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Whether the module is there now. Without it the portable kernel does the work. */
    static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException unavailable) {
            return false;
        }
    }
}
