/** Compares the engines and the properties with a plain exhaustive search, on seeded random finite models. */
package dev.unstuck.tests.differential;
