package entropio.vfs;

import entropio.Level;
import entropio.Options;
import entropio.Scheme;
import java.util.Objects;
import org.apache.commons.vfs2.FileSystem;
import org.apache.commons.vfs2.FileSystemConfigBuilder;
import org.apache.commons.vfs2.FileSystemOptions;
import org.jspecify.annotations.Nullable;

/** Keeps the settings of {@code eio:} in the {@link FileSystemOptions} that a file is resolved with. It has no state. */
public final class EntropioConfigBuilder extends FileSystemConfigBuilder {
    private static final EntropioConfigBuilder INSTANCE = new EntropioConfigBuilder();
    private static final String CODEC = "codec";
    private static final String OPTIONS = "options";

    private EntropioConfigBuilder() {
        super("eio.");
    }

    /** {@return the one instance} */
    public static EntropioConfigBuilder getInstance() {
        return INSTANCE;
    }

    /**
     * Sets what files are written with. The default is the system property {@code vfs.eio.codec}, or else {@code
     * entropio-3}.
     *
     * @param settings what to change
     * @param name the name of a {@linkplain Scheme level or codec}
     * @throws IllegalArgumentException if the name is unknown
     */
    public void setCodec(FileSystemOptions settings, String name) {
        setParam(settings, CODEC, Scheme.forName(name).toString());
    }

    /**
     * {@return the name of what files are written with}
     *
     * @param settings what to ask; null for the defaults
     */
    public String getCodec(@Nullable FileSystemOptions settings) {
        return getString(settings, CODEC, Level.LEVEL_3.toString());
    }

    /**
     * Sets the options of each stream, such as limits, a dictionary or independent blocks. The default is {@link
     * Options#defaults} without sync flush, so that frequent flushes cost no size, as with {@code gz:}.
     *
     * @param settings what to change
     * @param options how to read and write
     */
    public void setOptions(FileSystemOptions settings, Options options) {
        setParam(settings, OPTIONS, Objects.requireNonNull(options, "options"));
    }

    /**
     * {@return the options of each stream}
     *
     * @param settings what to ask; null for the defaults
     */
    public Options getOptions(@Nullable FileSystemOptions settings) {
        return getParamOrDefault(settings, OPTIONS, Options.defaults().withSyncFlush(false));
    }

    @Override
    protected Class<? extends FileSystem> getConfigClass() {
        return EntropioFileSystem.class;
    }
}
