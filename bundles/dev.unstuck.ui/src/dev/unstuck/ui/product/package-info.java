/** The perspective, the preference page, and the first start of the stand-alone IDE. */
package dev.unstuck.ui.product;
