package dev.unstuck.semantics.lower;

import dev.unstuck.model.Binding;

/** Fixes a constant, or a parameter of the checked operation, in place of its initialiser if it has one. */
public sealed interface Setting {

    /** From {@code with constant C of X set to V}. */
    record Bound(Binding binding) implements Setting {}

    /**
     * From the command line.
     *
     * @param name {@code C} for every constant of that name, or {@code X::C} for the one that X sees
     * @param value in the model's own syntax
     */
    record Typed(String name, String value) implements Setting {}
}
