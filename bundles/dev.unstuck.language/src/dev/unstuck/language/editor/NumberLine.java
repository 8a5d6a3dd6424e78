package dev.unstuck.language.editor;

import dev.unstuck.language.types.Type;
import dev.unstuck.model.BinaryOperator;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A number, divided by the marks that it is compared with. Case {@code 2i + 1} is the i-th mark itself, and the even
 * cases lie between the marks. Compared with another expression, a number has that one mark.
 */
final class NumberLine implements Subject {
    private final String text;
    private final Type type;
    private final String equality;
    private final TreeMap<BigDecimal, String> marks = new TreeMap<>();

    /** The type is {@code real} if nothing is known of the values between the marks. */
    NumberLine(String text, Type type, String equality) {
        this.text = text;
        this.type = type;
        this.equality = equality;
    }

    /** The cases in which the comparison with a mark holds. Adding a mark renumbers the cases. */
    BitSet holding(BinaryOperator operator, BigDecimal mark, String written) {
        marks.putIfAbsent(mark, written);
        int at = 2 * marks.headMap(mark).size() + 1;
        BitSet cases = new BitSet();
        cases.set(
                0,
                at,
                operator == BinaryOperator.LESS
                        || operator == BinaryOperator.LESS_EQUAL
                        || operator == BinaryOperator.NOT_EQUAL);
        cases.set(
                at,
                operator == BinaryOperator.EQUAL
                        || operator == BinaryOperator.LESS_EQUAL
                        || operator == BinaryOperator.GREATER_EQUAL);
        cases.set(
                at + 1,
                2 * marks.size() + 1,
                operator == BinaryOperator.GREATER
                        || operator == BinaryOperator.GREATER_EQUAL
                        || operator == BinaryOperator.NOT_EQUAL);
        return cases;
    }

    @Override
    public BitSet possible() {
        BitSet cases = new BitSet();
        BigDecimal below = null;
        int index = 0;
        for (BigDecimal mark : marks.keySet()) {
            boolean neighbours = type != Type.Basic.REAL
                    && below != null
                    && isWhole(below)
                    && mark.subtract(below).compareTo(BigDecimal.ONE) <= 0;
            cases.set(index++, !neighbours && (type != Type.Basic.NAT || mark.signum() > 0));
            cases.set(
                    index++,
                    type == Type.Basic.REAL || isWhole(mark) && (type != Type.Basic.NAT || mark.signum() >= 0));
            below = mark;
        }
        cases.set(index);
        return cases;
    }

    private static boolean isWhole(BigDecimal number) {
        return number.remainder(BigDecimal.ONE).signum() == 0;
    }

    @Override
    public List<String> write(BitSet cases) {
        List<String> written = List.copyOf(marks.values());
        int[] all = possible().stream().toArray();
        int[] excluded = IntStream.of(all).filter(each -> !cases.get(each)).toArray();
        if (excluded.length == 1 && excluded[0] % 2 == 1 && excluded[0] != all[0]) {
            return List.of(text + " != " + written.get(excluded[0] / 2));
        }
        List<String> stretches = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < all.length; i++) {
            if (!cases.get(all[i])) {
                start = i + 1;
            } else if (i == all.length - 1 || !cases.get(all[i + 1])) {
                stretches.add(stretch(all[start], all[i], start > 0, i < all.length - 1, written));
            }
        }
        return stretches;
    }

    private String stretch(int first, int last, boolean boundedBelow, boolean boundedAbove, List<String> written) {
        if (first == last && first % 2 == 1) {
            return text + " " + equality + " " + written.get(first / 2);
        }
        List<String> bounds = new ArrayList<>();
        if (boundedBelow) {
            bounds.add(text + (first % 2 == 1 ? " >= " : " > ") + written.get((first - 1) / 2));
        }
        if (boundedAbove) {
            bounds.add(text + (last % 2 == 1 ? " <= " : " < ") + written.get(last / 2));
        }
        return String.join(" /\\ ", bounds);
    }
}
