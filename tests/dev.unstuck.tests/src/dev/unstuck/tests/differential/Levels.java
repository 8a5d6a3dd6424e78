package dev.unstuck.tests.differential;

import java.util.ArrayList;
import java.util.List;

/** Writes the random nodes and transitions of one machine or operation in RoboChart's notation. */
final class Levels {
    private final Dice dice;
    private final Phrases phrases;
    private final StringBuilder text = new StringBuilder();
    private int names;

    private Levels(Phrases phrases) {
        this.dice = phrases.dice();
        this.phrases = phrases;
    }

    /** @param depth how deep states may nest; with 0 there are no during actions either */
    static String write(Phrases phrases, int maxStates, int depth, boolean withFinal) {
        Levels levels = new Levels(phrases);
        levels.level(maxStates, depth, depth > 0, withFinal);
        return levels.text.toString();
    }

    private void level(int maxStates, int depth, boolean durings, boolean withFinal) {
        String initial = node("initial", "I");
        List<String> states = new ArrayList<>();
        for (int count = dice.between(1, maxStates); count > 0; count--) {
            states.add(state(depth, durings));
        }
        List<String> targets = new ArrayList<>(states);
        if (withFinal) {
            targets.add(node("final", "F"));
        }
        if (dice.chance(30)) {
            String junction = node("junction", "J");
            transition(junction, dice.oneOf(targets), " condition " + phrases.condition());
            transition(junction, dice.oneOf(targets), " condition " + (dice.chance(70) ? "else" : phrases.condition()));
            targets.add(junction);
        }
        transition(initial, states.get(0), "");
        states.forEach(state -> leave(state, targets));
    }

    private void leave(String state, List<String> targets) {
        String guard = phrases.condition();
        transition(state, dice.oneOf(targets), trigger() + (dice.chance(80) ? " condition " + guard : ""));
        if (dice.chance(85)) {
            String other = dice.chance(50) ? "(not " + guard + ")" : phrases.condition();
            transition(state, dice.oneOf(targets), trigger() + " condition " + other);
        }
    }

    private String trigger() {
        return dice.chance(70) ? " trigger " + phrases.trigger() : "";
    }

    private String node(String keyword, String prefix) {
        String name = prefix + names++;
        text.append("  ").append(keyword).append(' ').append(name).append('\n');
        return name;
    }

    private String state(int depth, boolean durings) {
        String name = "S" + names++;
        text.append("  state ").append(name).append(" {\n");
        text.append(action("entry", 30))
                .append(action("during", durings ? 30 : 0))
                .append(action("exit", 15));
        if (depth > 0 && dice.chance(40)) {
            level(2, depth - 1, durings, dice.chance(25));
        }
        text.append("  }\n");
        return name;
    }

    private void transition(String from, String to, String clauses) {
        text.append("  transition t" + names++ + " { from " + from + " to " + to + clauses)
                .append(action("action", 50).stripTrailing())
                .append(" }\n");
    }

    private String action(String keyword, int percent) {
        return dice.chance(percent) ? "  " + keyword + " " + phrases.action() + "\n" : "";
    }
}
