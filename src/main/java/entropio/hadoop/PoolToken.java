package entropio.hadoop;

import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.jspecify.annotations.Nullable;

/**
 * What {@code CodecPool} lends for our codec. It has no state, since the streams do all the coding. Null would not do:
 * the pool cannot count its leases, and MapReduce would leave its map output uncompressed.
 */
final class PoolToken implements Compressor, Decompressor {
    @Override
    public void reset() {}

    @Override
    public void reinit(@Nullable Configuration conf) {}

    @Override
    public void end() {}

    @Override
    public void setInput(byte[] b, int off, int len) {
        throw streamsOnly();
    }

    @Override
    public boolean needsInput() {
        throw streamsOnly();
    }

    @Override
    public void setDictionary(byte[] b, int off, int len) {
        throw streamsOnly();
    }

    @Override
    public boolean needsDictionary() {
        throw streamsOnly();
    }

    @Override
    public long getBytesRead() {
        throw streamsOnly();
    }

    @Override
    public long getBytesWritten() {
        throw streamsOnly();
    }

    @Override
    public int getRemaining() {
        throw streamsOnly();
    }

    @Override
    public void finish() {
        throw streamsOnly();
    }

    @Override
    public boolean finished() {
        throw streamsOnly();
    }

    @Override
    public int compress(byte[] b, int off, int len) {
        throw streamsOnly();
    }

    @Override
    public int decompress(byte[] b, int off, int len) {
        throw streamsOnly();
    }

    private static UnsupportedOperationException streamsOnly() {
        return new UnsupportedOperationException(
                "EntropioCodec codes only through createOutputStream and createInputStream");
    }
}
