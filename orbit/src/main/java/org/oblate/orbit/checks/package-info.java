/** What stored equations say about their own trustworthiness. Start from {@link org.oblate.orbit.checks.EquationChecks}. */
package org.oblate.orbit.checks;
