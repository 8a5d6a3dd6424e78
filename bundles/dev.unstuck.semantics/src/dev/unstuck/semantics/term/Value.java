package dev.unstuck.semantics.term;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;

/** A fully evaluated term. Equality ignores whether a collection is typed with nat or int. */
public sealed interface Value extends Term {
    /** The components or elements. */
    default List<Value> items() {
        return List.of();
    }

    /** Whether it holds no {@link Described} set, so that it equals another such value only if {@code equals} says so. */
    default boolean isExplicit() {
        for (Value item : items()) {
            if (!item.isExplicit()) {
                return false;
            }
        }
        return true;
    }

    /** A truth value. */
    record Bool(boolean value) implements Value {
        @Override
        public Sort sort() {
            return Sort.BOOLEAN;
        }
    }

    /**
     * An integer; make one with {@link Terms#integer}.
     *
     * @param large null exactly if the number has at most 62 bits, and is then {@code small}
     */
    record Int(long small, BigInteger large) implements Value {
        public BigInteger value() {
            return large == null ? BigInteger.valueOf(small) : large;
        }

        public int signum() {
            return large == null ? Long.signum(small) : large.signum();
        }

        @Override
        public Sort sort() {
            return signum() < 0 ? Sort.INT : Sort.NAT;
        }
    }

    /** A rational number in lowest terms, with a positive denominator; make one with {@link Terms#real}. */
    record Real(BigInteger numerator, BigInteger denominator) implements Value {
        @Override
        public Sort sort() {
            return Sort.REAL;
        }
    }

    /** A string. */
    record Text(String value) implements Value {
        @Override
        public Sort sort() {
            return Sort.STRING;
        }
    }

    /** A member of an abstract type's carrier, counted from 0. */
    record Element(Sort.Abstract sort, int index) implements Value {}

    /** An enumeration literal, record, tuple or vector. */
    record Data(Sort.Data sort, int variant, List<Value> items) implements Value {
        @Override
        public boolean equals(Object other) {
            return other instanceof Data that
                    && variant == that.variant
                    && items.equals(that.items)
                    && Sorts.areAlike(sort, that.sort);
        }

        @Override
        public int hashCode() {
            return 31 * items.hashCode() + variant;
        }
    }

    /** A sequence. */
    record Sequence(Sort.SequenceOf sort, List<Value> items) implements Value {
        @Override
        public boolean equals(Object other) {
            return other instanceof Sequence that && items.equals(that.items) && Sorts.areAlike(sort, that.sort);
        }

        @Override
        public int hashCode() {
            return items.hashCode();
        }
    }

    /** A finite set of explicit values, which it keeps in order and without repeats. */
    record FiniteSet(Sort.SetOf sort, List<Value> items) implements Value {
        public FiniteSet {
            items = items.stream().sorted(ValueOrder::compare).distinct().toList();
        }

        public boolean contains(Value item) {
            return Collections.binarySearch(items, item, ValueOrder::compare) >= 0;
        }

        @Override
        public boolean isExplicit() {
            return true;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof FiniteSet that && items.equals(that.items) && Sorts.areAlike(sort, that.sort);
        }

        @Override
        public int hashCode() {
            return items.hashCode();
        }
    }

    /** A set that cannot be listed, given by a comprehension with no free symbol. */
    record Described(Binder comprehension) implements Value {
        @Override
        public Sort sort() {
            return comprehension.sort();
        }

        @Override
        public List<Term> arguments() {
            return List.of(comprehension);
        }

        @Override
        public boolean isExplicit() {
            return false;
        }
    }
}
