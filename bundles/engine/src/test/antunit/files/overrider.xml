<project name="overrider"><target name="which"><echo>the imported one</echo></target></project>
