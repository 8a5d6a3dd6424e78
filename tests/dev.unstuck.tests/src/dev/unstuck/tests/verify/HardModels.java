package dev.unstuck.tests.verify;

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

    /** A task that does not end by itself, and then an easy one. */
    static final String HARD_THEN_EASY = CUBES + "stm Easy { initial I final F transition t { from I to F } }";

    private HardModels() {}
}
