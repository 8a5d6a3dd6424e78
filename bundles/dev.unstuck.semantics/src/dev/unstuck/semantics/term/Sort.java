package dev.unstuck.semantics.term;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A type of values. A symbol of a sort ranges over exactly that sort's values. Printed as it is written in a model. */
public sealed interface Sort extends Serializable {
    Sort BOOLEAN = Basic.BOOLEAN;
    Sort NAT = Basic.NAT;
    Sort INT = Basic.INT;
    Sort REAL = Basic.REAL;
    Sort STRING = Basic.STRING;

    /** The core types. */
    enum Basic implements Sort {
        BOOLEAN,
        NAT,
        INT,
        REAL,
        STRING;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A type with no structure. Its carrier is any non-empty set, finite or not. */
    record Abstract(String name) implements Sort {
        @Override
        public String toString() {
            return Sorts.simpleName(name);
        }
    }

    /** Finite sequences, indexed from 1. */
    record SequenceOf(Sort element) implements Sort {
        @Override
        public String toString() {
            return "Seq(" + element + ")";
        }
    }

    /**
     * Sets, finite or not. A relation is a set of pairs.
     *
     * @param functional only the relations that are partial functions
     */
    record SetOf(Sort element, boolean functional) implements Sort {
        @Override
        public String toString() {
            if (functional) {
                List<Sort> ends = ((Data) element).components();
                return "(" + ends.get(0) + " -> " + ends.get(1) + ")";
            }
            return "Set(" + element + ")";
        }
    }

    /** The ways to write a {@link Data} sort. All but enumerations have exactly one variant. */
    enum Shape {
        ENUMERATION,
        RECORD,
        TUPLE,
        VECTOR
    }

    /** One constructor of a {@link Data} sort. Only a record's has field names. */
    record Variant(String name, List<String> fields, List<Sort> components) implements Serializable {}

    /** Values built by constructors. A matrix is a vector of its rows. Tuples and vectors have the empty name. */
    record Data(Shape shape, String name, List<Variant> variants) implements Sort {
        /** The components of the only variant. */
        public List<Sort> components() {
            return variants.get(0).components();
        }

        /** A tuple or vector like this one, of other components. */
        public Data with(List<Sort> components) {
            return new Data(shape, name, List.of(new Variant("", List.of(), List.copyOf(components))));
        }

        @Override
        public int hashCode() {
            return name.isEmpty() ? components().hashCode() : name.hashCode();
        }

        @Override
        public boolean equals(Object other) {
            return this == other
                    || other instanceof Data that
                            && shape == that.shape
                            && name.equals(that.name)
                            && variants.equals(that.variants);
        }

        @Override
        public String toString() {
            return switch (shape) {
                case ENUMERATION, RECORD -> Sorts.simpleName(name);
                case TUPLE -> components().stream().map(Sort::toString).collect(Collectors.joining(" * ", "(", ")"));
                case VECTOR ->
                    "vector(" + components().get(0) + ", " + components().size() + ")";
            };
        }
    }
}
