package dev.unstuck.verify.api;

import java.io.Serializable;
import java.util.List;

/**
 * What a proof rests on.
 *
 * @param invariant its conjuncts, in the model's own syntax; empty if none was needed
 * @param postconditions the functions whose postconditions it relies on
 * @param certificate the folder that holds its SMT-LIB files; empty if none were written
 * @param whyNoCertificate empty unless a certificate was asked for and the proof has none
 */
public record Evidence(List<String> invariant, List<String> postconditions, String certificate, String whyNoCertificate)
        implements Serializable {
    public static final Evidence NONE = new Evidence(List.of(), List.of(), "", "");

    public Evidence {
        invariant = List.copyOf(invariant);
        postconditions = List.copyOf(postconditions);
    }
}
