package entropio.internal.bits;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Loads and stores of several bytes at once, at any offset of a byte array. Each compiles to one bounds check and one
 * move. BE puts the most significant byte first, and LE the least.
 */
public final class Unaligned {
    private static final VarHandle LONG_BE = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONG_LE =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INT_BE = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle INT_LE = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle SHORT_LE =
            MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);

    private Unaligned() {}

    public static long getLongBE(byte[] bytes, int offset) {
        return (long) LONG_BE.get(bytes, offset);
    }

    public static void putLongBE(byte[] bytes, int offset, long value) {
        LONG_BE.set(bytes, offset, value);
    }

    public static long getLongLE(byte[] bytes, int offset) {
        return (long) LONG_LE.get(bytes, offset);
    }

    public static void putLongLE(byte[] bytes, int offset, long value) {
        LONG_LE.set(bytes, offset, value);
    }

    public static int getIntBE(byte[] bytes, int offset) {
        return (int) INT_BE.get(bytes, offset);
    }

    public static void putIntBE(byte[] bytes, int offset, int value) {
        INT_BE.set(bytes, offset, value);
    }

    public static int getIntLE(byte[] bytes, int offset) {
        return (int) INT_LE.get(bytes, offset);
    }

    public static void putIntLE(byte[] bytes, int offset, int value) {
        INT_LE.set(bytes, offset, value);
    }

    public static short getShortLE(byte[] bytes, int offset) {
        return (short) SHORT_LE.get(bytes, offset);
    }

    public static void putShortLE(byte[] bytes, int offset, short value) {
        SHORT_LE.set(bytes, offset, value);
    }
}
