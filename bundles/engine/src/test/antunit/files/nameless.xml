<project><target name="joins" extensionOf="point"><echo>joined</echo></target></project>
