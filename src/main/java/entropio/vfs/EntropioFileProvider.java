package entropio.vfs;

import java.util.Collection;
import java.util.List;
import org.apache.commons.vfs2.Capability;
import org.apache.commons.vfs2.FileName;
import org.apache.commons.vfs2.FileObject;
import org.apache.commons.vfs2.FileSystem;
import org.apache.commons.vfs2.FileSystemConfigBuilder;
import org.apache.commons.vfs2.FileSystemOptions;
import org.apache.commons.vfs2.provider.compressed.CompressedFileFileProvider;
import org.jspecify.annotations.Nullable;

/**
 * Serves names such as {@code eio:file:///notes.txt.eio!/notes.txt}, as {@code gz:} does for gzip. VFS's standard manager
 * finds it by itself. {@link EntropioConfigBuilder} holds its settings.
 */
public final class EntropioFileProvider extends CompressedFileFileProvider {
    /** Those of {@code gz:}, and appending, since joined members read as one stream. */
    static final Collection<Capability> CAPABILITIES = List.of(
            Capability.APPEND_CONTENT,
            Capability.COMPRESS,
            Capability.GET_LAST_MODIFIED,
            Capability.GET_TYPE,
            Capability.LIST_CHILDREN,
            Capability.READ_CONTENT,
            Capability.URI,
            Capability.WRITE_CONTENT);

    /** Creates a provider, for a manager that is set up by hand. */
    public EntropioFileProvider() {}

    @Override
    protected FileSystem createFileSystem(FileName name, FileObject file, @Nullable FileSystemOptions options) {
        return new EntropioFileSystem(name, file, options);
    }

    @Override
    public Collection<Capability> getCapabilities() {
        return CAPABILITIES;
    }

    @Override
    public FileSystemConfigBuilder getConfigBuilder() {
        return EntropioConfigBuilder.getInstance();
    }
}
