<?xml version="1.0" encoding="UTF-8"?>
<metatype:MetaData xmlns:metatype="http://www.osgi.org/xmlns/metatype/v1.2.0">
  <OCD id="dev.eciton.engine" name="Eciton engine">
    <AD id="limit.file.size" name="File size" type="Integer" default="16777216" min="0" max="999999999" required="false"
        description="The most bytes in a build file with its entities."/>
    <AD id="limit.element.count" name="Elements" type="Integer" default="400000" min="0" max="999999999" required="false"
        description="The most elements in a file or in one macro call."/>
    <AD id="limit.element.depth" name="Element depth" type="Integer" default="500" min="0" max="999999999" required="false"
        description="How deep elements may nest."/>
    <AD id="limit.entity.count" name="Entities" type="Integer" default="100000" min="0" max="999999999" required="false"
        description="The most entity expansions in a file."/>
    <AD id="limit.value.size" name="Value size" type="Integer" default="16777216" min="0" max="999999999" required="false"
        description="The most characters that expansion puts in one value."/>
    <AD id="limit.macro.depth" name="Macro depth" type="Integer" default="2000" min="0" max="999999999" required="false"
        description="How deep macros may call macros."/>
    <AD id="limit.import.depth" name="Import depth" type="Integer" default="100" min="0" max="999999999" required="false"
        description="How deep files may import files."/>
    <AD id="limit.subbuild.depth" name="Sub-build depth" type="Integer" default="2000" min="0" max="999999999" required="false"
        description="How deep sub-builds may nest."/>
    <AD id="cancel.grace.seconds" name="Grace" type="Integer" default="3" min="0" max="999999999" required="false"
        description="How many seconds a cancelled build gets to stop by itself."/>
    <AD id="stall.timeout.seconds" name="Stall time-out" type="Integer" default="0" min="0" max="999999999" required="false"
        description="How many seconds a build may go with no task starting or finishing; 0 for ever."/>
    <AD id="left.thread.fails" name="Left thread fails" type="Integer" default="0" min="0" max="1" required="false"
        description="With 1, a thread that a plug-in leaves behind fails the build."/>
  </OCD>
  <Designate pid="dev.eciton.engine">
    <Object ocdref="dev.eciton.engine"/>
  </Designate>
</metatype:MetaData>
