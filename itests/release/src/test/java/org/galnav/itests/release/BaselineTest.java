package org.galnav.itests.release;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Compares the exported packages with those of the last release, by bnd's rules. A new bundle has no baseline. */
class BaselineTest {
    private final Tree released = Tree.released();

    @Test
    void noPackageBreaksAndEachThatGrowsHasANewVersion() throws Exception {
        List<String> faults = new ArrayList<>();
        for (String bundle : released.bundles()) {
            try (Jar now = open(Tree.CURRENT, bundle);
                    Jar then = open(released, bundle)) {
                faults.addAll(faults(now, then));
            }
        }

        assertThat(faults).isEmpty();
    }

    @Test
    void aLostClassAndAnAdditionUnderTheOldVersionAreBothFound() throws Exception {
        try (Jar whole = open(released, "coding");
                Jar less = open(released, "coding")) {
            less.remove("org/galnav/coding/Crc.class");

            assertThat(faults(less, whole))
                    .singleElement()
                    .asString()
                    .contains("org.galnav.coding breaks", "REMOVED org.galnav.coding.Crc");
            assertThat(faults(whole, less))
                    .singleElement()
                    .asString()
                    .contains("org.galnav.coding needs version 1.1.0", "ADDED org.galnav.coding.Crc");
        }
    }

    @Test
    void everyFeatureStillInstallsItsBundles() throws IOException {
        Features then = Features.read(released.resolve("features/karaf/src/main/feature/features.xml"));
        Features now = Features.built();

        assertThat(then.byName().keySet())
                .contains("galnav-core")
                .allSatisfy(name -> assertThat(now.bundles(name)).as(name).containsAll(then.bundles(name)));
    }

    private static Jar open(Tree tree, String bundle) throws IOException {
        return new Jar(tree.jar(bundle).toFile());
    }

    /** A break is a fault under any version, though bnd would allow it under a new major one. */
    private static List<String> faults(Jar now, Jar then) throws Exception {
        List<String> faults = new ArrayList<>();
        try (Processor reporter = new Processor()) {
            for (Baseline.Info info : new Baseline(reporter, new DiffPluginImpl()).baseline(now, then, null)) {
                Delta delta = info.packageDiff.getDelta();
                if (delta == Delta.MAJOR || delta == Delta.REMOVED) {
                    faults.add(info.packageName + " breaks:" + changes(info.packageDiff, "\n  "));
                } else if (info.mismatch) {
                    faults.add(info.packageName + " needs version " + info.suggestedVersion + ":"
                            + changes(info.packageDiff, "\n  "));
                }
            }
        }
        return faults;
    }

    private static String changes(Diff diff, String indent) {
        Delta delta = diff.getDelta();
        if (delta == Delta.UNCHANGED || delta == Delta.IGNORED) {
            return "";
        }
        String line = indent + delta + " " + diff.getName();
        return delta == Delta.ADDED || delta == Delta.REMOVED
                ? line
                : diff.getChildren().stream()
                        .map(child -> changes(child, indent + "  "))
                        .collect(Collectors.joining("", line, ""));
    }
}
