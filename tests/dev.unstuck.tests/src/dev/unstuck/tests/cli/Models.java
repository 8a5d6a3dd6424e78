package dev.unstuck.tests.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small models with known verdicts. */
final class Models {
    static final Path EXAMPLES = Path.of("..", "..", "examples");

    private Models() {}

    /** Deadlock-free if {@code guard} holds of every integer {@code x}. The state is on line 6. */
    static String loop(String name, String guard) {
        return """
                stm %s {
                  const limit : int
                  var x : int = 0
                  event read : int
                  initial I
                  state S { entry read ? x }
                  transition start { from I to S }
                  transition again { from S to S condition %s }
                }
                """.formatted(name, guard);
    }

    static String proved(String name) {
        return loop(name, "x < 0 \\/ x >= 0");
    }

    static String violated(String name) {
        return loop(name, "x != 7");
    }

    static Path write(Path folder, String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
