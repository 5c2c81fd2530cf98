<?xml version="1.0" encoding="UTF-8"?>
<!-- target/entropio-cli.jar: the library, the command line, and their dependencies with their licences. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>cli</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <fileSets>
    <fileSet>
      <directory>${project.build.outputDirectory}</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>module-info.class</exclude>
        <exclude>entropio/hadoop/**</exclude>
        <exclude>META-INF/services/org.apache.hadoop.*</exclude>
        <exclude>entropio/tika/**</exclude>
        <exclude>META-INF/services/org.apache.tika.*</exclude>
        <exclude>custom-mimetypes.xml</exclude>
        <exclude>entropio/vfs/**</exclude>
        <exclude>META-INF/vfs-providers.xml</exclude>
      </excludes>
    </fileSet>
    <!-- For the dependencies whose own jars carry no licence. -->
    <fileSet>
      <directory>src/assembly/licenses</directory>
      <outputDirectory>META-INF/licenses</outputDirectory>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>org.webjars.npm:echarts</exclude>
        <exclude>com.google.errorprone:error_prone_annotations</exclude>
      </excludes>
      <unpack>true</unpack>
      <unpackOptions>
        <excludes>
          <exclude>**/module-info.class</exclude>
          <exclude>META-INF/LICENSE*</exclude>
          <exclude>META-INF/NOTICE*</exclude>
          <exclude>META-INF/maven/**</exclude>
          <exclude>META-INF/native-image/**</exclude>
          <exclude>META-INF/proguard/**</exclude>
          <exclude>META-INF/versions/**</exclude>
          <!-- Phonetic matching, which Commons Compress never calls. -->
          <exclude>org/apache/commons/codec/language/**</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.webjars.npm:echarts</include>
      </includes>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>**/dist/echarts.min.js</include>
          <include>**/LICENSE*</include>
          <include>**/NOTICE</include>
        </includes>
      </unpackOptions>
    </dependencySet>
    <!-- A folder each, since the files have the same names. -->
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.apache.commons:*</include>
        <include>commons-codec:*</include>
        <include>commons-io:*</include>
      </includes>
      <outputDirectory>META-INF/licenses/${artifact.artifactId}</outputDirectory>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>META-INF/LICENSE*</include>
          <include>META-INF/NOTICE*</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
