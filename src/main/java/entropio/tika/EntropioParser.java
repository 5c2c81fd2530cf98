package entropio.tika;

import entropio.EntropioInputStream;
import entropio.Options;
import entropio.error.EntropioException;
import entropio.error.MemoryLimitException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import org.apache.tika.config.Field;
import org.apache.tika.exception.TikaException;
import org.apache.tika.exception.TikaMemoryLimitException;
import org.apache.tika.extractor.EmbeddedDocumentExtractor;
import org.apache.tika.extractor.EmbeddedDocumentUtil;
import org.apache.tika.io.TemporaryResources;
import org.apache.tika.io.TikaInputStream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.apache.tika.mime.MediaType;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.Parser;
import org.apache.tika.sax.XHTMLContentHandler;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/**
 * Parses {@code application/x-entropio}: the decoded data is one embedded document, named without the {@code .eio}. Tika
 * finds this parser by itself. {@link Options} in the {@link ParseContext} give a dictionary or other limits, and replace
 * {@linkplain #setMemoryLimitInKb this parser's own}. Once set up, it may serve many threads.
 */
public final class EntropioParser implements Parser {
    private static final long serialVersionUID = 1L;

    private static final MediaType TYPE = MediaType.application("x-entropio");
    private static final String SUFFIX = ".eio";

    /** Room for the common levels in both modes. It bounds what a header may ask for: tables grow only with the data. */
    private static final int DEFAULT_MEMORY_LIMIT_KIB = 256 << 10;

    /** About the most that gzip can expand. Beyond it, a small file could keep a parser busy with data that nobody reads. */
    private static final int MOST_CHECKED_EXPANSION = 1000;

    /** How much is checked however far it expands, and so at least one block of any size. */
    private static final long ALWAYS_CHECKED_BYTES = 64 << 20;

    private static final int SKIP_BYTES = 1 << 16;

    /** The most that decoding may use, in KiB. */
    private int memoryLimitInKb = DEFAULT_MEMORY_LIMIT_KIB;

    /** Creates a parser with a memory limit of 256 MiB. */
    public EntropioParser() {}

    /**
     * Sets the most memory that decoding may use. In {@code tika-config.xml} it is the parameter {@code memoryLimitInKb}.
     *
     * @param memoryLimitInKb the limit in KiB
     * @throws IllegalArgumentException if it is not positive
     */
    @Field
    public void setMemoryLimitInKb(int memoryLimitInKb) {
        if (memoryLimitInKb < 1) {
            throw new IllegalArgumentException("memoryLimitInKb must be at least 1, not " + memoryLimitInKb);
        }
        this.memoryLimitInKb = memoryLimitInKb;
    }

    /** {@return the most memory that decoding may use, in KiB} */
    public int getMemoryLimitInKb() {
        return memoryLimitInKb;
    }

    @Override
    public Set<MediaType> getSupportedTypes(ParseContext context) {
        return Set.of(TYPE);
    }

    /**
     * Hands the data of all members to the context's embedded-document extractor, then checks what that left unread. It
     * blocks as the stream does, and leaves it open.
     *
     * @throws TikaMemoryLimitException if the data needs more memory than the limit
     * @throws TikaException if the data is damaged, cut or foreign
     * @throws IOException if the stream fails
     */
    @Override
    public void parse(InputStream stream, ContentHandler handler, Metadata metadata, ParseContext context)
            throws IOException, SAXException, TikaException {
        metadata.set(Metadata.CONTENT_TYPE, TYPE.toString());
        var xhtml = new XHTMLContentHandler(handler, metadata);
        xhtml.startDocument();
        Metadata inner = innerMetadata(metadata);
        EmbeddedDocumentExtractor extractor = EmbeddedDocumentUtil.getEmbeddedDocumentExtractor(context);
        if (extractor.shouldParseEmbedded(inner)) {
            Options own = Options.defaults().withMemoryLimit(memoryLimitInKb * 1024L);
            var decoder = new BorrowingDecoder(stream, context.get(Options.class, own));
            try (var scratch = new TemporaryResources()) {
                extractor.parseEmbedded(TikaInputStream.get(decoder, scratch, inner), xhtml, inner, true);
            } catch (IOException failure) {
                checkRest(decoder);
                throw failure;
            }
            checkRest(decoder);
        }
        xhtml.endDocument();
    }

    private static Metadata innerMetadata(Metadata outer) {
        var inner = new Metadata();
        String name = outer.get(TikaCoreProperties.RESOURCE_NAME_KEY);
        if (name != null) {
            int stem = name.length() - SUFFIX.length();
            boolean suffixed = stem > 0 && name.regionMatches(true, stem, SUFFIX, 0, SUFFIX.length());
            inner.set(TikaCoreProperties.RESOURCE_NAME_KEY, suffixed ? name.substring(0, stem) : name);
        }
        return inner;
    }

    /**
     * The extractor hides most failures of the inner parser, which also need not read to the end. The decoder repeats a
     * failure on every later call, so reading on brings out both a hidden fault and one not yet met.
     */
    private static void checkRest(EntropioInputStream decoder) throws IOException, TikaException {
        try {
            long skipped;
            do {
                skipped = decoder.skip(SKIP_BYTES);
            } while (skipped > 0 && !expandsTooFar(decoder));
        } catch (MemoryLimitException refusal) {
            var translated = new TikaMemoryLimitException("the .eio data needs " + (refusal.needed() + 1023) / 1024
                    + " KiB of memory, but the limit is " + refusal.limit() / 1024
                    + " KiB; raise EntropioParser's memoryLimitInKb");
            translated.initCause(refusal);
            throw translated;
        } catch (EntropioException | EOFException fault) {
            throw new TikaException("cannot decode the .eio data: " + fault.getMessage(), fault);
        }
    }

    private static boolean expandsTooFar(EntropioInputStream decoder) {
        return decoder.uncompressedBytes() > ALWAYS_CHECKED_BYTES + MOST_CHECKED_EXPANSION * decoder.compressedBytes();
    }

    /** Stays open, and so does its source, which belongs to the caller. */
    private static final class BorrowingDecoder extends EntropioInputStream {
        BorrowingDecoder(InputStream source, Options options) {
            super(source, options);
        }

        @Override
        public void close() {}
    }
}
