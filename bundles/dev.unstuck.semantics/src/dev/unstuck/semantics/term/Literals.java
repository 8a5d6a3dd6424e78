package dev.unstuck.semantics.term;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The text of values that have no parts. */
final class Literals {
    private Literals() {}

    static String text(Value value) {
        if (value instanceof Value.Bool bool) {
            return Boolean.toString(bool.value());
        }
        if (value instanceof Value.Text text) {
            String escaped = text.value().replace("\\", "\\\\").replace("\"", "\\\"");
            return '"' + escaped.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t") + '"';
        }
        if (value instanceof Value.Element element) {
            return element.sort() + "#" + (element.index() + 1);
        }
        return number(Numbers.numerator(value), Numbers.denominator(value));
    }

    private static String number(BigInteger numerator, BigInteger denominator) {
        boolean terminates = BigInteger.TEN
                        .modPow(BigInteger.valueOf(denominator.bitLength()), denominator)
                        .signum()
                == 0;
        return terminates
                ? new BigDecimal(numerator).divide(new BigDecimal(denominator)).toPlainString()
                : numerator + "/" + denominator;
    }
}
