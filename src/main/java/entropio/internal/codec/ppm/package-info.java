/**
 * Prediction by partial matching, with the information inheritance, update exclusion and learned escape estimates of
 * Shkarin, "PPM: one step to practicality", 2002. The payload is described in docs/format/ppm.md.
 */
@NullMarked
package entropio.internal.codec.ppm;

import org.jspecify.annotations.NullMarked;
