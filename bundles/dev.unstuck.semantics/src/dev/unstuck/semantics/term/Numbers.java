package dev.unstuck.semantics.term;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** Exact arithmetic on values. A result is an integer if all operands are, except for division. */
public final class Numbers {
    private static final int SMALL_BITS = 62;
    private static final long SMALL_BOUND = 1L << SMALL_BITS;

    private Numbers() {}

    static Value integer(long value) {
        return -SMALL_BOUND <= value && value < SMALL_BOUND
                ? new Value.Int(value, null)
                : new Value.Int(0, BigInteger.valueOf(value));
    }

    static Value integer(BigInteger value) {
        return value.bitLength() <= SMALL_BITS ? new Value.Int(value.longValue(), null) : new Value.Int(0, value);
    }

    static Value real(BigInteger numerator, BigInteger denominator) {
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        return new Value.Real(numerator.divide(common), denominator.divide(common));
    }

    public static Value toReal(Value number) {
        return number instanceof Value.Int integer ? new Value.Real(integer.value(), BigInteger.ONE) : number;
    }

    public static int signum(Value number) {
        return number instanceof Value.Int integer
                ? integer.signum()
                : numerator(number).signum();
    }

    public static int compare(Value left, Value right) {
        return isSmall(left) && isSmall(right) ? Long.compare(small(left), small(right)) : signum(minus(left, right));
    }

    public static Value plus(Value left, Value right) {
        if (isSmall(left) && isSmall(right)) {
            return integer(small(left) + small(right));
        }
        BigInteger sum = numerator(left)
                .multiply(denominator(right))
                .add(numerator(right).multiply(denominator(left)));
        return overBoth(sum, left, right);
    }

    public static Value minus(Value left, Value right) {
        return isSmall(left) && isSmall(right) ? integer(small(left) - small(right)) : plus(left, negate(right));
    }

    public static Value negate(Value number) {
        return times(integer(-1), number);
    }

    public static Value times(Value left, Value right) {
        if (isSmall(left) && isSmall(right) && (int) small(left) == small(left) && (int) small(right) == small(right)) {
            return integer(small(left) * small(right));
        }
        return overBoth(numerator(left).multiply(numerator(right)), left, right);
    }

    /** The divisor must not be zero. */
    public static Value divide(Value left, Value right) {
        return real(
                numerator(left).multiply(denominator(right)), denominator(left).multiply(numerator(right)));
    }

    /** The divisor must not be zero; the result has its sign. */
    public static Value modulo(Value left, Value right) {
        if (isSmall(left) && isSmall(right)) {
            return integer(Math.floorMod(small(left), small(right)));
        }
        return minus(left, times(right, floor(divide(left, right))));
    }

    public static Value floor(Value number) {
        BigInteger numerator = numerator(number);
        return integer(numerator.subtract(numerator.mod(denominator(number))).divide(denominator(number)));
    }

    /** The number of bits that the number takes. */
    public static int bits(Value number) {
        return isSmall(number)
                ? Long.SIZE
                : numerator(number).bitLength() + denominator(number).bitLength();
    }

    private static Value overBoth(BigInteger numerator, Value left, Value right) {
        return left instanceof Value.Int && right instanceof Value.Int
                ? integer(numerator)
                : real(numerator, denominator(left).multiply(denominator(right)));
    }

    private static boolean isSmall(Value number) {
        return number instanceof Value.Int integer && integer.large() == null;
    }

    private static long small(Value number) {
        return ((Value.Int) number).small();
    }

    public static BigInteger numerator(Value number) {
        return number instanceof Value.Real real ? real.numerator() : ((Value.Int) number).value();
    }

    public static BigInteger denominator(Value number) {
        return number instanceof Value.Real real ? real.denominator() : BigInteger.ONE;
    }

    /** The integers from one to another. */
    public static List<Value> between(Value low, Value high) {
        return Stream.iterate(low, value -> compare(value, high) <= 0, value -> plus(value, integer(1)))
                .toList();
    }
}
