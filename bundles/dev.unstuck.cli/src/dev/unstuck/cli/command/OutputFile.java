package dev.unstuck.cli.command;

import dev.unstuck.language.project.SourceText;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** The file that {@code --output} names. It is opened before the work starts, so that a wrong name fails at once. */
record OutputFile(Path path, PrintWriter writer) implements AutoCloseable {
    static OutputFile open(Path path) throws IOException {
        if (SourceText.notationOf(path.toString()).isPresent()) {
            throw new IOException(path + ": --output will not write to a model file");
        }
        return new OutputFile(path, new PrintWriter(Files.newBufferedWriter(path)));
    }

    @Override
    public void close() throws IOException {
        writer.close();
        if (writer.checkError()) {
            throw new IOException(path + ": could not be written");
        }
    }
}
