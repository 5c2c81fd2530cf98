package entropio.compress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tests' class path, as a host that brings a Commons Compress of its own would have it. */
public final class HostClassPath {
    /** Where the build has copied the versions to. */
    static final Path VERSIONS = Path.of("target/commons-compress").toAbsolutePath();

    private HostClassPath() {}

    /** With that version in place of ours, and without the jars whose names start in any of the ways given. */
    public static String withCommonsCompress(String version, String... leftOut) {
        Path jar = VERSIONS.resolve("commons-compress-" + version + ".jar");
        assertThat(jar).exists();
        Stream<String> others = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> Stream.concat(Stream.of("commons-compress-"), Stream.of(leftOut))
                        .noneMatch(new File(entry).getName()::startsWith));
        return Stream.concat(Stream.of(jar.toString()), others).collect(Collectors.joining(File.pathSeparator));
    }
}
