<!-- Each target but "compile" runs one plug-in from ${jars}, and leaves the file "result". -->
<project>
  <target name="pmd">
    <taskdef name="pmd" classname="net.sourceforge.pmd.ant.PMDTask" classpath="${jars}"/>
    <pmd noCache="true" rulesetfiles="category/java/bestpractices.xml/UnusedPrivateField">
      <formatter type="text" toFile="result"/>
      <fileset dir="src"/>
    </pmd>
  </target>

  <target name="groovy">
    <taskdef name="groovy" classname="org.codehaus.groovy.ant.Groovy" classpath="${jars}"/>
    <groovy>
      assert !String.metaClass.respondsTo('', 'shout')
      String.metaClass.shout = { delegate.toUpperCase() }
      ant.echo(file: 'result', "sum ${[1, 2, 3].sum()} " + 'done'.shout())
    </groovy>
  </target>

  <!-- The database stays open, and locked, until the JVM ends. -->
  <target name="h2">
    <sql driver="org.h2.Driver" url="jdbc:h2:${basedir}/db;DB_CLOSE_DELAY=-1" userid="sa" password="" classpath="${jars}"
         print="true" showtrailers="false" output="result">
      drop table if exists sales;
      create table sales(price int);
      insert into sales values (1);
      select count(*) as "ROWS" from sales;
    </sql>
  </target>

  <target name="compile">
    <echo file="digest/Digest.java">
      import java.nio.file.*;
      import java.security.*;
      public class Digest {
          public static void main(String[] arguments) throws Exception {
              Class&lt;?&gt; provider = Class.forName("org.bouncycastle.jce.provider.BouncyCastleProvider");
              int place = Security.addProvider((Provider) provider.getConstructor().newInstance());
              byte[] hash = MessageDigest.getInstance("RIPEMD160", "BC").digest("abc".getBytes());
              javax.crypto.Cipher.getInstance("Twofish", "BC");
              Files.writeString(Path.of("result"), place + " " + java.util.HexFormat.of().formatHex(hash));
          }
      }
    </echo>
    <javac srcdir="digest" includeantruntime="false"/>
  </target>

  <target name="bouncycastle">
    <java classname="Digest" classpath="digest:${jars}" failonerror="true"/>
  </target>

  <target name="checkstyle">
    <taskdef resource="com/puppycrawl/tools/checkstyle/ant/checkstyle-ant-task.properties" classpath="${jars}"/>
    <checkstyle config="checks.xml" failOnViolation="false">
      <formatter toFile="result"/>
      <fileset dir="src"/>
    </checkstyle>
  </target>
</project>
