package dev.unstuck.cli.report;

/** How the product names itself in reports. */
public final class Product {
    public static final String NAME = "Unstuck";
    public static final String VERSION = "0.1.0";

    private Product() {}
}
