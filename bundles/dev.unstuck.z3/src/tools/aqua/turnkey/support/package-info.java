/** The hook through which Z3's bindings ask for their native libraries. Its name is fixed by those bindings. */
package tools.aqua.turnkey.support;
