<project name="wrapper"><import file="overrider.xml"/><target name="which"><echo>the included one</echo></target></project>
