package dev.unstuck.benchmark;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Philosophers and forks, a machine each. A fork's side A faces its own seat, and its side B the seat before. */
record DiningTable(int seats, boolean lastIsLeftHanded) {
    private static final String MACHINES = """
            stm Philosopher {
              event take1 event take2 event drop1 event drop2
              initial I
              state Hungry { entry take1 ; take2 }
              state Fed { entry drop1 ; drop2 }
              transition start { from I to Hungry }
              transition eat { from Hungry to Fed }
              transition think { from Fed to Hungry }
            }
            stm Fork {
              event takeA event takeB event dropA event dropB
              initial I
              state Free { }
              state HeldA { }
              state HeldB { }
              transition start { from I to Free }
              transition a { from Free to HeldA trigger takeA }
              transition b { from Free to HeldB trigger takeB }
              transition freeA { from HeldA to Free trigger dropA }
              transition freeB { from HeldB to Free trigger dropB }
            }
            """;

    String roboChart() {
        return MACHINES + "controller Top {\n" + forEachSeat("  sref p%1$d = Philosopher\n  sref f%1$d = Fork\n")
                + forEachSeat("""
                  connection p%1$d on take1 to f%2$d on take%3$s
                  connection p%1$d on drop1 to f%2$d on drop%3$s
                  connection p%1$d on take2 to f%4$d on take%5$s
                  connection p%1$d on drop2 to f%4$d on drop%5$s
                """) + "}\n";
    }

    String promela() {
        String channels = Stream.of("takeA", "takeB", "dropA", "dropB")
                .map(name -> Text.of("chan %s[%d] = [0] of { bit };\n", name, seats))
                .collect(Collectors.joining());
        return channels + forEachSeat("""
                active proctype P%1$d() {
                  do :: take%3$s[%2$d]!0; take%5$s[%4$d]!0; drop%3$s[%2$d]!0; drop%5$s[%4$d]!0 od
                }
                active proctype F%1$d() {
                  do :: takeA[%1$d]?_; dropA[%1$d]?_ :: takeB[%1$d]?_; dropB[%1$d]?_ od
                }
                """);
    }

    /** Fills a template for each seat with its number, its first fork and side, and its second fork and side. */
    private String forEachSeat(String template) {
        return Text.repeat(seats, seat -> {
            int next = (seat + 1) % seats;
            return lastIsLeftHanded && next == 0
                    ? Text.of(template, seat, next, "B", seat, "A")
                    : Text.of(template, seat, seat, "A", next, "B");
        });
    }
}
