/** The bytes of a member: magic number, descriptor, records, marker and checks. */
@NullMarked
package entropio.internal.format;

import org.jspecify.annotations.NullMarked;
