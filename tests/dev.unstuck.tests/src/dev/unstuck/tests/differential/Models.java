package dev.unstuck.tests.differential;

import dev.unstuck.language.project.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random finite models, as text. The component to check is {@code Top}, and the seed picks its kind in turn. */
final class Models {
    private static final String MODE = "enumeration Mode { Low Mid High }\n";
    private static final List<String> INPUTS = List.of("sigIn", "flagIn", "modeIn");
    private static final List<String> OUTPUTS = List.of("sigOut", "flagOut");
    private static final int KINDS = 5;

    private final Dice dice;

    private Models(long seed) {
        dice = new Dice(seed);
    }

    static SourceText of(long seed) {
        Models models = new Models(seed);
        return switch (Math.floorMod(seed, KINDS)) {
            case 0 -> new SourceText("Top.stm", MODE + models.paper());
            case 1 -> new SourceText("Top.rct", MODE + models.single(5, 0));
            case 2 -> new SourceText("Top.rct", MODE + models.single(3, 2));
            case 3 -> new SourceText("Top.rct", MODE + models.controller());
            default -> new SourceText("Top.rct", MODE + models.module());
        };
    }

    private String paper() {
        Phrases phrases = new Phrases(dice, " := ", INPUTS, OUTPUTS, List.of("b"), List.of());
        List<String> nodes = List.of("A", "B", "C", "D").subList(0, dice.between(2, 4));
        List<String> targets = new ArrayList<>(nodes);
        targets.add("F");
        StringBuilder states = new StringBuilder();
        StringBuilder transitions = new StringBuilder("  start from I to A action x := 0 ; n := 1\n");
        for (String node : nodes) {
            states.append("  " + node + (dice.chance(30) ? " entry " + phrases.action() : ""))
                    .append(dice.chance(20) ? " exit " + phrases.action() + "\n" : "\n");
            String guard = phrases.condition();
            for (String condition : List.of(guard, dice.chance(60) ? "(not " + guard + ")" : phrases.condition())) {
                transitions
                        .append("  t" + transitions.length() + " from " + node + " to " + dice.oneOf(targets))
                        .append(dice.chance(70) ? " trigger " + phrases.trigger() : "")
                        .append(" condition " + condition)
                        .append(dice.chance(60) ? " action " + phrases.action() + "\n" : "\n");
            }
        }
        return "statemachine Top\n vars x : int  n : nat  b : boolean  m : Mode\n events"
                + events(" ", INPUTS, OUTPUTS) + "\n states I F\n" + states + " initial I\n finals F\n transitions\n"
                + transitions;
    }

    private String single(int maxStates, int depth) {
        boolean required = dice.chance(20);
        List<String> flags = required ? List.of("b", "shared") : List.of("b");
        Phrases phrases = new Phrases(dice, " = ", INPUTS, OUTPUTS, flags, List.of("op"));
        return interfaces() + machine("stm Top", "requires Ops" + (required ? " requires Shared" : ""), phrases)
                + Levels.write(phrases, maxStates, depth, dice.chance(30)) + "}\n";
    }

    /** Two machines that meet in rendezvous, share a variable, and may call an operation with a body. */
    private String controller() {
        return interfaces() + peers(List.of("b", "shared"), List.of("op"), "requires Ops requires Shared") + operation()
                + """
                controller Top {
                  var shared : boolean = false
                  event sigIn event flagOut : boolean
                  sref a = A sref b = B opref o = op
                  connection Top on sigIn to a on sigIn
                  connection b on flagOut to Top on flagOut
                  connection a on flagThere to b on flagThere
                  connection b on sigBack to a on sigBack
                }
                """;
    }

    /** Two controllers joined by buffers or rendezvous, over a variable of the platform. */
    private String module() {
        return interfaces()
                + peers(List.of("b", "shared"), List.of(), "requires Shared")
                + """
                controller CA {
                  requires Shared event sigIn event flagThere : boolean event sigBack
                  sref a = A
                  connection CA on sigIn to a on sigIn
                  connection a on flagThere to CA on flagThere
                  connection CA on sigBack to a on sigBack
                }
                controller CB {
                  requires Shared event flagOut : boolean event flagThere : boolean event sigBack
                  sref b = B
                  connection b on flagOut to CB on flagOut
                  connection CB on flagThere to b on flagThere
                  connection b on sigBack to CB on sigBack
                }
                module Top {
                  robotic platform P { provides Shared event sigIn event flagOut : boolean }
                  cref ca = CA cref cb = CB
                  connection P on sigIn to ca on sigIn ( _async )
                  connection cb on flagOut to P on flagOut ( _async )
                  connection ca on flagThere to cb on flagThere %s
                  connection cb on sigBack to ca on sigBack %s
                }
                """.formatted(buffering(), buffering());
    }

    private String buffering() {
        return dice.chance(75) ? "( _async )" : "";
    }

    private String peers(List<String> flags, List<String> calls, String needs) {
        Phrases first = new Phrases(dice, " = ", List.of("sigIn", "sigBack"), List.of("flagThere"), flags, calls);
        Phrases second = new Phrases(dice, " = ", List.of("flagThere"), List.of("sigBack", "flagOut"), flags, calls);
        return machine("stm A", needs, first) + Levels.write(first, 2, dice.chance(20) ? 1 : 0, dice.chance(20)) + "}\n"
                + machine("stm B", needs, second) + Levels.write(second, 2, 0, dice.chance(20)) + "}\n";
    }

    private String operation() {
        return """
                operation op(wanted : boolean) {
                  requires Shared
                  var tries : int = 0
                  initial I final F state S { entry tries = (tries + 1) %% 3 }
                  transition t0 { from I to S }
                  transition t1 { from S to F condition %s }
                  transition t2 { from S to S condition %s action shared = %s }
                }
                """.formatted(
                        dice.oneOf("true", "shared == wanted", "tries == 2", "shared \\/ wanted"),
                        dice.oneOf("tries == 1", "not shared", "shared != wanted"),
                        dice.oneOf("wanted", "not shared"));
    }

    private static String interfaces() {
        return "interface Ops { op(wanted : boolean) }\ninterface Shared { var shared : boolean }\n";
    }

    private String machine(String head, String needs, Phrases phrases) {
        return head + " {\n  " + needs + "\n  var x : int = " + dice.between(0, 2) + ", n : nat = " + dice.between(0, 2)
                + "\n  var b : boolean" + dice.oneOf("", " = true", " = false")
                + "\n  var m : Mode" + dice.oneOf("", " = Mode::Low", " = Mode::Mid", " = Mode::High") + "\n "
                + events(" event ", phrases.inputs(), phrases.outputs()) + "\n";
    }

    private static String events(String keyword, List<String> inputs, List<String> outputs) {
        return Stream.concat(inputs.stream(), outputs.stream())
                .map(name -> keyword + name + (name.startsWith("sig") ? "" : typeOf(name)))
                .collect(Collectors.joining());
    }

    private static String typeOf(String event) {
        return event.startsWith("flag") ? " : boolean" : " : Mode";
    }
}
