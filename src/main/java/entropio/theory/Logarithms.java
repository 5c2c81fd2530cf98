package entropio.theory;

import java.math.BigInteger;

/** Quotients and logarithms of integers of any size. Powers of two come out exact. */
final class Logarithms {
    private static final double LN_2 = Math.log(2);
    private static final int MANTISSA_BITS = 62;

    private Logarithms() {}

    static double quotient(BigInteger a, BigInteger b) {
        return Math.scalb(mantissa(a) / mantissa(b), a.bitLength() - b.bitLength());
    }

    /** The binary logarithm of a / b. Near 1 it works from the difference, which would otherwise cancel. */
    static double log2(BigInteger a, BigInteger b) {
        BigInteger difference = a.subtract(b);
        if (difference.bitLength() + 2 < b.bitLength()) {
            return Math.log1p(quotient(difference, b)) / LN_2;
        }
        return a.bitLength() - b.bitLength() + Math.log(mantissa(a) / mantissa(b)) / LN_2;
    }

    /** Converts bits to digits of another base. */
    static double inBase(double bits, double base) {
        if (!(base > 1) || Double.isInfinite(base)) {
            throw new IllegalArgumentException("the base is " + base + ", and must be a finite number above 1");
        }
        int exponent = Math.getExponent(base);
        return bits / (exponent + Math.log(Math.scalb(base, -exponent)) / LN_2);
    }

    private static double mantissa(BigInteger value) {
        return value.shiftRight(value.bitLength() - MANTISSA_BITS).doubleValue();
    }
}
