package dev.unstuck.ui.tests.diagram;

/** The models that the diagram tests open. */
final class Samples {

    static final String DOOR = """
            // A door.
            stm Door {
              var tries : nat
              event push
              initial I
              state Shut { } // at rest
              state Open { }
              state Spare { }
              transition t0 { from I to Shut }
              transition t1 { from Shut to Open trigger push }
              transition t2 { from Open to Shut trigger push }
            }
            """;

    static final String DOOR_LAYOUT = """
            unstuck-layout 1

            diagram Door
            node I at 39,0
            node Open at 0,200
            node Shut at 0,60
            node Spare at 240,60
            """;

    static final String HOUSE =
            "controller House {\n  event push\n  sref door = Door\n  connection House on push to door on push\n}\n";

    private Samples() {}
}
