package dev.unstuck.language.syntax;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds the word that a misspelt one probably meant. */
public final class Spelling {
    private static final Map<String, String> SYNONYMS = Map.of(
            "bool",
            "boolean",
            "integer",
            "int",
            "natural",
            "nat",
            "float",
            "real",
            "double",
            "real",
            "enum",
            "enumeration",
            "struct",
            "datatype",
            "guard",
            "condition");
    private static final int SHORTEST = 3;
    private static final int LONG_WORD = 7;

    private Spelling() {}

    public static Optional<String> nearest(String word, Collection<String> candidates) {
        String synonym = SYNONYMS.get(word.toLowerCase(Locale.ROOT));
        if (synonym != null && candidates.contains(synonym)) {
            return Optional.of(synonym);
        }
        int allowed = word.length() < SHORTEST ? 0 : word.length() < LONG_WORD ? 1 : 2;
        return candidates.stream()
                .filter(other -> !other.equals(word) && Math.abs(other.length() - word.length()) <= allowed)
                .filter(other -> distance(word, other) <= allowed)
                .min(Comparator.<String>comparingInt(other -> distance(word, other))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** Edit distance that ignores case and counts a swap of neighbours as one edit. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
