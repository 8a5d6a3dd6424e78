package dev.unstuck.cli.command;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;

/** Puts a failure into a sentence for the user. */
final class Failures {
    private Failures() {}

    static String describe(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; allow more with UNSTUCK_JAVA_OPTIONS=-Xmx8g";
        }
        if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": no such file or folder";
        }
        if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied";
        }
        if (failure instanceof IOException || failure instanceof InvalidPathException) {
            return failure.getMessage();
        }
        return "an internal fault, which we would like to hear of: " + failure;
    }
}
