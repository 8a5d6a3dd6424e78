package dev.unstuck.semantics.term;

/**
 * The built-in operators. The operands of arithmetic and comparisons are all integers or all reals. Those that
 * {@link Partiality} lists have an unspecified value outside their domain.
 */
public enum Op implements Operator {
    NOT("not"),
    /** Of two or more operands. */
    AND("/\\"),
    /** Of two or more operands. */
    OR("\\/"),
    IMPLIES("=>"),
    ITE("if"),
    /** On booleans this is iff. */
    EQUAL("=="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    NEGATE("-"),
    /** Of reals. */
    DIVIDE("/"),
    /** Takes the divisor's sign. */
    MODULO("%"),
    FLOOR("floor"),
    /** Converts to the application's sort, as {@link Coercions} describes. */
    COERCE("as"),
    /** The sequence of the operands. */
    SEQUENCE("<>"),
    /** Of sequences or strings. */
    CONCAT("^"),
    /** Of a sequence or string. */
    LENGTH("size"),
    /** An element of a sequence or vector. */
    INDEX("index"),
    /** A sequence or vector, an index, and the new element there. */
    UPDATE("update"),
    HEAD("head"),
    LAST("last"),
    TAIL("tail"),
    FRONT("front"),
    REVERSE("reverse"),
    /** The sequence of the integers from one bound to another. */
    RANGE("range"),
    FILTER("filter"),
    EXTRACT("extract"),
    SQUASH("squash"),
    FLATTEN("dconcat"),
    PREFIX("prefix"),
    SUFFIX("suffix"),
    INFIX("infix"),
    /** The set of the operands. */
    SET("{}"),
    MEMBER("in"),
    UNION("union"),
    INTERSECTION("inter"),
    DIFFERENCE("diff"),
    SUBSET("subseteq"),
    /** Of a set. */
    SIZE("size"),
    IS_FINITE("isFinite"),
    MIN("min"),
    MAX("max"),
    /** The only member of a set. */
    THE("the"),
    /** The only value to which a relation maps an argument. */
    APPLY("apply"),
    CLOSURE("tr_closure");

    private final String text;

    Op(String text) {
        this.text = text;
    }

    /** How it is written in a model. */
    public String text() {
        return text;
    }

    /** Whether this is one of the four order comparisons. */
    public boolean isOrder() {
        return this == LESS || this == AT_MOST || this == GREATER || this == AT_LEAST;
    }

    /** For a comparison: whether it holds of operands whose difference has this sign. */
    public boolean accepts(int sign) {
        return switch (this) {
            case LESS -> sign < 0;
            case AT_MOST -> sign <= 0;
            case GREATER -> sign > 0;
            case AT_LEAST -> sign >= 0;
            default -> sign == 0;
        };
    }

    /** For an order comparison: the one that holds exactly when it does not. */
    public Op negated() {
        return switch (this) {
            case LESS -> AT_LEAST;
            case AT_MOST -> GREATER;
            case GREATER -> AT_MOST;
            default -> LESS;
        };
    }
}
