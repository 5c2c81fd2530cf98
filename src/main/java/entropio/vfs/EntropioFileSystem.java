package entropio.vfs;

import java.util.Collection;
import org.apache.commons.vfs2.Capability;
import org.apache.commons.vfs2.FileName;
import org.apache.commons.vfs2.FileObject;
import org.apache.commons.vfs2.FileSystemException;
import org.apache.commons.vfs2.FileSystemOptions;
import org.apache.commons.vfs2.provider.AbstractFileName;
import org.apache.commons.vfs2.provider.compressed.CompressedFileFileSystem;
import org.jspecify.annotations.Nullable;

/** One compressed file, seen as a folder that holds the decoded one. */
final class EntropioFileSystem extends CompressedFileFileSystem {
    EntropioFileSystem(FileName root, FileObject container, @Nullable FileSystemOptions options) {
        super(root, container, options);
    }

    @Override
    protected FileObject createFile(AbstractFileName name) throws FileSystemException {
        return new EntropioFileObject(name, getParentLayer(), this);
    }

    @Override
    protected void addCapabilities(Collection<Capability> capabilities) {
        capabilities.addAll(EntropioFileProvider.CAPABILITIES);
    }
}
