# Turns the Java blocks of a Markdown page into the class consumer.Readme: a method each, with their imports on top.
# Its main method calls all but those fenced as "java no-run".
/^```java/ {
  inside = 1
  methods = methods "static void example" ++count "() throws Exception {\n"
  if ($2 != "no-run") calls = calls "example" count "();\n"
  next
}
inside && /^```/ { inside = 0; methods = methods "}\n"; next }
inside && /^import / { imports = imports $0 "\n"; next }
inside { methods = methods $0 "\n" }

END {
  if (calls == "") {
    print FILENAME " has no Java example to run" > "/dev/stderr"
    exit 1
  }
  print "package consumer;"
  total = split("java.io java.nio.file java.nio.channels java.util org.apache.commons.compress.compressors " \
    "entropio entropio.error entropio.theory entropio.coding entropio.compress", packages)
  for (i = 1; i <= total; i++) print "import " packages[i] ".*;"
  print imports "public final class Readme {\n" methods
  print "public static void main(String[] args) throws Exception {\n" calls "}\n}"
}
