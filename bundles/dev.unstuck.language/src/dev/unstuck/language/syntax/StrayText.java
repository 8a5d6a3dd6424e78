package dev.unstuck.language.syntax;

import dev.unstuck.model.Notation;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Explains text that is no token, above all the characters that come with text pasted from a paper. */
public final class StrayText {
    private static final Map<String, String> PLAIN = Map.ofEntries(
            Map.entry("≤", "<="),
            Map.entry("≥", ">="),
            Map.entry("≠", "!="),
            Map.entry("∧", "/\\"),
            Map.entry("∨", "\\/"),
            Map.entry("¬", "not"),
            Map.entry("⇒", "=>"),
            Map.entry("⇔", "iff"),
            Map.entry("→", "->"),
            Map.entry("↔", "<->"),
            Map.entry("∈", "in"),
            Map.entry("∀", "forall"),
            Map.entry("∃", "exists"),
            Map.entry("×", "*"),
            Map.entry("÷", "/"),
            Map.entry("−", "-"),
            Map.entry("–", "-"),
            Map.entry("—", "-"),
            Map.entry("⟨", "<"),
            Map.entry("⟩", ">"),
            Map.entry("“", "\""),
            Map.entry("”", "\""),
            Map.entry("„", "\""),
            Map.entry("‘", "\""),
            Map.entry("’", "\""),
            Map.entry("•", "@"),
            Map.entry("λ", "lambda"));

    private StrayText() {}

    /** What to type in place of a pasted symbol. */
    public static Optional<String> plainForm(String symbol) {
        return Optional.ofNullable(PLAIN.get(symbol));
    }

    static String explain(String text, Notation notation) {
        if (text.startsWith("/*")) {
            return "This comment is never closed: '*/' is missing.";
        } else if (text.endsWith("-begin")) {
            return "This block is never closed: '" + text.replace("begin", "end") + "' is missing.";
        } else if (text.equals("\"") || text.equals("'")) {
            return "This string is not closed on its line.";
        }
        int code = text.codePointAt(0);
        if (code > ' ' && code <= '~') {
            return "The character '" + text + "' has no meaning "
                    + (notation == Notation.STM && code == '#' ? "in a .stm file, which has no clocks." : "here.");
        }
        String name = Objects.requireNonNullElse(Character.getName(code), "unassigned")
                .toLowerCase(Locale.ROOT);
        String shown = Character.isISOControl(code) || Character.isSurrogate(text.charAt(0)) && text.length() == 1
                ? ""
                : "'" + text + "' ";
        String advice = PLAIN.containsKey(text)
                ? " Write " + PLAIN.get(text) + " in its place."
                : Character.isLetter(code) ? " Names are made of the letters A to Z, digits and '_'." : "";
        return String.format(
                Locale.ROOT, "The character %s(U+%04X, %s) cannot be used here.%s", shown, code, name, advice);
    }
}
