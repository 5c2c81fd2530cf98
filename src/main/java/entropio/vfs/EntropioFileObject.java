package entropio.vfs;

import entropio.Codec;
import entropio.EntropioInputStream;
import entropio.EntropioOutputStream;
import entropio.Options;
import entropio.Scheme;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.vfs2.FileObject;
import org.apache.commons.vfs2.FileSystemOptions;
import org.apache.commons.vfs2.provider.AbstractFileName;
import org.apache.commons.vfs2.provider.compressed.CompressedFileFileObject;

/** The decoded content of a compressed file. */
final class EntropioFileObject extends CompressedFileFileObject<EntropioFileSystem> {
    private static final EntropioConfigBuilder CONFIG = EntropioConfigBuilder.getInstance();

    EntropioFileObject(AbstractFileName name, FileObject container, EntropioFileSystem fileSystem) {
        super(name, container, fileSystem);
    }

    @Override
    protected InputStream doGetInputStream(int bufferSize) throws IOException {
        Options options = CONFIG.getOptions(getFileSystem().getFileSystemOptions());
        return new EntropioInputStream(getContainer().getContent().getInputStream(), options);
    }

    @Override
    protected OutputStream doGetOutputStream(boolean append) throws IOException {
        FileSystemOptions settings = getFileSystem().getFileSystemOptions();
        Scheme scheme = Scheme.forName(CONFIG.getCodec(settings));
        Codec codec = scheme.codec();
        Options options = scheme.applyTo(CONFIG.getOptions(settings));
        // Opening the container empties it, so settings that do not suit each other must be refused first.
        new EntropioOutputStream(OutputStream.nullOutputStream(), codec, options).close();
        return new EntropioOutputStream(getContainer().getContent().getOutputStream(append), codec, options);
    }
}
