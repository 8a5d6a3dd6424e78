package dev.unstuck.verify.worker;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A worker's folder for temporary files. A killed JVM cleans up nothing, so whichever side survives deletes it. */
record Scratch(Path folder) {
    static Scratch create() throws IOException {
        return new Scratch(Files.createTempDirectory("unstuck-worker-"));
    }

    /** Deletes what it can: Windows keeps a library that is still loaded. */
    void delete() {
        delete(folder.toFile());
    }

    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        file.delete();
    }
}
