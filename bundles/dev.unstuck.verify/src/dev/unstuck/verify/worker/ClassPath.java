package dev.unstuck.verify.worker;

import java.io.File;
import java.io.IOException;
import java.util.List;

/** The plain class path on which a worker finds the same code as its parent. */
final class ClassPath {
    private ClassPath() {}

    static List<String> ofVerifier() throws IOException {
        if (ClassPath.class.getClassLoader() == ClassLoader.getSystemClassLoader()) {
            return List.of(System.getProperty("java.class.path").split(File.pathSeparator));
        }
        return BundleClassPath.of(ClassPath.class);
    }
}
