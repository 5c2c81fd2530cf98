/** How each classic code is built, in the order that a student would do it. */
@NullMarked
package entropio.cli.steps;

import org.jspecify.annotations.NullMarked;
