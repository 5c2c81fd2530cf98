package entropio.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** The code of docs/integrations.md. A block fenced as {@code java recipe} is a whole source file. */
public final class Recipe {
    private static final Path PAGE = Path.of("docs/integrations.md");
    private static final Pattern CLASS_NAME = Pattern.compile("(?m)^public (?:final )?class (\\w+)");

    private Recipe() {}

    /** The one block with this fence under a heading. */
    public static String text(String heading, String fence) throws IOException {
        List<String> blocks = blocks(heading, fence);
        assertThat(blocks).hasSize(1);
        return blocks.get(0);
    }

    /** Compiles the source files under a heading into a folder, with warnings as errors, and returns their loader. */
    public static URLClassLoader compile(String heading, Path folder, String... javacOptions) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(javacOptions));
        arguments.addAll(List.of("-Werror", "-Xlint:deprecation,removal,unchecked", "-encoding", "UTF-8"));
        arguments.addAll(List.of("-cp", System.getProperty("java.class.path"), "-d", folder.toString()));
        if (!arguments.contains("-processor")) {
            arguments.add("-proc:none");
        }
        for (String source : blocks(heading, "java recipe")) {
            Matcher name = CLASS_NAME.matcher(source);
            assertThat(name.find()).as("a public class in " + source).isTrue();
            arguments.add(Files.writeString(folder.resolve(name.group(1) + ".java"), source)
                    .toString());
        }
        var errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(status).as(errors.toString(UTF_8)).isZero();
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Recipe.class.getClassLoader());
    }

    /** An instance of a recipe's class, from its one public constructor. */
    public static <T> T create(ClassLoader recipes, String name, Class<T> type, Object... arguments)
            throws ReflectiveOperationException {
        return type.cast(recipes.loadClass(name).getConstructors()[0].newInstance(arguments));
    }

    private static List<String> blocks(String heading, String fence) throws IOException {
        Matcher section = Pattern.compile("(?ms)^## " + Pattern.quote(heading) + "$(.*?)(?=^## |\\z)")
                .matcher(Files.readString(PAGE));
        assertThat(section.find()).as("the heading " + heading).isTrue();
        return Pattern.compile("(?ms)^```" + Pattern.quote(fence) + "\\R(.*?)^```")
                .matcher(section.group(1))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
