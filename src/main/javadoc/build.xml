<!-- Writes the Javadoc of the supported API to target/apidocs. Maven calls this. -->
<project default="javadoc">
  <target name="javadoc">
    <loadfile property="released" srcFile="src/test/resources/supported-api.txt">
      <filterchain>
        <linecontainsregexp>
          <regexp pattern="^org\.[\w.]+\s*$" />
        </linecontainsregexp>
        <tokenfilter delimOutput=",">
          <replacestring from="." to="/" />
          <replaceregex pattern="$" replace=".java" />
        </tokenfilter>
      </filterchain>
    </loadfile>
    <delete dir="target/apidocs" />
    <javadoc destdir="target/apidocs" classpath="${libraries}" access="public" encoding="UTF-8"
        docencoding="UTF-8" overview="src/main/javadoc/overview.html" windowtitle="SpectraPrep"
        doctitle="SpectraPrep" useexternalfile="true" failonerror="true">
      <!-- ApiJavadocTest asks for what must not be missing. -->
      <arg line="-quiet -notimestamp -Xdoclint:reference" />
      <fileset dir="src/main/java">
        <or>
          <filename regex="commands.*Command\.java$" />
          <!-- The records of the stages, also those that are newer than the list. -->
          <and>
            <filename regex="methods.(?!band|detector)\w+.\w+\.java$" />
            <depth min="4" max="4" />
            <containsregexp expression="^public record " />
          </and>
        </or>
      </fileset>
      <fileset dir="src/main/java" includes="${released}" />
    </javadoc>
  </target>
</project>
