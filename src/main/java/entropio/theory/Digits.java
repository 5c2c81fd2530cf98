package entropio.theory;

import java.math.BigInteger;

/** Strings of code digits, which are 0 to 9 and then a to z. */
final class Digits {
    private static final int QUOTED = 40;

    private Digits() {}

    static void requireRadix(int radix) {
        Limits.requireRange("radix", radix, Character.MIN_RADIX, Character.MAX_RADIX);
    }

    static void requireDigits(String digits, int radix) {
        for (int i = 0; i < digits.length(); i++) {
            int value = Character.digit(digits.charAt(i), radix);
            if (value < 0 || Character.forDigit(value, radix) != digits.charAt(i)) {
                throw new IllegalArgumentException(quote(digits) + " has '" + Character.toString(digits.codePointAt(i))
                        + "' at index " + i + ", and the digits of radix " + radix + " are 0 to "
                        + Character.forDigit(radix - 1, radix));
            }
        }
    }

    static String of(BigInteger value, int radix, int length) {
        String digits = value.bitLength() < Long.SIZE ? Long.toString(value.longValue(), radix) : value.toString(radix);
        return "0".repeat(length - digits.length()) + digits;
    }

    /** Changes one digit to the next in a circle, which for a bit is a flip. */
    static String disturb(String digits, int position, int radix) {
        if (digits.isEmpty()) {
            throw new IllegalArgumentException("the message is empty, so it has no digit to change");
        }
        Limits.requireRange("position of the error", position, 0, digits.length() - 1);
        int changed = (Character.digit(digits.charAt(position), radix) + 1) % radix;
        return digits.substring(0, position) + Character.forDigit(changed, radix) + digits.substring(position + 1);
    }

    /** Quotes digits, or the start of many, for a message. */
    static String quote(String digits) {
        return '"' + (digits.length() > QUOTED ? digits.substring(0, QUOTED) + "..." : digits) + '"';
    }
}
