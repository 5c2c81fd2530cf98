package entropio;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What exported types promise their users, one promise to a line. A compatible change only adds lines: where a user
 * relies on something being absent, such as a checked exception or a further abstract method, the line says so.
 */
public final class ExportedApi {
    private static final List<String> PACKAGES = List.of(
            "entropio",
            "entropio.coding",
            "entropio.compress",
            "entropio.error",
            "entropio.hadoop",
            "entropio.theory",
            "entropio.tika",
            "entropio.vfs");

    private ExportedApi() {}

    /** Prints the list for a folder of classes, which must be on the class path. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        of(Path.of(arguments[0])).forEach(System.out::println);
    }

    static SortedSet<String> of(Path classes) throws IOException, ReflectiveOperationException {
        SortedSet<String> lines = new TreeSet<>();
        for (String name : PACKAGES) {
            try (Stream<Path> files = Files.list(classes.resolve(name.replace('.', '/')))) {
                for (String file :
                        files.map(path -> path.getFileName().toString()).toList()) {
                    if (file.endsWith(".class")) {
                        String type = name + "." + file.substring(0, file.lastIndexOf('.'));
                        lines.addAll(of(Class.forName(type, false, ExportedApi.class.getClassLoader())));
                    }
                }
            }
        }
        return lines;
    }

    static List<String> of(Class<?> type) throws IllegalAccessException {
        List<String> promises = new ArrayList<>();
        if (isVisible(type)) {
            promises.add("is " + (type.isInterface() ? "an interface" : "a class")
                    + list("<", type.getTypeParameters(), ">"));
            addSupertypes(type, promises);
            if (isOpen(type)) {
                promises.add("can be extended by implementing " + abstractMethods(type));
            }
            addMembers(type, promises);
        }
        return promises.stream().map(promise -> type.getName() + " " + promise).toList();
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers()) && (!type.isMemberClass() || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isOpen(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(c -> isVisible(c.getModifiers())));
    }

    /** Stops at other projects' types, whose own supertypes vary with their versions. */
    private static void addSupertypes(Class<?> type, List<String> promises) {
        List<Class<?>> supertypes = new ArrayList<>(List.of(type.getInterfaces()));
        if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
            supertypes.add(type.getSuperclass());
        }
        for (Class<?> supertype : supertypes) {
            if (isVisible(supertype)) {
                promises.add("is a " + supertype.getName());
            }
            if (isOurs(supertype)) {
                addSupertypes(supertype, promises);
            }
        }
    }

    private static boolean isOurs(Class<?> type) {
        return type != null && type.getName().startsWith("entropio.");
    }

    private static List<String> abstractMethods(Class<?> type) {
        return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Method::getName)
                .distinct()
                .sorted()
                .toList();
    }

    private static void addMembers(Class<?> type, List<String> promises) throws IllegalAccessException {
        for (Executable constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor.getModifiers())) {
                promises.add("has " + access(constructor) + "new" + signature(constructor));
            }
        }
        for (Class<?> owner = type; isOurs(owner); owner = owner.getSuperclass()) {
            for (Method method : owner.getDeclaredMethods()) {
                if (isVisible(method.getModifiers()) && !method.isSynthetic()) {
                    boolean overridable =
                            isOpen(type) && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0;
                    promises.add("has " + access(method) + (overridable ? "overridable " : "")
                            + method.getGenericReturnType().getTypeName() + " " + method.getName() + signature(method));
                }
            }
            for (Field field : owner.getDeclaredFields()) {
                if (isVisible(field.getModifiers())) {
                    promises.add("has " + access(field) + field.getGenericType().getTypeName() + " " + field.getName()
                            + constantValue(field));
                }
            }
        }
    }

    /** Compilers copy a constant into its users, so its value is part of the promise. */
    private static String constantValue(Field field) throws IllegalAccessException {
        boolean constant = Modifier.isStatic(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        return constant ? " = " + field.get(null) : "";
    }

    private static String access(Member member) {
        return Modifier.toString(member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
                + " ";
    }

    private static String signature(Executable executable) {
        return "(" + list("", executable.getGenericParameterTypes(), executable.isVarArgs() ? "..." : "") + ")"
                + list(" throws ", executable.getGenericExceptionTypes(), "");
    }

    private static String list(String prefix, Type[] types, String suffix) {
        return types.length == 0
                ? ""
                : Arrays.stream(types).map(Type::getTypeName).collect(joining(", ", prefix, suffix));
    }
}
