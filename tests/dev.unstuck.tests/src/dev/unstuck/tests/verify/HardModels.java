package dev.unstuck.tests.verify;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Models that keep the verifier busy for as long as it is allowed. */
final class HardModels {
    /** It is stuck where three cubes sum to 33, which first happens with numbers of 16 digits. */
    static final String CUBES = """
            stm Hard {
              var x : int = 0, y : int = 0, z : int = 0, n : int = 0 event read : int
              initial I state S { entry read ? x ; read ? y ; read ? z ; n = n + 1 }
              transition start { from I to S }
              transition t { from S to S condition x * x * x + y * y * y + z * z * z != 33 \\/ n < 0 }
            }
            """;

    private static final String EASY = "stm Easy { initial I final F transition t { from I to F } }";

    /** A task that does not end by itself, and then an easy one. */
    static final String HARD_THEN_EASY = CUBES + EASY;

    /** A short text whose controller has 810,000 steps, and an easy machine. */
    static final String HUGE_AND_EASY = talker("A", "action") + talker("B", "trigger")
            + "controller Huge { sref a = A sref b = B connection a on e to b on e }\n" + EASY;

    private HardModels() {}

    private static String talker(String name, String clause) {
        return IntStream.range(0, 900)
                .mapToObj(index -> "transition t" + index + " { from S to S " + clause + " e }\n")
                .collect(Collectors.joining(
                        "", "stm " + name + " { event e initial I state S { } transition s { from I to S }\n", "}\n"));
    }
}
