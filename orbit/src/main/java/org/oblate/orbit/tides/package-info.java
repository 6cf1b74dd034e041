/**
 * Ocean and air tides as changes of the gravity field, and the ocean tides' motion of the geocenter. Start from
 * {@link org.oblate.orbit.tides.TideModel}.
 */
package org.oblate.orbit.tides;
