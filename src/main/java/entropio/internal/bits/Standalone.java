package entropio.internal.bits;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a hot loop that is written out at length on purpose. HotSpot inlines no method of more than 325 bytes of
 * bytecode, so the loop is compiled alone and has all the registers. Inlined, it runs up to a third slower. A test
 * checks the length.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Standalone {}
