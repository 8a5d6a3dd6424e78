package dev.unstuck.tests.differential;

import java.util.List;

/**
 * Random guards and actions over {@code x : int}, {@code n : nat}, {@code b : boolean} and {@code m : Mode}. Every
 * stored number is reduced by {@code %} and every input is of a finite type, so a model has finitely many states.
 *
 * @param becomes the notation's sign of assignment
 * @param inputs the events that may be received; a name begins with what the event carries: sig, flag or mode
 * @param outputs likewise, those that may be sent
 * @param flags the boolean variables, shared ones included
 * @param calls the operations, each of which takes a boolean
 */
record Phrases(
        Dice dice, String becomes, List<String> inputs, List<String> outputs, List<String> flags, List<String> calls) {
    String condition() {
        return switch (dice.between(0, 7)) {
            case 0 -> "(" + atom() + " /\\ " + atom() + ")";
            case 1, 2 -> "(" + atom() + " \\/ " + atom() + ")";
            case 3 -> "(" + atom() + " => " + atom() + ")";
            default -> atom();
        };
    }

    String trigger() {
        String event = dice.oneOf(inputs);
        if (event.startsWith("sig")) {
            return event;
        }
        return event + " ? " + (event.startsWith("flag") ? dice.oneOf(flags) : "m");
    }

    String action() {
        return dice.chance(30) ? statement(true) + " ; " + statement(true) : statement(true);
    }

    private String atom() {
        return switch (dice.between(0, 5)) {
            case 0 -> dice.oneOf(flags);
            case 1 -> "(not " + dice.oneOf(flags) + ")";
            case 2 -> "(m " + dice.oneOf("==", "!=") + " " + mode() + ")";
            default ->
                "(" + dice.oneOf("x", "n") + " " + dice.oneOf("<", "<=", "==", "!=", ">=", ">") + " " + operand() + ")";
        };
    }

    private String operand() {
        return dice.chance(60) ? String.valueOf(dice.between(0, 3)) : dice.oneOf("x", "n");
    }

    private String mode() {
        return "Mode::" + dice.oneOf("Low", "Mid", "High");
    }

    /** A negative divisor, and a negative number stored in a nat, are where an encoding goes wrong most easily. */
    private String number() {
        String sum = "(" + dice.oneOf("x", "n") + " " + dice.oneOf("+", "+", "-", "*") + " " + operand() + ")";
        return "(" + sum + " % " + dice.oneOf("2", "3", "3", "4", "(0 - 3)") + ")";
    }

    private String statement(boolean mayBranch) {
        return switch (dice.between(0, mayBranch ? 9 : 8)) {
            case 0, 1, 2 -> dice.oneOf("x", "n") + becomes + number();
            case 3 -> dice.oneOf(flags) + becomes + atom();
            case 4 -> "m" + becomes + mode();
            case 5, 6 -> output();
            case 7 -> receive();
            case 8 -> calls.isEmpty() ? "x" + becomes + dice.between(0, 2) : dice.oneOf(calls) + "(" + atom() + ")";
            default -> "if " + atom() + " then " + statement(false) + " else " + statement(false) + " end";
        };
    }

    /** A bare event in an action is an output, so only events that carry a value can be received there. */
    private String receive() {
        String input = trigger();
        return input.contains("?") ? input : "skip";
    }

    private String output() {
        String event = dice.oneOf(outputs);
        if (event.startsWith("sig")) {
            return event;
        }
        return event + " ! " + (event.startsWith("flag") ? "(" + atom() + ")" : "m");
    }
}
